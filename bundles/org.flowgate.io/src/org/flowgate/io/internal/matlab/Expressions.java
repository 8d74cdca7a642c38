package org.flowgate.io.internal.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.model.file.CaseException;

/** Evaluates expressions as it reads them, with MATLAB's precedence. */
final class Expressions {
  private final ScriptSource source;
  private final Map<String, Value> variables;
  private final Arithmetic arithmetic;

  /** Between brackets a blank separates elements: {@code [1 -2]} has two, {@code [1 - 2]} one. */
  private boolean inBrackets;

  /** Whether blanks followed the operand that was read last. */
  private boolean spaced;

  private boolean ragged;

  /** What {@code end} stands for in the subscript being read; negative outside subscripts. */
  private int end = -1;

  Expressions(ScriptSource source, Map<String, Value> variables) {
    this.source = source;
    this.variables = variables;
    arithmetic = new Arithmetic(source);
  }

  /** Reads the right side of an assignment; {@code raggedRows} lets its rows differ in length. */
  Value evaluate(boolean raggedRows) throws CaseException {
    ragged = raggedRows;
    inBrackets = false;
    end = -1;
    return range();
  }

  NumberMatrix numeric(Value value) throws CaseException {
    return arithmetic.numeric(value);
  }

  private Value range() throws CaseException {
    Value first = sum();
    if (!source.take(':')) {
      return first;
    }
    double second = arithmetic.scalar(sum());
    return source.take(':')
        ? arithmetic.range(arithmetic.scalar(first), second, arithmetic.scalar(sum()))
        : arithmetic.range(arithmetic.scalar(first), 1, second);
  }

  private Value sum() throws CaseException {
    Value value = product();
    for (char c = source.peek(); c == '+' || c == '-'; c = source.peek()) {
      if (inBrackets && spaced && !ScriptSource.isSpace(source.peek(1))) {
        break;
      }
      source.advance(1);
      value = arithmetic.apply(c, true, value, product());
    }
    return value;
  }

  private Value product() throws CaseException {
    Value value = signed(true);
    while (true) {
      boolean dotted = source.peek() == '.';
      char operator = source.peek(dotted ? 1 : 0);
      if (operator != '*' && operator != '/') {
        return value;
      }
      source.advance(dotted ? 2 : 1);
      value = arithmetic.apply(operator, dotted, value, signed(true));
    }
  }

  /** A sign binds less tightly than a power: -2^2 is -4, and 2^-1^2 is (2^-1)^2. */
  private Value signed(boolean withPowers) throws CaseException {
    boolean negative = false;
    source.skipSpace();
    for (char c = source.peek(); c == '+' || c == '-'; c = source.peek()) {
      negative ^= c == '-';
      source.advance(1);
      source.skipSpace();
    }
    Value value = operand();
    while (withPowers && source.peek(source.peek() == '.' ? 1 : 0) == '^') {
      boolean dotted = source.take('.');
      source.advance(1);
      value = arithmetic.apply('^', dotted, value, signed(false));
    }
    return negative ? arithmetic.negate(value) : value;
  }

  private Value operand() throws CaseException {
    source.enter();
    Value value = primary();
    source.leave();
    while (source.peek(source.peek() == '.' ? 1 : 0) == '\''
        && !(inBrackets && source.afterSpace())) {
      source.advance(source.peek() == '.' ? 2 : 1);
      value = value instanceof Value.Cells cells ? transpose(cells) : arithmetic.transpose(value);
    }
    spaced = source.skipSpace() || source.afterSpace();
    return value;
  }

  private Value primary() throws CaseException {
    char c = source.peek();
    if (ScriptSource.isDigit(c) || (c == '.' && ScriptSource.isDigit(source.peek(1)))) {
      return NumberMatrix.scalar(source.number(), source.line());
    }
    if (ScriptSource.isLetter(c)) {
      return named(source.name());
    }
    if (c == '\'' || c == '"') {
      return new Value.Text(source.string());
    }
    if (c != '(' && c != '[' && c != '{') {
      throw source.error("expected a value but found " + source.describeNext());
    }
    source.advance(1);
    boolean outer = inBrackets;
    inBrackets = c != '(';
    Value value = c == '(' ? range() : c == '{' ? cells('}') : bracketed();
    inBrackets = outer;
    if (c == '(') {
      source.expect(')');
    }
    return value;
  }

  private Value named(String name) throws CaseException {
    if (name.equals("end") && end >= 0) {
      return NumberMatrix.scalar(end, source.line());
    }
    Value value = variables.get(name);
    if (value == null && (name.equals("struct") || name.equals("idx_dcline"))) {
      return struct(name);
    }
    if (value == null) {
      return Arithmetic.isFunction(name) && opensParenthesis()
          ? arithmetic.call(name, arguments())
          : arithmetic.constant(name);
    }
    while (!(value instanceof Value.Unknown)
        && source.peek() == '.'
        && ScriptSource.isLetter(source.peek(1))) {
      source.advance(1);
      String field = source.name();
      value = value instanceof Value.Struct struct ? struct.fields().get(field) : null;
      if (value == null) {
        throw source.error("the field '" + field + "' has not been set");
      }
    }
    if (value instanceof Value.Unknown unknown) {
      throw source.deferrable(unknown.cause());
    }
    return opensParenthesis() ? subscripts(arithmetic.numeric(value)).read() : value;
  }

