package org.flowgate.sheets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of an xlsx file (ECMA-376) that say what its cells hold. */
final class XlsxPackage {
  /** Bounds the lists of sheets, relationships and styles. */
  private static final int LIST_ENTRIES = 100_000;

  private final String file;
  private final ZipFile zip;
  private final Map<String, String> partsBySheet = new LinkedHashMap<>();
  private final List<String> hidden = new ArrayList<>();
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Map<String, List<MergedCells.Range>> mergedByPart = new HashMap<>();
  private final BitSet timeStyles = new BitSet();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final BitSet literalStyles = new BitSet();
  private boolean from1904;
  private boolean uncalculated;

  private XlsxPackage(String file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  static XlsxPackage open(Path path) throws SheetException, IOException {
    XlsxPackage opened;
    try {
      opened = new XlsxPackage(path.toString(), new ZipFile(path.toFile()));
    } catch (ZipException e) {
      throw new SheetException(
          path.toString(), "", "the workbook is damaged or cut short: " + e.getMessage());
    }
    try {
      opened.readIndex();
      return opened;
    } catch (SheetException e) {
      opened.close();
      throw e;
    } catch (IllegalArgumentException e) {
      opened.close();
      throw new SheetException(path.toString(), "", "the workbook is damaged: " + e.getMessage());
    }
  }

  /** The visible sheets. */
  List<Sheet> sheets(Workbook book) {
    for (String name : hidden) {
      book.note("The hidden sheet " + name + " was left out. Unhide it to have it read.");
      book.passOver("the hidden sheet " + name);
    }
    if (entries.keySet().stream().anyMatch(name -> name.matches(".*/(drawings/|comments|vba).*"))) {
      book.passOver("its pictures, charts or comments");
    }
    List<Sheet> sheets = new ArrayList<>();
    partsBySheet.forEach(
        (name, part) -> sheets.add(new Sheet(name, file, (char) 0, () -> rows(part, book), book)));
    return sheets;
  }

  private XlsxRows rows(String part, Workbook book) throws SheetException {
    List<MergedCells.Range> ranges = mergedByPart.get(part);
    if (ranges == null) {
      ranges = merged(part);
      mergedByPart.put(part, ranges);
    }
    return new XlsxRows(
        this, part(part), new MergedCells(ranges), () -> book.passOver("its formulas"));
  }

  private List<MergedCells.Range> merged(String part) throws SheetException {
    ZipEntry entry = entries.get(part);
    try (XmlPart xml = part(part)) {
      boolean any =
          entry != null && XmlPart.mentions(zip.getInputStream(entry), entry, "mergeCell");
      return any ? MergedCells.read(xml) : List.of();
    } catch (IOException e) {
      throw new SheetException(file, "part " + part, "the workbook is damaged: " + e.getMessage());
    }
  }

  /** Whether the workbook asks the spreadsheet that opens it to calculate its formulas. */
  boolean awaitsCalculation() {
    return uncalculated;
  }

  /** Whether a style shows a time of day, or an elapsed time, and no date. */
  boolean isTimeOnly(int style) {
    return timeStyles.get(style);
  }

  List<String> strings() {
    return strings;
  }

  boolean isDate(int style) {
    return dateStyles.get(style);
  }

  /** Whether cells of a style were typed with a leading apostrophe, which keeps their blanks. */
  boolean isLiteral(int style) {
    return literalStyles.get(style);
  }

  boolean countsFrom1904() {
    return from1904;
  }

  private void readIndex() throws SheetException {
    if (zip.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum()
        > SheetLimits.UNPACKED_BYTES) {
      throw new SheetException(
          file,
          "",
          "unpacks to more than the limit of " + (SheetLimits.UNPACKED_BYTES >> 20) + " MB");
    }
    zip.stream().forEach(entry -> entries.put(normalised(entry.getName()), entry));
    String main =
        entries.containsKey("_rels/.rels") ? relationships("").get("officeDocument") : null;
    if (main == null || !main.endsWith(".xml")) {
      throw new SheetException(
          file, "", "a zip file but not an xlsx workbook; save it as xlsx or CSV");
    }
    Map<String, String> parts = relationships(main);
    try (XmlPart xml = part(main)) {
      while (xml.nextWithin(0)) {
        if (xml.is("workbookPr")) {
          from1904 |= isTrue(xml.attribute("date1904"));
        }
        if (xml.is("calcPr")) {
          uncalculated |= isTrue(xml.attribute("fullCalcOnLoad"));
        }
        String target = xml.is("sheet") ? parts.get("#" + xml.attribute("id")) : null;
        if (target != null) {
          String name = XlsxText.decode(xml.attribute("name"));
          if (List.of("hidden", "veryHidden").contains(xml.attribute("state"))) {
            hidden.add(name);
          } else {
            partsBySheet.put(name, target);
          }
          requireFew(xml, partsBySheet.size() + hidden.size());
        }
      }
    }
    String shared = parts.get("sharedStrings");
    if (shared != null) {
      readStrings(shared);
    }
    String styles = parts.get("styles");
    if (styles != null) {
      readStyles(styles);
    }
  }

  /** The parts that a part points to, by kind and by "#" and id. Outside targets are left out. */
  private Map<String, String> relationships(String part) throws SheetException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> targets = new HashMap<>();
    try (XmlPart xml = part(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.nextWithin(0)) {
        if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          String target = xml.attribute("Target");
          String type = xml.attribute("Type");
          String resolved = normalised(target.startsWith("/") ? target : folder + target);
          targets.put("#" + xml.attribute("Id"), resolved);
          targets.put(type.substring(type.lastIndexOf('/') + 1), resolved);
          requireFew(xml, targets.size());
        }
      }
    }
    return targets;
  }

  /** A part's name is a path in any letter case, and may have escapes and dot segments. */
  private static String normalised(String name) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : name.replace("%20", " ").toLowerCase(Locale.ROOT).split("[/\\\\]")) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments);
  }

  private void readStrings(String part) throws SheetException {
    long characters = 0;
    try (XmlPart xml = part(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          String text = xml.richText();
          strings.add(text);
          characters += Math.max(text.length(), 16);
        }
        if (characters > SheetLimits.SHARED_CHARACTERS) {
          throw xml.error(
              "more text than the limit of " + SheetLimits.SHARED_CHARACTERS + " characters");
        }
      }
    }
  }

  private void readStyles(String part) throws SheetException {
    Map<String, String> codes = new HashMap<>();
    try (XmlPart xml = part(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          String code = xml.attribute("formatCode");
          String bare =
              code.substring(0, Math.min(code.length(), 255))
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("\"[^\"]*\"|\\[(?!h+])[^]]*]|[\\\\_*].", "");
          codes.put(xml.attribute("numFmtId"), bare.matches("(?s).*[#?].*|standard") ? "" : bare);
          requireFew(xml, codes.size());
        } else if (xml.is("cellXfs")) {
          for (int own = xml.depth(), style = 0; xml.nextWithin(own); ) {
            if (xml.is("xf")) {
              String format = xml.attribute("numFmtId");
              String code = codes.getOrDefault(format, builtInCode(format));
              boolean day = code.contains("y") || code.contains("d");
              dateStyles.set(style, day || code.contains("h"));
              timeStyles.set(style, !day);
              literalStyles.set(style++, isTrue(xml.attribute("quotePrefix")));
            }
          }
        }
      }
    }
  }

  /** As much of a built-in number format as tells a date from a time and from a number. */
  private static String builtInCode(String id) {
    return id.matches("1[4-7]|22|2[7-9]|3[016]|5[0-8]")
        ? "d"
        : id.matches("1[89]|2[01]|3[2-5]|4[5-7]") ? "h" : "";
  }

  static void requireFew(XmlPart xml, int entries) throws SheetException {
    if (entries > LIST_ENTRIES) {
      throw xml.error("more than the limit of " + LIST_ENTRIES + " entries");
    }
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private XmlPart part(String name) throws SheetException {
    ZipEntry entry = entries.get(name);
    if (entry == null) {
      throw new SheetException(
          file, "part " + name, "the workbook is damaged: this part is missing");
    }
    try {
      return XmlPart.open(file, name, zip.getInputStream(entry), entry);
    } catch (IOException e) {
      throw new SheetException(file, "part " + name, "the workbook is damaged: " + e.getMessage());
    }
  }

  void close() throws SheetException {
    try {
      zip.close();
    } catch (IOException e) {
      throw SheetException.unreadable(file, e);
    }
  }
}
