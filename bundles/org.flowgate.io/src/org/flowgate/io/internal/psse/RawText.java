package org.flowgate.io.internal.psse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowgate.io.internal.Exports;
import org.flowgate.model.internal.Numbers;

/** Collects the records of an export, in any order, and lays them out as version 33. */
final class RawText {
  private static final int VERSION = 33;
  private static final int TITLE_CHARACTERS = 60;

  /** The format has no infinity. This is far above any rating or range of a real network. */
  private static final double UNLIMITED = 99_999;

  private final Map<Section, StringBuilder> sections = new EnumMap<>(Section.class);
  private final Map<List<Object>, Integer> counts = new HashMap<>();

  /** Adds a line, in which the numbers and texts take the places of the question marks. */
  void add(Section section, String pattern, Object... values) {
    StringBuilder text = sections.computeIfAbsent(section, unused -> new StringBuilder());
    int start = 0;
    for (Object value : values) {
      int place = pattern.indexOf('?', start);
      text.append(pattern, start, place).append(literal(value));
      start = place + 1;
    }
    text.append(pattern, start, pattern.length()).append('\n');
  }

  private static String literal(Object value) {
    if (value instanceof Number number) {
      double exact = number.doubleValue();
      return Numbers.format(Double.isInfinite(exact) ? Math.copySign(UNLIMITED, exact) : exact);
    }
    return "'" + plain(value.toString()) + "'";
  }

  /** The next identifier, 1 to 9 and then letters, among the records that share a key. */
  String nextIdentifier(Object... key) {
    int count = counts.merge(List.of(key), 1, Integer::sum);
    return Integer.toString(count, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
  }

  String text(double baseMva, String title) {
    StringBuilder text = new StringBuilder();
    text.append("0,").append(Numbers.format(baseMva)).append(',').append(VERSION).append(",0,0\n");
    // A title that starts with @! would be a comment, and one line would then be missing.
    text.append(cut(plain(title).replace("@!", ""), TITLE_CHARACTERS)).append("\n\n");
    for (Section section : Section.order(VERSION)) {
      text.append(sections.getOrDefault(section, new StringBuilder()));
      text.append("0 / END OF ").append(section.title().toUpperCase(Locale.ROOT)).append('\n');
    }
    return text.append("Q\n").toString();
  }

  static String cut(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters));
  }

  /** The format has no way to write a quotation mark inside a name. */
  private static String plain(String text) {
    return Exports.printable(text).replace('\'', '`').replace('"', '`');
  }
}
