package org.flowgate.sheets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final BitSet literalStyles = new BitSet();
  private boolean from1904;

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

  List<Sheet> sheets(Consumer<String> notes) {
    List<Sheet> sheets = new ArrayList<>();
    partsBySheet.forEach(
        (name, part) ->
            sheets.add(
                new Sheet(name, file, (char) 0, () -> new XlsxRows(this, part(part)), notes)));
    return sheets;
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
    String main =
        zip.getEntry("_rels/.rels") == null ? null : relationships("").get("officeDocument");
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
        String target = xml.is("sheet") ? parts.get("#" + xml.attribute("id")) : null;
        if (target != null) {
          partsBySheet.put(XlsxText.decode(xml.attribute("name")), target);
          requireFew(xml, partsBySheet.size());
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
          String resolved = target.startsWith("/") ? target.substring(1) : folder + target;
          targets.put("#" + xml.attribute("Id"), resolved);
          targets.put(type.substring(type.lastIndexOf('/') + 1), resolved);
          requireFew(xml, targets.size());
        }
      }
    }
    return targets;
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
    Map<String, Boolean> customIsDate = new HashMap<>();
    try (XmlPart xml = part(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          String code = xml.attribute("formatCode");
          String bare =
              code.substring(0, Math.min(code.length(), 255))
                  .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
          customIsDate.put(
              xml.attribute("numFmtId"),
              bare.matches("(?is).*[ydh].*") && !bare.matches("(?s).*[#?].*|(?i)standard"));
          requireFew(xml, customIsDate.size());
        } else if (xml.is("cellXfs")) {
          for (int own = xml.depth(), style = 0; xml.nextWithin(own); ) {
            if (xml.is("xf")) {
              String format = xml.attribute("numFmtId");
              dateStyles.set(
                  style, customIsDate.getOrDefault(format, format.matches("1[4-9]|2[0-2]|4[5-7]")));
              literalStyles.set(style++, isTrue(xml.attribute("quotePrefix")));
            }
          }
        }
      }
    }
  }

  private static void requireFew(XmlPart xml, int entries) throws SheetException {
    if (entries > LIST_ENTRIES) {
      throw xml.error("more than the limit of " + LIST_ENTRIES + " entries");
    }
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private XmlPart part(String name) throws SheetException {
    ZipEntry entry = zip.getEntry(name);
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
