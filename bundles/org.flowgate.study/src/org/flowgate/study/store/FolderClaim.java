package org.flowgate.study.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;

/** The sole right to write a study's folder, which holds that study and nothing of another. */
public final class FolderClaim implements Closeable {
  private final StudyFolder folder;
  private final StudyFiles files;
  private @Nullable FileChannel lock;

  /** Touches nothing until {@link #begin}. */
  public FolderClaim(StudyFolder folder) throws StudyException {
    this.folder = folder;
    files = new StudyFiles(folder);
    if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
      throw new StudyException(folder.path() + " is a file. A study needs a folder.");
    }
  }

  /** Makes the folder if need be. The lock ends with the process. */
  private void lock() throws IOException, StudyException {
    Files.createDirectories(folder.state(""));
    FileChannel channel = FileChannel.open(folder.state("lock"), CREATE, WRITE);
    lock = channel;
    if (!tryLock(channel)) {
      throw new StudyException("Another study is running in " + folder.path() + ".");
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /**
   * Starts a study, or takes it up where it stopped.
   *
   * @param restart whether to discard whatever study is there
   * @throws FolderConflict if, without a restart, that would mix the results of two studies
   * @throws StudyException if it would destroy a profile, or a file that no study wrote
   */
  public Journal begin(Plan plan, Profiles profiles, Grid grid, boolean restart)
      throws IOException, StudyException {
    OutputGuard inputs = new OutputGuard();
    profiles.files().forEach(inputs::reading);
    files.requireHarmless(plan, inputs);
    for (StudyFolder variant : restart ? VariantList.present(folder) : List.<StudyFolder>of()) {
      new StudyFiles(variant).requireHarmless(variant.plan(), inputs);
    }
    lock();
    if (restart) {
      discard();
      VariantList.discard(folder);
    } else if (folder.holdsStudy()) {
      requireSame(folder.plan(), plan);
    } else {
      requireVacant(plan);
    }
    VariantList.forget(folder);
    if (!folder.holdsStudy()) {
      Files.deleteIfExists(folder.journalFile());
    }
    for (Path directory : List.of(folder.path(), folder.state(""), folder.totals())) {
      SafeFiles.deleteDrafts(directory);
    }
    SafeFiles.write(folder.profilesFile(), profiles::writeTo);
    SafeFiles.write(folder.planFile(), out -> out.write(plan.encode()));
    List<byte[]> headers = PeriodTables.headers(plan, grid);
    Journal journal = new Journal(files.tables(plan), headers, folder.journalFile());
    if (journal.size() < plan.periods()) {
      deleteReports();
    }
    try {
      journal.open(headers);
    } catch (IOException e) {
      journal.close();
      throw e;
    }
    return journal;
  }

  private void requireSame(Plan old, Plan plan) throws FolderConflict {
    // What only one of them has, such as the options of an added scheme, follows from the rest.
    List<String> changed =
        plan.identity().entrySet().stream()
            .filter(
                part ->
                    !old.identity()
                        .getOrDefault(part.getKey(), part.getValue())
                        .equals(part.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (!changed.isEmpty()) {
      throw new FolderConflict(
          folder.path()
              + " holds a different study: since it began, there was a change in "
              + Wording.list(changed)
              + ".");
    }
  }

  private void requireVacant(Plan plan) throws FolderConflict {
    for (Path file :
        Stream.concat(files.reports().stream(), files.tables(plan).stream()).toList()) {
      if (Files.exists(file)) {
        throw new FolderConflict(file + " is left from a study that cannot be resumed.");
      }
    }
  }

  /** Deletes the study, and its folder unless that holds other files. */
  void remove() throws IOException, StudyException {
    lock();
    discard();
    close();
    for (Path file : List.of(folder.planFile(), folder.profilesFile(), folder.state("lock"))) {
      Files.deleteIfExists(file);
    }
    deleteIfEmpty(folder.state(""));
    deleteIfEmpty(folder.path());
  }

  /** Deletes only what a study wrote. */
  private void discard() throws IOException {
    Files.deleteIfExists(folder.journalFile());
    deleteReports();
    Optional<Plan> old = files.earlier();
    if (old.isPresent()) {
      for (Path table : files.tables(old.get())) {
        Files.deleteIfExists(table);
      }
      for (String name : PeriodTables.folders(old.get())) {
        deleteIfEmpty(folder.path().resolve(name));
      }
    }
  }

  private void deleteReports() throws IOException {
    for (Path file : files.reports()) {
      Files.deleteIfExists(file);
    }
    deleteIfEmpty(folder.totals());
  }

  static void deleteIfEmpty(Path directory) throws IOException {
    if (Files.isDirectory(directory)) {
      try (Stream<Path> entries = Files.list(directory)) {
        if (entries.findAny().isPresent()) {
          return;
        }
      }
      Files.delete(directory);
    }
  }

  @Override
  public void close() throws IOException {
    FileChannel channel = lock;
    if (channel != null) {
      channel.close();
    }
  }
}
