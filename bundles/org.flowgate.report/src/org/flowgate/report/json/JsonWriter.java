package org.flowgate.report.json;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Streams JSON as UTF-8, allocating nothing per value.
 *
 * <p>Numbers carry twelve significant digits; NaN and infinities become {@code null}. A container
 * puts each member on a line of its own, except inside a {@link #beginRow() row}, so that a list of
 * buses reads and diffs as one bus a line. Call {@link #flush()} at the end; the stream is never
 * closed.
 */
public final class JsonWriter implements Flushable {
  private static final int SIGNIFICANT_DIGITS = 12;
  private static final int LONGEST_NUMBER = 32;
  private static final int LONGEST_CHARACTER = 6;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final double SMALLEST_PLAIN = 1e-9;
  private static final double LARGEST_PLAIN = 1e15;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;
  private byte[] closers = new byte[16];
  private int depth;

  /** Depth of the outermost open container that is kept on one line. */
  private int inlineDepth = Integer.MAX_VALUE;

  private boolean empty = true;
  private boolean afterName;

  /** Starts a document on the stream. */
  public JsonWriter(OutputStream out) {
    this.out = out;
  }

  /** Opens an object with one member a line. */
  public JsonWriter beginObject() throws IOException {
    return open('{', '}', false);
  }

  /** Opens an array with one element a line. */
  public JsonWriter beginArray() throws IOException {
    return open('[', ']', false);
  }

  /** Opens an object that stays on one line with all that it holds. */
  public JsonWriter beginRow() throws IOException {
    return open('{', '}', true);
  }

  /** Opens an array that stays on one line with all that it holds. */
  public JsonWriter beginList() throws IOException {
    return open('[', ']', true);
  }

  /** Closes the innermost open object or array. */
  public JsonWriter end() throws IOException {
    if (depth == 0) {
      throw new IllegalStateException("No JSON object or array is open");
    }
    boolean inline = depth >= inlineDepth;
    if (depth == inlineDepth) {
      inlineDepth = Integer.MAX_VALUE;
    }
    depth--;
    if (!empty && !inline) {
      newLine();
    }
    put(closers[depth]);
    empty = false;
    if (depth == 0) {
      put('\n');
    }
    return this;
  }

  /** Writes the name of the next member. */
  public JsonWriter name(String name) throws IOException {
    separate();
    quoted(name);
    put(':');
    put(' ');
    afterName = true;
    return this;
  }

  /** Writes a string, or {@code null}. */
  public JsonWriter value(@Nullable String text) throws IOException {
    separate();
    if (text == null) {
      ascii("null");
    } else {
      quoted(text);
    }
    return this;
  }

  /** Writes a truth value. */
  public JsonWriter value(boolean truth) throws IOException {
    separate();
    ascii(truth ? "true" : "false");
    return this;
  }

  /** Writes a whole number exactly. */
  public JsonWriter value(long number) throws IOException {
    separate();
    ascii(Long.toString(number));
    return this;
  }

  /** Writes a number, or {@code null} if it is not finite. */
  public JsonWriter value(double number) throws IOException {
    separate();
    double magnitude = Math.abs(number);
    if (!Double.isFinite(number)) {
      ascii("null");
    } else if (magnitude == 0) {
      put('0');
    } else if (magnitude < SMALLEST_PLAIN || magnitude >= LARGEST_PLAIN) {
      ascii(Double.toString(number));
    } else {
      if (number < 0) {
        put('-');
      }
      plainDecimal(magnitude);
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
    drain();
    out.flush();
  }

  private JsonWriter open(char opener, char closer, boolean inline) throws IOException {
    separate();
    put(opener);
    if (depth == closers.length) {
      closers = Arrays.copyOf(closers, 2 * depth);
    }
    closers[depth++] = (byte) closer;
    if (inline) {
      inlineDepth = Math.min(inlineDepth, depth);
    }
    empty = true;
    return this;
  }

  private void separate() throws IOException {
    if (afterName) {
      afterName = false;
      return;
    }
    if (!empty) {
      put(',');
    }
    if (depth > 0 && depth < inlineDepth) {
      newLine();
    } else if (!empty) {
      put(' ');
    }
    empty = false;
  }

  private void newLine() throws IOException {
    reserve(1 + 2 * depth);
    buffer[size++] = '\n';
    Arrays.fill(buffer, size, size + 2 * depth, (byte) ' ');
    size += 2 * depth;
  }

  /** Scales to a whole number of significant digits, which is far quicker than Double.toString. */
  private void plainDecimal(double magnitude) throws IOException {
    int wholeDigits = (int) Math.floor(Math.log10(magnitude)) + 1;
    int decimals = Math.max(0, SIGNIFICANT_DIGITS - wholeDigits);
    long digits = Math.round(magnitude * POWERS_OF_TEN[decimals]);
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    reserve(LONGEST_NUMBER);
    int end = size + LONGEST_NUMBER;
    int start = end;
    for (int place = 0; digits > 0 || place <= decimals; place++) {
      if (place == decimals && decimals > 0) {
        buffer[--start] = '.';
      }
      buffer[--start] = (byte) ('0' + digits % 10);
      digits /= 10;
    }
    System.arraycopy(buffer, start, buffer, size, end - start);
    size += end - start;
  }

  private void quoted(String text) throws IOException {
    put('"');
    for (int i = 0; i < text.length(); i++) {
      reserve(LONGEST_CHARACTER);
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
        buffer[size++] = (byte) c;
      } else {
        escape(c);
      }
    }
    put('"');
  }

  /** Escapes all but ASCII, so that a console in any code page passes the document on intact. */
  private void escape(char c) throws IOException {
    put('\\');
    switch (c) {
      case '"', '\\' -> put(c);
      case '\n' -> put('n');
      case '\t' -> put('t');
      default -> {
        put('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          put(Character.forDigit((c >> shift) & 0xf, 16));
        }
      }
    }
  }

  private void ascii(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      put(text.charAt(i));
    }
  }

  private void put(int character) throws IOException {
    reserve(1);
    buffer[size++] = (byte) character;
  }

  private void reserve(int bytes) throws IOException {
    if (size + bytes > buffer.length) {
      drain();
    }
  }

  private void drain() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
