package org.flowgate.study.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Appends solved periods, in order, to the per-period tables and to the journal. Each entry of the
 * journal holds the checksums of its period's rows. So whatever an interruption, a full disk or an
 * editor has done to the files, opening them finds the last period up to which all are right, and
 * cuts off the rest. Windows count only whole, with the state that they closed in.
 */
public final class Journal implements Closeable {
  private static final int BUFFER = 1 << 15;

  /** The tables, then the journal itself. */
  private final List<Path> files;

  private final long[] soundBytes;
  private final List<OutputStream> outputs = new ArrayList<>();
  private int size;
  private byte[] closingState = {};

  /** Reads the files, which need not exist, and changes nothing yet. */
  Journal(List<Path> tables, List<byte[]> headers, Path journal) throws IOException {
    files = Stream.concat(tables.stream(), Stream.of(journal)).toList();
    soundBytes = new long[files.size()];
    List<InputStream> inputs = new ArrayList<>();
    try {
      for (Path file : files) {
        inputs.add(input(file));
      }
      boolean headed = true;
      for (int i = 0; i < headers.size(); i++) {
        headed &= Arrays.equals(headers.get(i), inputs.get(i).readNBytes(headers.get(i).length));
      }
      if (headed) {
        count(headers, soundBytes);
        findSoundPeriods(inputs.subList(0, tables.size()), inputs.get(tables.size()));
      }
    } finally {
      closeAll(inputs);
    }
  }

  static InputStream input(Path file) throws IOException {
    return Files.exists(file)
        ? new BufferedInputStream(Files.newInputStream(file), BUFFER)
        : InputStream.nullInputStream();
  }

  private void findSoundPeriods(List<InputStream> tables, InputStream journal) throws IOException {
    long[] readBytes = soundBytes.clone();
    int read = 0;
    for (Optional<byte[]> entry = Bytes.readChecked(journal);
        entry.isPresent();
        entry = Bytes.readChecked(journal)) {
      Optional<SolvedPeriod> period = SolvedPeriod.verify(entry.get(), tables);
      if (period.isEmpty()) {
        return;
      }
      count(period.get().rows(), readBytes);
      readBytes[tables.size()] += 2L * Integer.BYTES + entry.get().length;
      read++;
      if (period.get().isResumable()) {
        System.arraycopy(readBytes, 0, soundBytes, 0, readBytes.length);
        size = read;
        closingState = period.get().closingState();
      }
    }
  }

  private static void count(List<byte[]> rows, long[] bytes) {
    for (int i = 0; i < rows.size(); i++) {
      bytes[i] += rows.get(i).length;
    }
  }

  /** The state that the last window closed with, when the files were opened. */
  public byte[] closingState() {
    return closingState.clone();
  }

  /** Cuts the files back to the sound periods, and opens them for appending. */
  void open(List<byte[]> headers) throws IOException {
    for (int i = 0; i < files.size(); i++) {
      Files.createDirectories(files.get(i).resolveSibling(""));
      FileChannel channel = FileChannel.open(files.get(i), CREATE, WRITE);
      outputs.add(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER));
      channel.truncate(soundBytes[i]).position(soundBytes[i]);
      if (soundBytes[i] == 0 && i < headers.size()) {
        outputs.get(i).write(headers.get(i));
      }
    }
  }

  /** The number of periods that are done. */
  public int size() {
    return size;
  }

  /** Adds the next periods, and hands them to the operating system. */
  public void append(List<SolvedPeriod> periods) throws IOException {
    DataOutputStream journal = new DataOutputStream(outputs.get(outputs.size() - 1));
    for (SolvedPeriod period : periods) {
      for (int i = 0; i < period.rows().size(); i++) {
        outputs.get(i).write(period.rows().get(i));
      }
      Bytes.writeChecked(period.entry(), journal);
      size++;
    }
    for (OutputStream out : outputs) {
      out.flush();
    }
  }

  @Override
  public void close() throws IOException {
    closeAll(outputs);
  }

  private static void closeAll(List<? extends Closeable> streams) throws IOException {
    IOException failure = null;
    for (Closeable stream : streams) {
      try {
        stream.close();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
