package org.flowgate.sheets;

import java.util.List;

/** The parts that make a set of worksheets a workbook. */
final class XlsxParts {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

  /** Three cell styles: plain, bold, and literal text. */
  private static final String STYLES =
      """
      <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
      <fills count="2"><fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill></fills>
      <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
      <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
      <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
      <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
      """;

  record Part(String name, String xml) {}

  private XlsxParts() {}

  static List<Part> around(List<String> sheetNames) {
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder(link("styles", "styles", "styles.xml"));
    StringBuilder types =
        new StringBuilder(type("workbook.xml", "sheet.main")).append(type("styles.xml", "styles"));
    for (int i = 1; i <= sheetNames.size(); i++) {
      String part = "worksheets/sheet" + i + ".xml";
      sheets.append(
          "<sheet name=\""
              + XlsxText.encode(sheetNames.get(i - 1))
              + "\" sheetId=\""
              + i
              + "\" r:id=\"rId"
              + i
              + "\"/>");
      links.append(link("rId" + i, "worksheet", part));
      types.append(type(part, "worksheet"));
    }
    return List.of(
        new Part(
            "xl/workbook.xml",
            "<workbook xmlns=\""
                + MAIN
                + "\" xmlns:r=\""
                + RELATIONS
                + "\"><bookViews><workbookView/></bookViews><sheets>"
                + sheets
                + "</sheets></workbook>"),
        new Part("xl/styles.xml", "<styleSheet xmlns=\"" + MAIN + "\">" + STYLES + "</styleSheet>"),
        new Part("xl/_rels/workbook.xml.rels", links(links.toString())),
        new Part("_rels/.rels", links(link("rId1", "officeDocument", "xl/workbook.xml"))),
        new Part(
            "[Content_Types].xml",
            "<Types xmlns=\""
                + SCHEMAS
                + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + types
                + "</Types>"));
  }

  private static String links(String entries) {
    return "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + entries
        + "</Relationships>";
  }

  private static String link(String id, String kind, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + RELATIONS
        + "/"
        + kind
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/"
        + part
        + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml."
        + kind
        + "+xml\"/>";
  }
}
