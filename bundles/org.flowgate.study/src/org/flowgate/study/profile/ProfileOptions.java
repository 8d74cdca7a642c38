package org.flowgate.study.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.io.DecimalMark;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.study.StudyException;

/**
 * What the user states about profile files that are ambiguous.
 *
 * @param timeColumns such as {@code date=Datum,end=Stunde}; empty to have them recognised
 */
public record ProfileOptions(DecimalMark decimalMark, String timeColumns) {
  public static final ProfileOptions DETECTED = new ProfileOptions(DecimalMark.DETECTED, "");

  /** Ends each refusal that stating the time columns would answer. */
  static final String ADVICE =
      "state the time columns, as in --time-columns date=Day,hour=Hr,period=Quarter";

  /** The role of each stated column, by the key of its header. */
  Map<String, TimeRole> roles() throws StudyException {
    List<TimeRole> known =
        Stream.of(TimeRole.values()).filter(role -> role != TimeRole.NONE).toList();
    Map<String, TimeRole> roles = new LinkedHashMap<>();
    for (String entry : timeColumns.isBlank() ? new String[0] : timeColumns.split(",")) {
      String[] parts = entry.split("=", 2);
      TimeRole role =
          known.stream()
              .filter(each -> parts.length == 2 && each.word().equalsIgnoreCase(parts[0].strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new StudyException(
                          "A time column is stated as ROLE=HEADER, not as '"
                              + entry.strip()
                              + "'. The roles are "
                              + String.join(", ", known.stream().map(TimeRole::word).toList())
                              + "."));
      roles.put(HeadedTable.key(parts[1]), role);
    }
    return roles;
  }
}
