package org.flowgate.report.table;

/**
 * One entry of a table.
 *
 * @param text what readers see
 * @param value the unrounded number behind it, or NaN for text and for what was not computed
 * @param tone how it stands out
 */
public record Cell(String text, double value, Tone tone) {
  /** A cell that shows nothing. */
  public static final Cell EMPTY = of("");

  /** A cell of text. */
  public static Cell of(String text) {
    return new Cell(text, Double.NaN, Tone.PLAIN);
  }

  /** A cell of a number. */
  public static Cell of(double value, UnitFormat quantity) {
    return new Cell(quantity.format(value), value, Tone.PLAIN);
  }

  /** The same cell in another tone. */
  public Cell toned(Tone newTone) {
    return new Cell(text, value, newTone);
  }

  /** Whether a number stands behind the text. */
  public boolean isNumber() {
    return Double.isFinite(value);
  }
}
