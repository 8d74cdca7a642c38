package org.flowgate.study.profile;

import java.util.Locale;
import java.util.regex.Pattern;
import org.flowgate.sheets.HeadedTable;

/** What a column says about the time of its row, as its header suggests or as the user states. */
enum TimeRole {
  YEAR("year"),
  MONTH("month"),
  DAY("day"),
  /** A date, with or without a time of day. */
  DATE("(delivery|trade|trading|operating)?date|timestamp|datetime|snapshot"),
  /** A date in which 01/02 is 1 February. */
  DMY(""),
  /** A date in which 01/02 is 2 January. */
  MDY(""),
  /** Where a period begins: a time, or an hour counted from 0. */
  START("start|hb|hour(beginning|starting)"),
  /** Where a period ends: a time, or an hour counted from 1. */
  END(
      "he|.*(hour|period|interval|time)end(ing|ed)?(time|utc|gmt|local|[a-z]{1,2}t)?|end(e|ing|time)?|bis|fin|to|until"),
  /** Counted from 1, or from 0 if a 0 occurs. */
  HOUR("hour|hr"),
  /** The number of a period within its day or its hour. */
  PERIOD("(settlement)?period|interval|time"),
  MINUTE("minute"),
  NONE("");

  private final Pattern usualHeaders;

  TimeRole(String usualHeaders) {
    this.usualHeaders = Pattern.compile(usualHeaders);
  }

  static TimeRole suggestedBy(String header) {
    String key = HeadedTable.key(header);
    for (TimeRole role : values()) {
      if (!key.isEmpty() && role.usualHeaders.matcher(key).matches()) {
        return role;
      }
    }
    return NONE;
  }

  /** Whether a whole number in such a column counts periods or minutes. */
  boolean counts() {
    return this == START || this == END || this == HOUR || this == PERIOD || this == MINUTE;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
