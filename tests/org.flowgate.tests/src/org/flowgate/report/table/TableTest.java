package org.flowgate.report.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.flowgate.model.internal.Numbers;
import org.junit.jupiter.api.Test;

class TableTest {
  private static final List<String> NAMES = List.of("G10", "g2", "G1\nnew");
  private static final double[] OUTPUTS = {1234.56, Double.NaN, -0.01};

  private final Table table =
      Table.of(
          "Units",
          3,
          Column.text("Unit", NAMES::get),
          Column.number("Output after redispatch", UnitFormat.POWER, row -> OUTPUTS[row]));

  @Test
  void formatsNumbers() {
    assertEquals("-1,234,567.89", Numbers.fixed(-1234567.891, 2));
    assertEquals("1,000", Numbers.fixed(999.5, 0));
    assertEquals("0.05", Numbers.fixed(0.05, 2));
    assertEquals("0.0", Numbers.fixed(-0.04, 1));
    assertEquals("1E+20", Numbers.fixed(1e20, 2));
    assertEquals("+0.1", Numbers.signed(0.06, 1));
    assertEquals("0.0", Numbers.signed(0.04, 1));
    assertEquals("0.0012346", Numbers.general(0.00123456));
    assertEquals("1,200", Numbers.general(1200));
    assertEquals("123,457", Numbers.general(123456.7));
    assertEquals("2.5E-9", Numbers.general(2.5e-9));
  }

  @Test
  void alignsTextAndWrapsHeadings() {
    assertEquals(
        """
                Output after
                  redispatch
        Unit            (MW)
        ------  ------------
        G10          1,234.6
        g2                 -
        G1 new           0.0
        """,
        TextTable.format(table));
  }

  @Test
  void sortsNamesNaturallyAndMissingNumbersLast() {
    assertArrayEquals(new int[] {2, 1, 0}, table.order(0, true));
    assertArrayEquals(new int[] {2, 0, 1}, table.order(1, true));
    assertArrayEquals(new int[] {0, 2, 1}, table.order(1, false));
    assertEquals("g2", table.select(1).cell(0, 0).text());
  }

  @Test
  void noiseDoesNotSplitATie() {
    assertEquals("5,310", Numbers.fixed(5309.5 - 1e-10, 0));
    assertEquals("5,310", Numbers.fixed(5309.5 + 1e-10, 0));
    assertEquals("5,309", Numbers.fixed(5309.499, 0));
  }
}