  /** The two calls without arguments that give a struct. */
  private Value struct(String function) throws CaseException {
    if (opensParenthesis()) {
      source.expect(')');
    }
    Map<String, Value> fields = new LinkedHashMap<>();
    ColumnConstants.of(function)
        .forEach((name, column) -> fields.put(name, NumberMatrix.scalar(column, source.line())));
    return new Value.Struct(fields);
  }

  private boolean opensParenthesis() throws CaseException {
    if (!inBrackets) {
      source.skipSpace();
    }
    return source.take('(');
  }

  private List<Value> arguments() throws CaseException {
    boolean outer = inBrackets;
    inBrackets = false;
    List<Value> arguments = new ArrayList<>();
    do {
      arguments.add(range());
    } while (source.take(','));
    source.expect(')');
    inBrackets = outer;
    return arguments;
  }

  /** Reads what follows the opening parenthesis of a subscript. */
  Selection subscripts(NumberMatrix matrix) throws CaseException {
    boolean outerBrackets = inBrackets;
    int outerEnd = end;
    inBrackets = false;
    boolean single = source.countSubscripts() == 1;
    if (single && matrix.rows() > 1 && matrix.columns() > 1) {
      throw source.error("a matrix needs two subscripts, a row and a column");
    }
    NumberMatrix one = NumberMatrix.scalar(1, source.line());
    NumberMatrix rows = single && matrix.rows() <= 1 ? one : subscript(matrix.rows());
    if (!single) {
      source.expect(',');
    }
    NumberMatrix columns = single && matrix.rows() > 1 ? one : subscript(matrix.columns());
    source.expect(')');
    inBrackets = outerBrackets;
    end = outerEnd;
    return new Selection(source, matrix, rows, columns);
  }

  private NumberMatrix subscript(int extent) throws CaseException {
    end = extent;
    source.skipSpace();
    return source.take(':') ? arithmetic.range(1, 1, extent) : arithmetic.numeric(range());
  }

  /** Strings between square brackets are an old way to write a name table. */
  private Value bracketed() throws CaseException {
    int opened = source.line();
    do {
      source.skipSpace();
    } while (source.takeLineEnd());
    return source.peek() == '\'' ? cells(']') : matrix(opened);
  }

  private NumberMatrix matrix(int opened) throws CaseException {
    MatrixBuilder builder = new MatrixBuilder(source, ragged);
    while (!source.take(']')) {
      if (source.atEnd()) {
        throw source.error("the file ends inside the matrix that opens on line " + opened);
      }
      row(builder);
    }
    return builder.build();
  }

  private void row(MatrixBuilder builder) throws CaseException {
    source.skipSpace();
    while (true) {
      double plain = source.plainElement();
      if (!Double.isNaN(plain)) {
        builder.add(plain);
      } else if (source.take(';') || source.takeLineEnd()) {
        builder.endRow();
        return;
      } else if (source.peek() == ']' || source.atEnd()) {
        return;
      } else {
        builder.add(arithmetic.numeric(element()));
      }
      if (source.take(',')) {
        source.skipSpace();
      }
    }
  }

  private Value element() throws CaseException {
    Value value = range();
    char next = source.peek();
    if (!spaced && ",;]}".indexOf(next) < 0 && !ScriptSource.isLineEnd(next)) {
      throw source.error(
          "expected a blank, a comma or a semicolon after a value but found "
              + source.describeNext());
    }
    return value;
  }

  private Value cells(char close) throws CaseException {
    int opened = source.line();
    List<List<Value>> rows = new ArrayList<>();
    List<Value> row = new ArrayList<>();
    while (true) {
      source.skipSpace();
      boolean closed = source.take(close);
      if (closed || source.take(';') || source.takeLineEnd()) {
        if (!row.isEmpty()) {
          rows.add(List.copyOf(row));
          row.clear();
        }
        if (closed) {
          return new Value.Cells(rows);
        }
      } else if (source.atEnd()) {
        throw source.error("the file ends inside the cell array that opens on line " + opened);
      } else {
        row.add(element());
        source.take(',');
      }
    }
  }

  private Value transpose(Value.Cells cells) throws CaseException {
    List<List<Value>> columns = new ArrayList<>();
    for (List<Value> row : cells.rows()) {
      source.charge(row.size());
      for (int i = 0; i < row.size(); i++) {
        if (i == columns.size()) {
          columns.add(new ArrayList<>());
        }
        columns.get(i).add(row.get(i));
      }
    }
    return new Value.Cells(columns);
  }
}
