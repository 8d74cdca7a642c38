package org.flowgate.io.internal.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;

/**
 * Runs a case file: one function, or a script, made of assignments. Any other statement is refused
 * with its line number, so that none is ever skipped in silence.
 */
public final class Script {
  private static final Set<String> BLOCKS =
      Set.of("if", "else", "elseif", "for", "parfor", "while", "switch", "try", "function");

  private final ScriptSource source;
  private final Consumer<String> notes;
  private final Map<String, Value> variables = new LinkedHashMap<>();
  private final Expressions expressions;
  private List<String> outputs = List.of();
  private String functionName = "";
  private boolean ended;
  private int openBlocks;

  private Script(String file, String text, Consumer<String> notes) {
    this.notes = notes;
    source = new ScriptSource(file, text);
    expressions = new Expressions(source, variables);
  }

  /** Runs the text of a file, whose name goes into error messages. */
  public static Script run(String file, String text, Consumer<String> notes) throws CaseException {
    Script script = new Script(file, text, notes);
    while (script.findStatement()) {
      script.statement();
    }
    return script;
  }

  /** The variables as the last statement left them. */
  public Map<String, Value> variables() {
    return variables;
  }

  /** The variables that the function returns; none for a script. */
  public List<String> outputs() {
    return outputs;
  }

  private boolean findStatement() throws CaseException {
    do {
      source.skipSpace();
    } while (source.take(';') || source.take(',') || source.takeLineEnd());
    return !source.atEnd();
  }

  private void statement() throws CaseException {
    boolean list = source.take('[');
    String word = list ? "" : source.name();
    if (openBlocks > 0 && word.matches("end|endif|else")) {
      openBlocks--;
      if (word.equals("else")) {
        skipBlock(source.line(), "the branch before them was");
      }
    } else if (word.equals("end") || word.equals("endfunction") || word.equals("return")) {
      ended = true;
    } else if (ended) {
      throw source.error("a statement follows the end of the case's function");
    } else if (list) {
      columnConstants(names());
    } else if (word.equals("function") && functionName.isEmpty() && variables.isEmpty()) {
      header();
    } else if (word.equals("define_constants")) {
      for (String function : ColumnConstants.DEFINED) {
        columnConstants(List.copyOf(ColumnConstants.of(function).keySet()), function);
      }
    } else if (word.equals("if")) {
      condition();
      return;
    } else if (word.isEmpty() || BLOCKS.contains(word)) {
      throw refusal(source.line(), word.isEmpty() ? source.describeNext() : "'" + word + "'");
    } else {
      assignment(word);
    }
    source.skipSpace();
    if (source.peek() != ';' && source.peek() != ',' && !ScriptSource.isLineEnd(source.peek())) {
      throw source.error("expected the end of the statement but found " + source.describeNext());
    }
  }

  private void header() throws CaseException {
    source.skipSpace();
    outputs = source.take('[') ? names() : List.of(source.name());
    source.expect('=');
    source.skipSpace();
    functionName = source.name();
    if (functionName.isEmpty()) {
      throw source.error("the function has no name");
    }
    // People name the function after its file, whatever characters that name has.
    while (source.take('-')
        || source.take('.')
        || source.take('_')
        || ScriptSource.isDigit(source.peek())) {
      source.advance(ScriptSource.isDigit(source.peek()) ? 1 : 0);
      source.name();
    }
    source.skipSpace();
    if (source.take('(')) {
      source.skipSpace();
      source.name();
      source.expect(')');
    }
  }

  /** Reads the names up to a closing bracket; a tilde leaves a result unused. */
  private List<String> names() throws CaseException {
    List<String> names = new ArrayList<>();
    source.skipSpace();
    while (!source.take(']')) {
      String name = source.take('~') ? "~" : source.name();
      if (name.isEmpty()) {
        throw source.error("expected a name but found " + source.describeNext());
      }
      names.add(name);
      source.skipSpace();
      source.take(',');
      source.skipSpace();
    }
    return names;
  }

  private void columnConstants(List<String> names) throws CaseException {
    source.expect('=');
    source.skipSpace();
    columnConstants(names, source.name());
    if (source.take('(')) {
      source.expect(')');
    }
  }

  private void columnConstants(List<String> names, String function) throws CaseException {
    List<Integer> values = List.copyOf(ColumnConstants.of(function).values());
    if (values.size() < names.size()) {
      throw source.error(
          "'"
              + function
              + "' is not a function that Flowgate evaluates to "
              + names.size()
              + " results");
    }
    for (int i = 0; i < names.size(); i++) {
      variables.put(names.get(i), NumberMatrix.scalar(values.get(i), source.line()));
    }
  }

