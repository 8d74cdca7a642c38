package org.flowgate.io.internal.psse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowgate.model.file.CaseException;

/** Splits a RAW file into sections by their terminators and order, and those into records. */
final class RawFile {
  private static final int OLDEST = 30;
  private static final int NEWEST = 35;
  private static final String ADVICE = "open it in PSS/E and save it as version 30 to 35";
  private static final Pattern VERSION_COMMENT =
      Pattern.compile("(?i)(?:PSS\\S{0,5}E[- ]|rawd|REV )(\\d\\d)\\b");

  private final String file;
  private final Iterator<String> lines;
  private final Map<Section, List<List<Line>>> records = new EnumMap<>(Section.class);
  private final List<String> titles = new ArrayList<>();
  private final Line header;
  private final int version;
  private final boolean changes;
  private boolean versioned = true;
  private Section section = Section.HEADER;
  private int number;

  RawFile(String file, String text, Consumer<String> notes) throws CaseException {
    this.file = file;
    lines = text.lines().iterator();
    header = next();
    changes = header.whole(0, "IC", 0) != 0;
    if (changes) {
      notes.accept(
          "The header (IC) marks the file as changes to another case, but it was read as a whole one.");
    }
    version = readVersion(notes);
    while (titles.size() < 2 && lines.hasNext()) {
      String title = nextText();
      if (!title.startsWith("@!")) {
        titles.add(title.strip());
      }
    }
    try {
      readSections(notes);
    } catch (CaseException e) {
      throw looksOlder() ? tooOld() : explained(e);
    }
    if (looksOlder()) {
      throw tooOld();
    }
  }

  boolean holdsChanges() {
    return changes;
  }

  /** Adds to a fault in the data what in the header is its likely cause. */
  CaseException explained(CaseException fault) {
    String detail = String.valueOf(fault.getMessage()).substring(file.length());
    String cause =
        changes
            ? "IC is not 0, so the file holds changes to another case, and it is no whole one"
            : "the header gives no version, and the data does not fit version 30. If the file is older than version 30, "
                + ADVICE;
    return changes || !versioned
        ? new CaseException(file, "", cause + "\n  " + detail.replaceFirst("^[,:] ", "At "))
        : fault;
  }

  /**
   * Up to version 24 or so, a bus has its name in the tenth field. Up to 28, branches hold a ratio
   * and an angle, which moves their status away from where version 30 has it.
   */
  private boolean looksOlder() {
    List<Line> buses = lines(Section.BUS);
    List<Line> branches = lines(Section.BRANCH);
    return !versioned
        && (!buses.isEmpty() && buses.stream().allMatch(bus -> bus.isQuoted(9) && !bus.isQuoted(1))
            || !branches.isEmpty()
                && branches.stream()
                    .allMatch(line -> line.size() > 15 && line.text(13).matches("0|.*\\.\\d*")));
  }

  private CaseException tooOld() {
    return new CaseException(
        file,
        "",
        "the layout of its records shows that the file is older than version 30; " + ADVICE);
  }

  int version() {
    return version;
  }

  Line header() {
    return header;
  }

  String title() {
    return String.join("\n", titles).strip();
  }

  /** The records of a section, each with all its lines. */
  List<List<Line>> records(Section wanted) {
    return records.getOrDefault(wanted, List.of());
  }

  /** The first line of each record of a section. */
  List<Line> lines(Section wanted) {
    return records(wanted).stream().map(record -> record.get(0)).toList();
  }

  /** The header has had a field for the version only since 31. */
  private int readVersion(Consumer<String> notes) throws CaseException {
    Matcher comment = VERSION_COMMENT.matcher(header.comment());
    int found = OLDEST;
    if (!header.text(2).isEmpty()) {
      found = header.whole(2, "REV");
    } else if (comment.find()) {
      found = Integer.parseInt(comment.group(1));
    } else {
      versioned = false;
      notes.accept("The header gives no version, so the file was read as version 30.");
    }
    if (found < OLDEST || found > NEWEST) {
      throw header.error(
          "RAW version "
              + found
              + (found < OLDEST ? " is older than version " + OLDEST + " and" : "")
              + " is not supported; Flowgate reads versions "
              + OLDEST
              + " to "
              + NEWEST);
    }
    return found;
  }

