package org.flowgate.model.edit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.ModelWords;

/** What the tests of editing share. */
final class Fixtures {
  private Fixtures() {}

  /** Three buses in a ring, with one of everything that can depend on them. */
  static Case triangle() {
    CaseBuilder builder = new CaseBuilder("Triangle");
    Branch first = builder.line(1, 2, 0.1, 50);
    Branch second = builder.line(2, 3, 0.1, 60);
    builder.line(1, 3, 0.2, 70);
    Generator cheap = builder.generator(1, 200, CaseBuilder.quadratic(10, 0.05));
    builder.generator(2, 100, CaseBuilder.steps(40, 20, 60, 30));
    Load load = builder.load(3, 120);
    builder.zone("North", 1, 2);
    builder.zone("South", 3);
    builder.coordinator("Pool", cheap, load);
    Case model = builder.model();
    Assignments.toInterface(List.of(first, second), Elements.addInterface(model));
    Assignments.toContingencyList(List.of(first, second), Elements.addContingencyList(model));
    table(model, "Transfer limits").addRow(List.of());
    table(model, "Profiles").addRow(List.of());
    table(model, "Bilateral prices").columns().get().get(1).set(cheap, "25");
    table(model, "Transactions").columns().get().get(1).set(cheap, "80");
    CaseTable observations = table(model, "Observations");
    field(observations, ModelWords.describe(cheap)).set(observations.addRow(List.of()), "90");
    return model;
  }

  static CaseTable table(Case model, String title) {
    return CaseTables.of(model).stream()
        .filter(table -> table.title().equals(title))
        .findFirst()
        .orElseThrow();
  }

  static Field field(CaseTable table, String label) {
    return table.columns().get().stream()
        .filter(field -> field.caption().label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what saving the case would write. */
  static String file(Case model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      CaseFiles.save(model, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  static List<String> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }
}
