package org.flowgate.io.internal.matpower;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.matlab.Script;
import org.flowgate.io.internal.matlab.Value;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** MATPOWER's {@code .m} case files. */
public final class MatpowerFormat implements CaseFormat {
  private static final int DESCRIPTION_CHARACTERS = 8000;

  @Override
  public String name() {
    return "MATPOWER case";
  }

  @Override
  public List<String> extensions() {
    return List.of("m");
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    return FileHeads.match(file, "(?m)^[ \\t]*(function +(mpc|\\[ *baseMVA)\\b|mpc\\.baseMVA *=)");
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return read(file, notes, units -> {});
  }

  /** Reads a file with its ramps and start costs. The notes are about those alone. */
  public static Case readWithRampsAndStarts(Path file, Consumer<String> notes)
      throws CaseException {
    return read(file, note -> {}, units -> units.readRampsAndStarts(notes));
  }

  private interface Further {
    void read(UnitReader units) throws CaseException;
  }

  private static Case read(Path file, Consumer<String> notes, Further further)
      throws CaseException {
    // In a new process, EMF takes as long to start as a large script to run, and needs none of it.
    CompletableFuture<Case> empty =
        CompletableFuture.supplyAsync(() -> Inputs.newCase(file), task -> new Thread(task).start());
    String text = Inputs.text(file, notes);
    Fields fields = Fields.of(file.toString(), Script.run(file.toString(), text, notes));
    Case model = empty.join();
    String description = leadingComment(text);
    if (!description.isEmpty()) {
      model.setDescription(description);
    }
    further.read(new NetworkReader(fields, model, notes).read());
    return model;
  }

  /** Reads a case from the variables that a MAT-file holds. */
  public static Case read(Path file, Map<String, Value> variables, Consumer<String> notes)
      throws CaseException {
    List<String> outputs = variables.containsKey("mpc") ? List.of("mpc") : List.of();
    Case model = Inputs.newCase(file);
    new NetworkReader(Fields.of(file.toString(), variables, outputs), model, notes).read();
    return model;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path file, Consumer<String> notes) throws CaseException {
    Exports.requireReferences(model, file);
    Exports.writeText(file, new MatpowerWriter(model).write(Inputs.stem(file), notes));
  }

  /** The first block of comments, which is where a case names its source and its licence. */
  private static String leadingComment(String text) {
    StringBuilder comment = new StringBuilder();
    String head = text.substring(0, Math.min(text.length(), DESCRIPTION_CHARACTERS));
    for (String written : head.replace("\r\n", "\n").replace('\r', '\n').split("\n")) {
      String line = written.strip();
      if (line.startsWith("%") && !line.contains("MATPOWER Case Format")) {
        int start = 0;
        int end = line.length();
        while (start < end && line.charAt(start) == '%') {
          start++;
        }
        while (line.startsWith("%%") && end > start && line.charAt(end - 1) == '%') {
          end--;
        }
        comment.append(line.substring(start, end).strip()).append('\n');
      } else if (!line.isEmpty() && !line.startsWith("function")) {
        break;
      }
    }
    return comment.toString().strip();
  }
}