  private void readSections(Consumer<String> notes) throws CaseException {
    for (Section current : Section.order(version)) {
      section = current;
      List<List<Line>> found = new ArrayList<>();
      records.put(current, found);
      Line line = current.compareTo(Section.TRANSFORMER) > 0 ? nextOrQuit(notes) : next();
      if (current == Section.BUS && version >= 34) {
        line = afterSystemWideData(line);
      }
      while (!line.endsSection()) {
        if (line.endsFile()) {
          return;
        }
        found.add(record(line));
        line = next();
      }
    }
    while (lines.hasNext()) {
      Line line = parse(nextText());
      if (line.endsFile()) {
        return;
      }
      if (line.size() > 0 && !line.endsSection()) {
        throw line.error(
            "data follows the last section of version "
                + version
                + "; does the header give the right version?");
      }
    }
  }

  /** Solver settings, which start with a keyword; some writers leave the section out. */
  private Line afterSystemWideData(Line first) throws CaseException {
    Line line = first;
    while (!line.endsFile()
        && !line.text(0).isEmpty()
        && Character.isLetter(line.text(0).charAt(0))) {
      line = next();
    }
    return line.endsSection() ? next() : line;
  }

  /** Later lines of a record may start with 0, so each kind must be counted out. */
  private List<Line> record(Line first) throws CaseException {
    List<Line> record = new ArrayList<>(List.of(first));
    long more =
        switch (section) {
          case TRANSFORMER -> first.whole(2, "K", 0) == 0 ? 3 : 4;
          case TWO_TERMINAL_DC, VSC_DC -> 2;
          case MULTI_TERMINAL_DC ->
              (long) first.whole(1, "NCONV") + first.whole(2, "NDCBS") + first.whole(3, "NDCLN");
          case GNE -> gneLines(first);
          default -> 0;
        };
    for (long i = 0; i < more; i++) {
      record.add(next());
    }
    while (section == Section.CORRECTION && version >= 34 && !endsCorrection(record)) {
      record.add(next());
    }
    // A substation lists its nodes, its switches and its terminals, each with a terminator.
    for (int ended = 0; section == Section.SUBSTATION && ended < 3; ) {
      Line line = next();
      if (line.endsSection()) {
        ended++;
      } else if (ended == 0) {
        record.add(line);
      }
    }
    return record;
  }

  private static long gneLines(Line first) throws CaseException {
    int counts = 3 + first.code(2, "NTERM", 0, 100);
    long lines = 1;
    for (int field = counts; field < counts + 3; field++) {
      lines += (first.whole(field, "the count of data items", 0) + 9L) / 10;
    }
    return lines;
  }

  /** A table holds six points a line, and ends with a point of zeros or with a short line. */
  private static boolean endsCorrection(List<Line> record) throws CaseException {
    Line last = record.get(record.size() - 1);
    int values = last.size() - (record.size() == 1 ? 1 : 0);
    return values < 18
        || (last.number(last.size() - 2, "Re(F)", 0) == 0
            && last.number(last.size() - 1, "Im(F)", 0) == 0);
  }

  private Line next() throws CaseException {
    while (lines.hasNext()) {
      Line line = parse(nextText());
      if (line.size() > 0) {
        return line;
      }
    }
    throw new CaseException(
        file,
        "line " + Math.max(number, 1) + " (" + section.title() + ")",
        "the file ends here; is it cut short?");
  }

  /** Once the network is whole, a file may stop between two sections. */
  private Line nextOrQuit(Consumer<String> notes) throws CaseException {
    while (lines.hasNext()) {
      Line line = parse(nextText());
      if (line.size() > 0) {
        return line;
      }
    }
    if (section.compareTo(Section.SWITCHED_SHUNT) <= 0) {
      notes.accept(
          "The file ends without a Q before its "
              + section.title()
              + ". If it was cut short, equipment may be missing.");
    }
    return parse("Q");
  }

  private Line parse(String text) throws CaseException {
    return new Line(file, section, number, text.stripLeading().startsWith("@!") ? "" : text);
  }

  private String nextText() {
    number++;
    return lines.next();
  }
}
