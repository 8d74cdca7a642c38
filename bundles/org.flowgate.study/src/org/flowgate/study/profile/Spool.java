package org.flowgate.study.profile;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of numbers, which keeps profiles of any length out of memory. */
final class Spool implements Closeable {
  private final FileChannel channel;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 16);
  private long size;

  private Spool(FileChannel channel) throws IOException {
    this.channel = channel;
    size = channel.size() / Double.BYTES;
  }

  /** An empty one, which is gone once it is closed or the process ends. */
  static Spool temporary() throws IOException {
    return new Spool(
        FileChannel.open(
            Files.createTempFile("flowgate", ".profiles"), READ, WRITE, DELETE_ON_CLOSE));
  }

  static Spool open(Path file) throws IOException {
    return new Spool(FileChannel.open(file, READ));
  }

  /** How many numbers it holds. */
  long size() {
    return size;
  }

  void add(double value) throws IOException {
    if (!pending.hasRemaining()) {
      flush();
    }
    pending.putDouble(value);
    size++;
  }

  double[] read(long first, int count) throws IOException {
    flush();
    ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, first * Double.BYTES + bytes.position()) < 0) {
        throw new EOFException("the stored profiles end too soon");
      }
    }
    double[] values = new double[count];
    bytes.flip().asDoubleBuffer().get(values);
    return values;
  }

  void copyTo(OutputStream out) throws IOException {
    flush();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    for (long done = 0; channel.read(bytes.clear(), done) > 0; done += bytes.position()) {
      out.write(bytes.array(), 0, bytes.position());
    }
  }

  private void flush() throws IOException {
    pending.flip();
    while (pending.hasRemaining()) {
      channel.write(pending);
    }
    pending.clear();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
