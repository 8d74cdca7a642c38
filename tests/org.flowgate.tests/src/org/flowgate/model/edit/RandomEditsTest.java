package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.Grouping;
import org.flowgate.model.edit.fields.TablePaste;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.Deletion;
import org.flowgate.testing.Examples;
import org.junit.jupiter.api.Test;

/** Whatever is done to a case, undo and redo pass through exactly the same files. */
class RandomEditsTest {
  private static final int SEEDS = 8;
  private static final int EDITS = 90;
  private static final List<String> TEXTS =
      List.of(
          "",
          "0",
          "1",
          "2",
          "3",
          "-4.5",
          "0,25",
          "1e3",
          "no limit",
          "yes",
          "no",
          "stepwise",
          "quadratic",
          "none",
          "North",
          "East",
          "1-2; -2-3",
          "10 @ 5; 20 @ 7",
          "1; 2; 3",
          "Zone North",
          "<a & \"b\">",
          "two\nlines",
          "NaN");

  @Test
  void undoingEveryEditRestoresTheFileAndRedoingRepeatsIt() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case model = seed % 2 == 0 ? Fixtures.triangle() : Examples.load("seven-bus");
      EditingSession session = new EditingSession(model);
      List<String> files = edit(session, new Random(seed));
      assertTrue(files.size() > EDITS / 4, "too few edits were accepted with seed " + seed);

      for (int step = files.size() - 2; step >= 0; step--) {
        session.undo();
        assertEquals(files.get(step), Fixtures.file(model), "seed " + seed + ", undo to " + step);
      }
      assertFalse(session.canUndo() || session.isDirty());
      for (int step = 1; step < files.size(); step++) {
        session.redo();
        assertEquals(files.get(step), Fixtures.file(model), "seed " + seed + ", redo to " + step);
      }
      byte[] saved = Fixtures.file(model).getBytes(StandardCharsets.UTF_8);
      assertEquals(
          Fixtures.file(model),
          Fixtures.file(CaseFiles.load(new ByteArrayInputStream(saved), "edited")));
    }
  }

  /** Returns the file before the first step and after each one. */
  private static List<String> edit(EditingSession session, Random random) {
    Case model = session.model();
    List<CaseTable> tables = CaseTables.of(model);
    List<String> files = new ArrayList<>(List.of(Fixtures.file(model)));
    for (int i = 0; i < EDITS; i++) {
      boolean stepped;
      try {
        stepped = session.execute("Edit", () -> editOnce(model, pick(tables, random), random));
      } catch (BadValueException refused) {
        stepped = false;
      }
      if (stepped) {
        files.add(Fixtures.file(model));
      } else {
        assertEquals(files.get(files.size() - 1), Fixtures.file(model), "a refusal left a trace");
      }
      assertNothingDangles(model);
    }
    return files;
  }

  private static void editOnce(Case model, CaseTable table, Random random) {
    List<EObject> rows = new ArrayList<>(table.rows());
    Collections.shuffle(rows, random);
    List<EObject> some = rows.subList(0, Math.min(rows.size(), 1 + random.nextInt(3)));
    switch (some.isEmpty() ? 0 : random.nextInt(10)) {
      case 0, 1 -> table.addRow(some);
      case 2 -> Deletion.delete(model, some.subList(0, 1));
      case 3 -> Clipping.of(some).pasteInto(model);
      case 4 -> {
        Grouping grouping = pick(List.of(Grouping.values()), random);
        grouping.assign(
            model, grouping.members(model, some), pick(List.of("North", "East", "I1"), random));
      }
      case 5 -> {
        List<List<String>> lines =
            List.of(List.of(pick(TEXTS, random)), List.of(pick(TEXTS, random)));
        new TablePaste(table, rows)
            .paste(lines, some, List.of(random.nextInt(table.columns().get().size())));
      }
      default -> {
        Field field = pick(table.columns().get(), random);
        List<String> fit =
            TEXTS.stream().filter(text -> field.objection(some.get(0), text).isEmpty()).toList();
        some.forEach(row -> field.set(row, pick(fit.isEmpty() ? TEXTS : fit, random)));
      }
    }
  }

  private static void assertNothingDangles(Case model) {
    model
        .eAllContents()
        .forEachRemaining(
            object ->
                object
                    .eCrossReferences()
                    .forEach(target -> assertSame(model, EcoreUtil.getRootContainer(target))));
  }

  private static <T> T pick(List<T> from, Random random) {
    return from.get(random.nextInt(from.size()));
  }
}