  /**
   * MATPOWER's case8387pegase ends in a block that a variable set to 0 switches off. Other files
   * ask how they were called, which is as {@code loadcase} calls them.
   */
  private void condition() throws CaseException {
    int first = source.line();
    source.skipSpace();
    boolean bracketed = source.take('(');
    source.skipSpace();
    boolean negated = source.take('~') || source.take('!');
    String name = source.name();
    boolean call = name.equals("nargout") || name.equals("nargin");
    double value = name.equals("nargout") ? Math.max(1, outputs.size()) : 0;
    if (!call && variables.get(name) instanceof NumberMatrix flag && flag.size() == 1) {
      value = flag.get(0, 0);
    } else if (!call) {
      throw refusal(first, "'if'");
    }
    boolean holds = compare(value, first) != negated;
    if (bracketed) {
      source.expect(')');
    }
    source.skipSpace();
    if (holds && !call
        || ",;".indexOf(source.peek()) < 0 && !ScriptSource.isLineEnd(source.peek())) {
      throw refusal(first, "'if'");
    }
    if (holds
        || skipBlock(
            first,
            call
                ? "the condition on " + name + " is false"
                : "'" + name + "' is " + Numbers.format(value))) {
      openBlocks++;
    }
  }

  private boolean compare(double value, int line) throws CaseException {
    source.skipSpace();
    StringBuilder operator = new StringBuilder();
    while ("=<>~!".indexOf(source.peek()) >= 0) {
      operator.append(source.peek());
      source.advance(1);
    }
    source.skipSpace();
    int order =
        Double.compare(
            value + 0.0,
            !operator.isEmpty() && ScriptSource.isDigit(source.peek()) ? source.number() : 0);
    return switch (operator.toString()) {
      case "", "~=", "!=" -> order != 0;
      case "==" -> order == 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> throw refusal(line, "'if'");
    };
  }

  /** Skips to the end of a block, or to its else. Returns whether it was an else. */
  private boolean skipBlock(int first, String reason) throws CaseException {
    for (int open = 1; findStatement(); source.skipStatement()) {
      String word = source.name();
      open +=
          word.matches("end(if|for|while|switch)?")
              ? -1
              : word.matches("if|for|while|switch|try") ? 1 : 0;
      if (open == 1 && word.equals("elseif")) {
        break;
      }
      if (open == 0 || open == 1 && word.equals("else")) {
        notes.accept(
            "Lines " + first + " to " + source.line() + " were not run, since " + reason + ".");
        return open == 1;
      }
    }
    throw refusal(first, "'if'");
  }

  private void assignment(String variable) throws CaseException {
    Map<String, Value> scope = variables;
    String name = variable;
    int levels = 0;
    for (; source.peek() == '.' && ScriptSource.isLetter(source.peek(1)); levels++) {
      source.enter();
      source.advance(1);
      scope = fields(scope, name);
      name = source.name();
    }
    for (; levels > 0; levels--) {
      source.leave();
    }
    source.skipSpace();
    Value old = scope.get(name);
    ScriptSource.Mark start = source.mark();
    try {
      assign(scope, name, variable);
    } catch (CaseException e) {
      // A call on the whole case may change any part of it.
      if (!source.isDeferrable(e) || old instanceof Value.Struct) {
        throw e;
      }
      source.reset(start);
      source.skipStatement();
      scope.put(name, new Value.Unknown(e));
    }
  }

  private void assign(Map<String, Value> scope, String name, String variable) throws CaseException {
    Value old = scope.get(name);
    if (old instanceof Value.Unknown unknown && source.peek() == '(') {
      throw source.deferrable(unknown.cause());
    }
    if (old != null && source.take('(')) {
      Selection selection = expressions.subscripts(expressions.numeric(old));
      source.expect('=');
      NumberMatrix values = expressions.numeric(expressions.evaluate(false));
      scope.put(
          name,
          values.rows() + values.columns() == 0 ? selection.delete() : selection.write(values));
    } else if (source.take('=')) {
      scope.put(name, copy(expressions.evaluate(name.endsWith("cost"))));
    } else {
      throw refusal(source.line(), "'" + variable + "'");
    }
  }

  private Map<String, Value> fields(Map<String, Value> scope, String name) throws CaseException {
    Value value = scope.get(name);
    if (value == null || (value instanceof NumberMatrix matrix && matrix.size() == 0)) {
      value = new Value.Struct(new LinkedHashMap<>());
      scope.put(name, value);
    }
    if (value instanceof Value.Struct struct) {
      return struct.fields();
    }
    if (value instanceof Value.Unknown unknown) {
      throw unknown.cause();
    }
    throw source.error("'" + name + "' is not a struct, so it has no fields");
  }

  /** Variables never share cells, which lets a subscripted assignment work in place. */
  private Value copy(Value value) throws CaseException {
    if (value instanceof NumberMatrix matrix) {
      source.charge(matrix.size());
      return matrix.resized(matrix.rows(), matrix.columns());
    }
    if (value instanceof Value.Struct struct) {
      source.enter();
      source.charge(16.0 * struct.fields().size() + 16);
      Map<String, Value> fields = new LinkedHashMap<>();
      for (Map.Entry<String, Value> field : struct.fields().entrySet()) {
        fields.put(field.getKey(), copy(field.getValue()));
      }
      source.leave();
      return new Value.Struct(fields);
    }
    return value;
  }

  private CaseException refusal(int line, String start) {
    return source.error(
        line,
        "the statement that starts with "
            + start
            + " is not evaluated: Flowgate reads assignments and arithmetic only. Run the file in MATPOWER and write the result with savecase");
  }
}
