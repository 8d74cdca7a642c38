package org.flowgate.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as spreadsheets write them, which is not as {@link XlsxWriter} does. */
class XlsxTest {
  private static final String SHEET = "xl/worksheets/data.xml";
  private static final String LINKS = "xl/_rels/workbook.xml.rels";

  @TempDir Path folder;
  private Charset charset = UTF_8;

  private final Map<String, String> parts =
      new HashMap<>(
          Map.of(
              "_rels/.rels",
              "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>",
              "xl/workbook.xml",
              "<workbook xmlns:r='urn:r'><sheets><sheet name='Data' r:id='s'/></sheets></workbook>",
              LINKS,
              """
              <Relationships><Relationship Id='s' Type='x/worksheet' Target='/xl/worksheets/data.xml'/>
              <Relationship Id='t' Type='x/sharedStrings' Target='strings.xml'/>
              <Relationship Id='u' Type='x/styles' Target='styles.xml'/></Relationships>""",
              "xl/strings.xml",
              "<sst><si><t>plain</t></si><si><r><t>ri</t></r><r><t>ch_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>",
              "xl/styles.xml",
              """
              <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 "days"'/></numFmts>
              <cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='20'/><xf numFmtId='46'/></cellXfs></styleSheet>"""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c r='C3' t='s'><v>0</v></c>                   | plain
          <c r='C3' t='s'><v>1</v></c>                   | rich!
          <c r='C3' t='inlineStr'><is><t> in </t></is></c> | in
          <c r='C3'><v>1.1000000000000001</v></c>        | 1.1
          <c r='C3'><f>A1*2</f><v>84</v></c>             | 84
          <c r='C3' t='b'><v>1</v></c>                   | true
          <c r='C3' t='e'><v>#REF!</v></c>               | #REF!
          <c r='C3' s='1'><v>43861.5</v></c>             | 2020-01-31T12:00:00
          <c r='C3' s='2'><v>2.5</v></c>                 | 2.5
          <c r='C3' s='3'><v>1</v></c>                   | 24:00:00
          <c r='C3' s='4'><v>1.0625</v></c>              | 25:30:00
          <c r='C3' t='str'><f>""</f><v/></c>            | ``
          <c/><c/><c><v>7</v></c>                        | 7
          """)
  void cellsOfEveryKindAreRead(String cells, String text) throws Exception {
    Row row = firstRow(sheet(cells));
    assertEquals(text, row.text(2));
    assertEquals(3, row.rowNumber());
  }

  @Test
  void aStoredNumberIsNeverAmbiguous() throws Exception {
    assertEquals(1.234, firstRow(sheet("<c><v>1.234</v></c>")).number(0));
  }

  @Test
  void aMergedCellFillsItsRowsAndAHiddenSheetIsLeftOut() throws Exception {
    parts.put(
        "xl/workbook.xml",
        parts
            .get("xl/workbook.xml")
            .replace("<sheets>", "<sheets><sheet name='Old' state='hidden' r:id='s'/>"));
    firstRow(
        sheet("<c><v>7</v></c><c><v>1</v></c></row><row r='4'><c r='B4'><v>2</v></c>")
            .replace(
                "</sheetData>", "</sheetData><mergeCells><mergeCell ref='A3:A4'/></mergeCells>"));
    try (Workbook book = Workbook.open(folder.resolve("book.xlsx"))) {
      assertEquals(1, book.sheets().size());
      assertEquals(7, book.sheets().get(0).rows().get(1).number(0));
      assertMentions(book.notes().get(0), "hidden sheet Old");
    }
  }

  @Test
  void partsMayBeInUtf16AndNamedByAnyPath() throws Exception {
    charset = StandardCharsets.UTF_16;
    parts.put(LINKS, parts.get(LINKS).replace("/" + SHEET, "./../XL/worksheets/Data.xml"));
    assertEquals("plain", firstRow(sheet("<c t='s'><v>0</v></c>")).text(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<c><f>1+1</f></c>", "<c t='str'><f>1+1</f></c>", "<c><f>1+1</f><v>0</v></c>"})
  void aFormulaWithoutAResultIsExplained(String cell) throws Exception {
    parts.put(
        "xl/workbook.xml",
        parts.get("xl/workbook.xml").replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    Row row = firstRow(sheet(cell));
    assertMentions(
        assertThrows(SheetException.class, () -> row.number(0)).getMessage(),
        "sheet Data, row 3, column A",
        "no stored result");
  }

  @Test
  void documentTypesAndDeepNestingAreRefused() throws Exception {
    Path other = Files.writeString(folder.resolve("private.txt"), "not for this workbook");
    String entity = "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>";
    assertUnreadable(entity + sheet("<c t='str'><v>&other;</v></c>"), "document type");
    assertUnreadable(sheet("<a>".repeat(100)), "limit of 32 levels");
    assertUnreadable(sheet("<c t='s'><v>9</v></c>"), "missing string");
  }

  @Test
  void aSheetInAnotherFileIsNotFollowed() throws Exception {
    Path other = Files.writeString(folder.resolve("other.xml"), sheet("<c><v>1</v></c>"));
    parts.put(
        LINKS,
        parts.get(LINKS).replace("/" + SHEET + "'", other.toUri() + "' TargetMode='External'"));
    assertUnreadable(sheet(""), "no CSV file or worksheet");
  }

  @Test
  void anOldWorkbookIsNamedAsSuch() throws Exception {
    Path file =
        Files.write(
            folder.resolve("old.xlsx"),
            new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0});
    assertMentions(
        assertThrows(SheetException.class, () -> Workbook.open(file)).getMessage(),
        "xls",
        "password");
  }

  private void assertUnreadable(String sheet, String cause) {
    assertMentions(
        assertThrows(SheetException.class, () -> firstRow(sheet)).getMessage(), "book.xlsx", cause);
  }

  private static String sheet(String cells) {
    return "<worksheet><sheetData><row r='3'>" + cells + "</row></sheetData></worksheet>";
  }

  private Row firstRow(String sheet) throws Exception {
    parts.put(SHEET, sheet);
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(charset));
      }
    }
    try (Workbook book = Workbook.open(file)) {
      return book.sheets().get(0).rows().get(0);
    }
  }
}
