package org.flowgate.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** The binary form of plans and results. Equal values give equal bytes. */
final class Bytes {
  private Bytes() {}

  interface Writer<T> {
    void write(T value, DataOutputStream out) throws IOException;
  }

  interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  static <T> byte[] encode(T value, Writer<T> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writer.write(value, new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static DataInputStream input(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /** Writes bytes with their length and checksum. */
  static void writeChecked(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(checksum(bytes));
    writeBlock(bytes, out);
  }

  /** Returns nothing at the end of the stream, and for bytes that are cut short or damaged. */
  static Optional<byte[]> readChecked(InputStream in) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(in.readNBytes(2 * Integer.BYTES));
    if (head.capacity() < 2 * Integer.BYTES) {
      return Optional.empty();
    }
    int checksum = head.getInt();
    byte[] bytes = in.readNBytes(Math.max(0, head.getInt()));
    return bytes.length > 0 && checksum(bytes) == checksum ? Optional.of(bytes) : Optional.empty();
  }

  static void writeBlock(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] readBlock(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }

  static void writeText(String text, DataOutputStream out) throws IOException {
    writeBlock(text.getBytes(UTF_8), out);
  }

  static String readText(DataInputStream in) throws IOException {
    return new String(readBlock(in), UTF_8);
  }

  static <T> void writeList(List<T> values, Writer<T> writer, DataOutputStream out)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      writer.write(value, out);
    }
  }

  static <T> List<T> readList(Reader<T> reader, DataInputStream in) throws IOException {
    List<T> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(reader.read(in));
    }
    return values;
  }

  static void writeMap(Map<String, String> map, DataOutputStream out) throws IOException {
    out.writeInt(map.size());
    for (Map.Entry<String, String> entry : map.entrySet()) {
      writeText(entry.getKey(), out);
      writeText(entry.getValue(), out);
    }
  }

  static Map<String, String> readMap(DataInputStream in) throws IOException {
    Map<String, String> map = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      map.put(readText(in), readText(in));
    }
    return map;
  }
}
