package org.flowgate.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.flowgate.testing.Samples.assertMentions;
import static org.flowgate.testing.Samples.assertNoted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String NAME = "Gen\u00e8ve, Nord";
  private static final List<Object> CLEAN = List.of(NAME, 1234.5, "B", -0.25);

  @TempDir Path folder;
  private List<String> notes;

  /** A tilde stands for a line break, and @ for a name with a comma in it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price~\"@\",1234.5~B,-0.25",
        "name;price~@;1234,5~B;-0,25~",
        "name\tprice~@\t1234.5~B\t-.25",
        "name|price~@|1.2345E3~B|\u22120.25",
        "sep=;~name;price~@;1.234,5~B;-0,25",
        "'name','price'~'@','1234.5'~'B','-0.25'",
        "\"name\", \"price\"~ \"@\", \"1,234.50\"~ B , -0.25 ",
        "name,price~\"@\",\"1234,5\"~B,\"-0,25\"",
        "name;price~@;1\u00a0234,50 \u20ac~B;0,25- ",
        "name,price~\"@\",\"$1,234.50\"~B,($0.25)",
        "name,price~\"@\",\uff11\uff12\uff13\uff14\uff0e\uff15~B,-$0.25",
        "Prices, by name, of 2030~~ NAME ;Price ($/MWh);~;;~@;1234,5;~~B;-0,25;~;;~",
        "Exported;today~By;someone~~price;extra;name~1234,5;;@~-0,25;x;B",
        "name,price~,$/MWh~\"@\",1234.5~name,price~B,-0.25",
        "```csv~name,price~\"@\",1234.5~B,-0.25~```"
      })
  void everyDialectGivesTheSameCells(String dialect) throws Exception {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertEquals(CLEAN, read(dialect.replace("@", NAME).replace("~", lineEnd).getBytes(UTF_8)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsFoundWithOrWithoutItsMark(String charset) throws Exception {
    for (String mark : List.of("", "\ufeff")) {
      String text = mark + "name;price\r\n" + NAME + ";1234,5\r\nB;-0,25\r\n";
      assertEquals(CLEAN, read(text.getBytes(charset)));
      assertEquals(List.of(), notes);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, M\u00fcnchen S\u00fcd \u00c5rhus Cr\u00e9\u00e9e",
    "windows-1250, \u0141agisza \u017barnowiec",
    "windows-1251, \u041c\u043e\u0441\u043a\u0432\u0430 \u0421\u0435\u0432\u0435\u0440",
    "windows-31j, \u65b0\u4eac\u8449\u5909\u96fb\u6240",
    "GBK, \u5317\u4eac\u897f\u53d8\u7535\u7ad9",
    "x-windows-949, \uc11c\uc6b8\ubcc0\uc804\uc18c"
  })
  void aCodePageIsGuessedAndNamed(String charset, String name) throws Exception {
    assertEquals(List.of(name, 1.0), read(("name,price\n" + name + ",1").getBytes(charset)));
    assertNoted(notes, "table.csv", charset, "save it as UTF-8");
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfUtf8() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("name,price\nZ\u00fcrich S\u00fcd-\u00d6st,1\n".getBytes(UTF_8));
    bytes.write("Gen\u00e8ve,2\n".getBytes("windows-1252"));
    assertEquals(
        List.of("Z\u00fcrich S\u00fcd-\u00d6st", 1.0, "Gen\u00e8ve", 2.0),
        read(bytes.toByteArray()));
    assertNoted(notes, "not valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,price~A,1.234            | 1.234
          name;price~A;1.234~B;0,5      | 1234
          name;price~A;1.234~B;0.5      | 1.234
          name;price~A;1,234            | 1.234
          name,price~A,"1,234"~B,0.5    | 1234
          """)
  void otherCellsSettleAnAmbiguousNumber(String text, double value) throws Exception {
    assertEquals(value, read(text.replace('~', '\n').getBytes(UTF_8)).get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name;price~A;1.234            | row 2, column B 'price': '1.234' is ambiguous
          name,price~A,"1,234"          | write 1,2340 or 1234
          name,price~A,1,5              | row 2, column C: the row has 3 cells
          name,price~~A,#DIV/0!         | row 3, column B 'price': '#DIV/0!' is an error of the spreadsheet
          name,price~A,5$3              | '5$3' is not a number
          name,price~A,5-3              | '5-3' is not a number
          name,price~A,10%              | '10%' is not a number
          name,price~"A,1~B,2           | row 2: a quotation mark
          name,price,Price~A,1,2        | row 1, column C: column B already gives price
          """)
  void whatIsUnclearIsLocated(String text, String message) {
    SheetException refusal =
        assertThrows(SheetException.class, () -> read(text.replace('~', '\n').getBytes(UTF_8)));
    assertMentions(refusal.getMessage(), "table.csv", message);
  }

  @Test
  void aLastRowOfTotalsIsPointedOut() throws Exception {
    read("name,price\nA,1\nTotal,1\n".getBytes(UTF_8));
    assertNoted(notes, "row 3", "totals");
  }

  @Test
  void textIsNeverWrittenAsAFormula() throws Exception {
    StringBuilder text = new StringBuilder();
    new CsvWriter(text).cells("=1+1", "@sum", "-x", -1.5, null, "a,b", Double.POSITIVE_INFINITY);
    assertEquals("\"'=1+1\",\"'@sum\",\"'-x\",-1.5,,\"a,b\",inf\n", text.toString());
  }

  private List<Object> read(byte[] bytes) throws Exception {
    List<Object> cells = new ArrayList<>();
    try (Workbook book = Workbook.open(Files.write(folder.resolve("table.csv"), bytes));
        HeadedTable table =
            book.sheets().get(0).table(header -> HeadedTable.key(header).matches("name|price"))) {
      while (table.hasNext()) {
        Row row = table.next();
        cells.add(row.text(table.column("name")));
        cells.add(row.number(table.column("price")));
      }
      notes = book.notes();
    }
    return cells;
  }
}
