package org.flowgate.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Streams JSON with Jackson, in the layout and precision of Flowgate's results.
 *
 * <p>Numbers carry twelve significant digits; NaN and infinities become {@code null}. A container
 * puts each member on a line of its own, except inside a {@link #beginRow() row}, so that a list of
 * buses reads and diffs as one bus a line. Call {@link #flush()} at the end; the stream is never
 * closed.
 */
public final class JsonWriter implements Flushable {
  private static final int SIGNIFICANT_DIGITS = 12;
  private static final double SMALLEST_PLAIN = 1e-9;
  private static final double LARGEST_PLAIN = 1e15;

  /** All but ASCII is escaped, so that a console in any code page passes the document on intact. */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .build();

  private final JsonGenerator json;
  private final RowLayout layout = new RowLayout();
  private final char[] digits = new char[32];

  /** Starts a document on the stream. */
  public JsonWriter(OutputStream out) {
    try {
      json = FACTORY.createGenerator(out).setPrettyPrinter(layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens an object with one member a line. */
  public JsonWriter beginObject() throws IOException {
    json.writeStartObject();
    return this;
  }

  /** Opens an array with one element a line. */
  public JsonWriter beginArray() throws IOException {
    json.writeStartArray();
    return this;
  }

  /** Opens an object that stays on one line with all that it holds. */
  public JsonWriter beginRow() throws IOException {
    json.writeStartObject();
    layout.keepOnOneLine();
    return this;
  }

  /** Opens an array that stays on one line with all that it holds. */
  public JsonWriter beginList() throws IOException {
    json.writeStartArray();
    layout.keepOnOneLine();
    return this;
  }

  /** Closes the innermost open object or array. */
  public JsonWriter end() throws IOException {
    if (json.getOutputContext().inArray()) {
      json.writeEndArray();
    } else {
      json.writeEndObject();
    }
    return this;
  }

  /** Writes the name of the next member. */
  public JsonWriter name(String name) throws IOException {
    json.writeFieldName(name);
    return this;
  }

  /** Writes a string, or {@code null}. */
  public JsonWriter value(@Nullable String text) throws IOException {
    json.writeString(text);
    return this;
  }

  /** Writes a truth value. */
  public JsonWriter value(boolean truth) throws IOException {
    json.writeBoolean(truth);
    return this;
  }

  /** Writes a whole number exactly. */
  public JsonWriter value(long number) throws IOException {
    json.writeNumber(number);
    return this;
  }

  /** Writes a number, or {@code null} if it is not finite. */
  public JsonWriter value(double number) throws IOException {
    double magnitude = Math.abs(number);
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (magnitude == 0) {
      json.writeNumber(0);
    } else if (magnitude < SMALLEST_PLAIN || magnitude >= LARGEST_PLAIN) {
      json.writeNumber(number);
    } else {
      int start = plainDecimal(number);
      json.writeRawValue(digits, start, digits.length - start);
    }
    return this;
  }

  /** Writes a member whose value is a string, or {@code null}. */
  public JsonWriter field(String name, @Nullable String text) throws IOException {
    return name(name).value(text);
  }

  /** Writes a member whose value is a number, or {@code null} if it is not finite. */
  public JsonWriter field(String name, double number) throws IOException {
    return name(name).value(number);
  }

  /** Writes a member whose value is a whole number. */
  public JsonWriter field(String name, long number) throws IOException {
    return name(name).value(number);
  }

  /** Writes a member whose value is a truth value. */
  public JsonWriter field(String name, boolean truth) throws IOException {
    return name(name).value(truth);
  }

  /** Writes a member whose value is an array of strings, one a line. */
  public JsonWriter field(String name, Iterable<String> texts) throws IOException {
    name(name).beginArray();
    for (String text : texts) {
      value(text);
    }
    return end();
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  /**
   * Puts the significant digits at the end of their buffer, and returns where they start. Scaling
   * to a whole number is far quicker than Double.toString.
   */
  private int plainDecimal(double number) {
    int wholeDigits = (int) Math.floor(Math.log10(Math.abs(number))) + 1;
    int decimals = Math.max(0, SIGNIFICANT_DIGITS - wholeDigits);
    long scaled = Math.round(Math.abs(number) * Math.pow(10, decimals));
    for (; decimals > 0 && scaled % 10 == 0; decimals--) {
      scaled /= 10;
    }
    int start = digits.length;
    for (int place = 0; scaled > 0 || place <= decimals; place++) {
      if (place == decimals && decimals > 0) {
        digits[--start] = '.';
      }
      digits[--start] = (char) ('0' + scaled % 10);
      scaled /= 10;
    }
    if (number < 0) {
      digits[--start] = '-';
    }
    return start;
  }
}
