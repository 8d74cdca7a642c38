package org.flowgate.report.table;

/** Orders names as people do: G2 before G10, whatever the letter case. */
final class NaturalOrder {
  private NaturalOrder() {}

  static int compare(String first, String second) {
    int i = 0;
    int j = 0;
    while (i < first.length() && j < second.length()) {
      int firstDigits = digitsAt(first, i);
      int secondDigits = digitsAt(second, j);
      if (firstDigits > 0 && secondDigits > 0 && firstDigits != secondDigits) {
        return firstDigits - secondDigits;
      }
      int order =
          Character.toLowerCase(first.charAt(i++)) - Character.toLowerCase(second.charAt(j++));
      if (order != 0) {
        return order;
      }
    }
    return first.length() - second.length();
  }

  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - start;
  }
}
