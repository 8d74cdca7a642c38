package org.flowgate.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final JsonWriter json = new JsonWriter(bytes);

  private String written() throws IOException {
    json.flush();
    return bytes.toString(UTF_8);
  }

  @Test
  void putsOneRowOnEachLine() throws IOException {
    json.beginObject().field("version", 1).name("buses").beginArray();
    json.beginRow().field("id", "1").name("parts").beginList().value(1.5).value(true).end().end();
    json.beginRow().end();
    json.end().name("none").beginArray().end().end();
    assertEquals(
        """
        {
          "version": 1,
          "buses": [
            {"id": "1", "parts": [1.5, true]},
            {}
          ],
          "none": []
        }
        """,
        written());
  }

  @Test
  void writesShortNumbersAndNullForWhatIsNotFinite() throws IOException {
    json.beginList();
    for (double value :
        new double[] {-0.0, 0.1 + 0.2, 100, -0.00125, 999.9999999999999, 1e14, 1e-12, 1e20}) {
      json.value(value);
    }
    json.value(Double.NaN).value(Double.NEGATIVE_INFINITY).end();
    assertEquals(
        "[0, 0.3, 100, -0.00125, 1000, 100000000000000, 1.0E-12, 1.0E20, null, null]\n", written());
  }

  @Test
  void numbersOfAnySizeKeepTwelveDigits() throws IOException {
    Random random = new Random(1);
    double[] values = new double[20_000];
    json.beginArray();
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      json.value(values[i]);
    }
    json.end();
    JsonArray read = JsonParser.parseString(written()).getAsJsonArray();
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], read.get(i).getAsDouble(), 5.1e-12 * Math.abs(values[i]));
    }
  }

  @Test
  void anyTextComesBackUnchanged() throws IOException {
    String text = "\"quoted\" \\ tab\t line\n nul\0 Malmö 東京 \uD83D\uDD0C".repeat(3000);
    json.beginRow().field(text, text).end();
    assertEquals(text, JsonParser.parseString(written()).getAsJsonObject().get(text).getAsString());
  }
}
