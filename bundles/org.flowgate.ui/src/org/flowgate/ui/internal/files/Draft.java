package org.flowgate.ui.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.SafeFiles;

/** The copy of an unsaved case: a case file, and beside it a note of where the case came from. */
public record Draft(Path file) {
  private static final String NOTE = ".origin";

  private Path note() {
    return Path.of(file + NOTE);
  }

  void write(byte[] content, CaseOrigin origin) throws IOException {
    Properties values = new Properties();
    values.setProperty("kind", origin.kind().name());
    values.setProperty("path", origin.path().toString());
    values.setProperty("modified", Long.toString(origin.stamp().modifiedNanos()));
    values.setProperty("size", Long.toString(origin.stamp().size()));
    SafeFiles.writeAll(
        Map.of(note(), out -> values.store(out, null), file, out -> out.write(content)));
  }

  /** Returns where the case came from. Without a readable note it counts as a new case. */
  CaseOrigin origin() {
    try (InputStream in = Files.newInputStream(note())) {
      Properties values = new Properties();
      values.load(in);
      return new CaseOrigin(
          CaseOrigin.Kind.valueOf(values.getProperty("kind", "")),
          Path.of(values.getProperty("path", "")),
          new FileStamp(
              Long.parseLong(values.getProperty("modified")),
              Long.parseLong(values.getProperty("size"))));
    } catch (IOException | IllegalArgumentException e) {
      return CaseOrigin.without(CaseOrigin.Kind.NEW, Path.of("Recovered"));
    }
  }

  /** Names the case and the time of its last edit. */
  public String describe() {
    Instant written = Instant.EPOCH.plusNanos(FileStamp.of(file).modifiedNanos());
    return origin().name()
        + ", edited "
        + DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
            .format(written.atZone(ZoneId.systemDefault()));
  }

  /** Reads the case as unsaved work on its original file, which stays as it is. */
  public CaseDocument read() throws CaseException {
    CaseDocument document = new CaseDocument(CaseFiles.load(file), origin());
    document.session().markUnsaved();
    return document;
  }

  void delete() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(note());
  }
}
