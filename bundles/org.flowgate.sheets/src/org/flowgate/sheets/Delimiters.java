package org.flowgate.sheets;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the delimiter of a CSV file from its first rows. */
final class Delimiters {
  /** On a tie the earlier wins, since commas also stand inside numbers and names. */
  private static final char[] CANDIDATES = {'\t', ';', ',', '|'};

  private static final int SAMPLE_ROWS = 100;

  private Delimiters() {}

  static char detect(String sample) {
    char declared = CsvParser.declaredDelimiter(sample.lines().findFirst().orElse(""));
    if (declared != 0) {
      return declared;
    }
    // With a single column any delimiter will do that leaves decimal commas whole.
    char best = '\t';
    int bestScore = 0;
    for (char candidate : CANDIDATES) {
      int score = score(rows(sample, candidate));
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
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
      if (width > 1 && rows.get(i).texts().stream().anyMatch(Delimiters::isWord)) {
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

  private static List<Cells> rows(String sample, char delimiter) {
    List<Cells> rows = new ArrayList<>();
    try (CsvParser parser = new CsvParser("", new StringReader(sample), delimiter)) {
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
