package org.flowgate.sheets;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How a CSV file sets its cells apart.
 *
 * @param singleQuotes whether apostrophes enclose cells, as some programs write; in RFC 4180 they
 *     are text
 */
record Dialect(char delimiter, boolean singleQuotes) {
  /** On a tie the earlier wins, since commas also stand inside numbers and names. */
  private static final char[] CANDIDATES = {'\t', ';', ',', '|'};

  private static final int SAMPLE_ROWS = 100;

  /** Finds the dialect from the first rows of a file. */
  static Dialect detect(String sample) {
    char declared = CsvParser.declaredDelimiter(sample.lines().findFirst().orElse(""));
    // With a single column any delimiter will do that leaves decimal commas whole.
    Dialect best = new Dialect(declared == 0 ? '\t' : declared, false);
    int bestScore = -1;
    for (char delimiter : declared == 0 ? CANDIDATES : new char[] {declared}) {
      List<Cells> plain = rows(sample, new Dialect(delimiter, false));
      int score = score(plain);
      int quotedScore =
          sample.indexOf('\'') < 0 ? -1 : score(rows(sample, new Dialect(delimiter, true)));
      if (Math.max(score, quotedScore) > bestScore) {
        boolean quoted = quotedScore > score || plain.stream().anyMatch(Dialect::isAllQuoted);
        best = new Dialect(delimiter, quoted);
        bestScore = Math.max(score, quotedScore);
      }
    }
    return best;
  }

  private static boolean isAllQuoted(Cells row) {
    List<String> words = row.texts().stream().filter(Dialect::isWord).toList();
    return !words.isEmpty()
        && words.stream().allMatch(word -> word.startsWith("'") && word.endsWith("'"));
  }

  /**
   * The right delimiter splits some row into words, the header, and most rows below it into as many
   * cells. A wrong one leaves the header whole, or splits only a title.
   */
  private static int score(List<Cells> rows) {
    List<Integer> widths = rows.stream().map(row -> row.texts().size()).toList();
    int best = 0;
    for (int i = 0; i < rows.size(); i++) {
      int width = widths.get(i);
      List<String> cells = rows.get(i).texts();
      // A header of numbers, as pandas writes it, shows by the empty cell above the index.
      if (width > 1
          && (cells.stream().anyMatch(Dialect::isWord) || i == 0 && cells.get(0).isEmpty())) {
        List<Integer> below = widths.subList(i, widths.size());
        int split = below.size() - Collections.frequency(below, 1);
        best =
            Math.max(best, 4 * (split + Collections.frequency(below, width)) + Math.min(width, 4));
      }
    }
    return best;
  }

  private static boolean isWord(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  private static List<Cells> rows(String sample, Dialect dialect) {
    List<Cells> rows = new ArrayList<>();
    try (CsvParser parser = new CsvParser("", new StringReader(sample), dialect)) {
      for (Cells row = parser.next();
          row != null && rows.size() < SAMPLE_ROWS;
          row = parser.next()) {
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
      return rows;
    } catch (SheetException e) {
      // The sample may end inside a quoted cell; a real fault is reported by the full pass.
      return rows;
    }
  }
}
