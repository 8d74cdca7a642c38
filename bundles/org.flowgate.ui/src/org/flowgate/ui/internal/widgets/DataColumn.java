package org.flowgate.ui.internal.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.Numbers;

/** One column of a {@link DataTable}. The setters return the column, for chaining. */
public final class DataColumn<R> {
  /** How a cell stands out. */
  public enum Tone {
    NORMAL,
    MUTED,
    STRONG,
    ACCENT,
    WARNING,
    ERROR
  }

  /** What lets the cells of a column be edited. */
  public interface Editor<R> {
    /** Returns why the text does not suit the cell, or "" if it does. */
    String objection(R row, String text);

    /** Stores a text to which there was no objection. */
    void store(R row, String text);

    /** Stores the same text in several rows. */
    default void storeAll(List<R> rows, String text) {
      rows.forEach(row -> store(row, text));
    }

    /** Returns the values to offer while the user types. */
    List<String> choices(R row);
  }

  private final String title;
  private final Function<R, String> text;
  private Function<R, String> exact;
  private Function<R, Tone> tone = row -> Tone.NORMAL;
  private Function<R, String> tip = row -> "";
  private @Nullable ToDoubleFunction<R> number;
  private @Nullable Editor<R> editor;
  private String unit = "";
  private String help = "";
  private boolean flag;

  private DataColumn(String title, Function<R, String> text) {
    this.title = title;
    this.text = text;
    this.exact = text;
  }

  public static <R> DataColumn<R> text(String title, Function<R, String> text) {
    return new DataColumn<>(title, text);
  }

  /** A number with fixed decimals. NaN shows as a dash and sorts last. Copies keep every digit. */
  public static <R> DataColumn<R> number(
      String title, String unit, int decimals, ToDoubleFunction<R> value) {
    DataColumn<R> column =
        new DataColumn<>(title, row -> format(value.applyAsDouble(row), decimals));
    return column.unit(unit).numeric(value).exact(row -> plain(value.applyAsDouble(row)));
  }

  private static String format(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : "no limit";
    }
    return Numbers.fixed(value, decimals);
  }

  private static String plain(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  public DataColumn<R> unit(String value) {
    unit = value;
    return this;
  }

  /** Sets the tooltip of the header. */
  public DataColumn<R> help(String value) {
    help = value;
    return this;
  }

  /** Aligns the column to the right and sorts it by this value. */
  public DataColumn<R> numeric(ToDoubleFunction<R> value) {
    number = value;
    return this;
  }

  /** Sets the text that is copied and edited, where the one shown is rounded. */
  public DataColumn<R> exact(Function<R, String> value) {
    exact = value;
    return this;
  }

  public DataColumn<R> tone(Function<R, Tone> value) {
    tone = value;
    return this;
  }

  /** Sets the tooltip of each cell. */
  public DataColumn<R> tip(Function<R, String> value) {
    tip = value;
    return this;
  }

  /** Draws the texts "yes" and "no" as a check box. */
  public DataColumn<R> flag() {
    flag = true;
    return this;
  }

  public DataColumn<R> editor(Editor<R> value) {
    editor = value;
    return this;
  }

  public String title() {
    return title;
  }

  /** Returns the title with the unit, as a spreadsheet heading. */
  public String heading() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** Returns what the cell of a row shows. */
  public String textOf(R row) {
    return text.apply(row);
  }

  public String exactOf(R row) {
    return exact.apply(row);
  }

  Tone toneOf(R row) {
    return tone.apply(row);
  }

  String tipOf(R row) {
    return tip.apply(row);
  }

  String unit() {
    return unit;
  }

  String help() {
    return help;
  }

  boolean isFlag() {
    return flag;
  }

  @Nullable
  ToDoubleFunction<R> number() {
    return number;
  }

  @Nullable
  Editor<R> editor() {
    return editor;
  }
}
