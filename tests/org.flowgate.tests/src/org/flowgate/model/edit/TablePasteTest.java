package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.TablePaste;
import org.flowgate.testing.Examples;
import org.junit.jupiter.api.Test;

class TablePasteTest {
  private final Case model = Fixtures.triangle();

  @Test
  void headingsChooseTheColumnsAndIdsTheRows() {
    paste("Buses", List.of(), 0, "ZONE|id|Nominal voltage (kV)", "East|3|400", "North|9|132,5");

    assertEquals(List.of("1", "2", "3", "9"), Fixtures.ids(model.getBuses()));
    assertEquals("East", model.getBuses().get(2).getZone().getId());
    assertEquals(400, model.getBuses().get(2).getNominalKv());
    assertEquals(132.5, model.getBuses().get(3).getNominalKv());
    assertSame(model.getZones().get(0), model.getBuses().get(3).getZone());
  }

  @Test
  void aBlockStartsAtTheCursorAndOneValueFillsTheSelection() {
    int rating = 4;
    paste("Branches", List.of(model.getBranches().get(1)), rating, "11|no", "no limit|yes");
    assertEquals(List.of(50.0, 11.0, Double.POSITIVE_INFINITY), ratings());
    assertFalse(model.getBranches().get(1).isInService());

    paste("Branches", List.copyOf(model.getBranches()), rating, "7");
    assertEquals(List.of(7.0, 7.0, 7.0), ratings());
  }

  @Test
  void oneBadCellRefusesAllAndIsNamed() {
    String before = Fixtures.file(model);
    EditingSession session = new EditingSession(model);
    BadValueException refusal =
        assertThrows(
            BadValueException.class,
            () ->
                session.execute(
                    "Paste",
                    () -> paste("Branches", List.of(), 0, "Id|From|To", "a|1|2", "b|1|77")));

    assertEquals("Line 3, cell 3 (\"77\"): There is no bus 77", refusal.getMessage());
    assertEquals(before, Fixtures.file(model));
  }

  @Test
  void aMatrixHasAnEntryForEachCellThatIsNotEmpty() {
    List<String> sellers = Fixtures.ids(model.getGenerators());
    paste(
        "Transactions",
        List.of(),
        0,
        "Seller|" + model.getLoads().get(0).getId(),
        sellers.get(0) + "|",
        sellers.get(1) + "|35");

    assertEquals(1, model.getTransactions().size());
    assertSame(model.getGenerators().get(1), model.getTransactions().get(0).getSeller());
    assertEquals(35, model.getTransactions().get(0).getMw());
  }

  @Test
  void everyTablePastedIntoAnEmptyCaseRebuildsIt() {
    for (Case source :
        List.of(
            model,
            Examples.load("seven-bus"),
            Examples.load("three-area-auction"),
            Examples.load("fourteen-bus-bilateral"),
            Examples.load("fourteen-bus-price-signals"))) {
      Case rebuilt = Elements.newCase("Rebuilt");
      for (CaseTable table : CaseTables.of(source)) {
        if (!table.rows().isEmpty()) {
          CaseTable target = Fixtures.table(rebuilt, table.title());
          new TablePaste(target, List.copyOf(target.rows()))
              .paste(cells(table), List.of(), List.of(0));
          assertEquals(
              new HashSet<>(cells(table)),
              new HashSet<>(cells(target)),
              source.getName() + ", " + table.title());
        }
      }
    }
  }

  private static List<List<String>> cells(CaseTable table) {
    List<Field> fields = table.columns().get();
    List<List<String>> lines = new ArrayList<>();
    lines.add(fields.stream().map(field -> field.caption().heading()).toList());
    table.rows().forEach(row -> lines.add(fields.stream().map(field -> field.text(row)).toList()));
    return lines;
  }

  private List<Double> ratings() {
    return model.getBranches().stream().map(Branch::getRatingMva).toList();
  }

  private void paste(String title, List<EObject> selected, int column, String... lines) {
    CaseTable table = Fixtures.table(model, title);
    new TablePaste(table, List.copyOf(table.rows()))
        .paste(
            Stream.of(lines).map(line -> List.of(line.split("\\|", -1))).toList(),
            selected,
            List.of(column));
  }
}
