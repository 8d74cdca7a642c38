package org.flowgate.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.model.internal.SafeFiles;

/**
 * A folder that one command fills with CSV tables. It replaces and removes the tables that the same
 * command wrote there earlier, and no other file. A hidden index records their names and headers.
 */
public final class TableFolder {
  private static final int HEADER_BYTES = 200;
  private static final int INDEX_BYTES = 1 << 24;

  private final Path folder;
  private final String command;

  /** The command, such as {@code compare}, is the kind of the tables. */
  public TableFolder(Path folder, String command) {
    this.folder = folder;
    this.command = command;
  }

  /**
   * The tables that an earlier run left, which the next one replaces or removes.
   *
   * @throws IOException if a file of another kind has the name of one of the command's usual tables
   */
  public List<Path> earlier() throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    if (!Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "it is a file, not a folder");
    }
    Map<String, String> indexed = readIndex();
    UnindexedTables unindexed = new UnindexedTables(folder, command);
    List<Path> own = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> name(each).endsWith(".csv")).sorted().toList()) {
        String header = header(file);
        if (header.equals(indexed.get(name(file))) || unindexed.includes(name(file), header)) {
          own.add(file);
        } else if (unindexed.isAlwaysWritten(name(file))) {
          throw inTheWay(file);
        }
      }
    }
    return own;
  }

  /** Writes one file for each table, named after its title, and returns the files. */
  public List<Path> write(List<Table> tables) throws IOException {
    List<Path> stale = new ArrayList<>(earlier());
    Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
    StringBuilder index = new StringBuilder();
    for (Table table : tables) {
      String base = TableFiles.fileName(table.title());
      Path file = folder.resolve(base + ".csv");
      for (int copy = 2; files.containsKey(file); copy++) {
        file = folder.resolve(base + "-" + copy + ".csv");
      }
      String header = header(table);
      if (!stale.remove(file) && Files.exists(file) && !header(file).equals(header)) {
        throw inTheWay(file);
      }
      files.put(file, out -> TableFiles.csv(table, out));
      index.append(name(file)).append(' ').append(header).append('\n');
    }
    List<Path> written = List.copyOf(files.keySet());
    files.put(index(), out -> out.write(index.toString().getBytes(UTF_8)));
    Files.createDirectories(folder);
    SafeFiles.writeAll(files);
    for (Path file : stale) {
      Files.deleteIfExists(file);
    }
    return written;
  }

  /** Removes the tables of an earlier run, and their index. */
  public void clear() throws IOException {
    for (Path file : earlier()) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(index());
  }

  private IOException inTheWay(Path file) {
    return new FileSystemException(
        folder.toString(),
        null,
        file + " would be lost, and is no table that '" + command + "' wrote. Name another folder");
  }

  private Path index() {
    return folder.resolve(".flowgate-" + command + "-tables");
  }

  private Map<String, String> readIndex() throws IOException {
    Map<String, String> headers = new HashMap<>();
    for (String line : new String(head(index(), INDEX_BYTES), UTF_8).split("\n")) {
      String[] parts = line.split(" ", 2);
      headers.put(parts[0], parts[parts.length - 1]);
    }
    return headers;
  }

  private static String header(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TableFiles.csv(table.select(), out);
    return firstLine(out.toByteArray());
  }

  private static String header(Path file) throws IOException {
    return firstLine(head(file, HEADER_BYTES));
  }

  private static String firstLine(byte[] bytes) {
    String text = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), UTF_8);
    return text.lines().findFirst().orElse("");
  }

  private static byte[] head(Path file, int bytes) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
