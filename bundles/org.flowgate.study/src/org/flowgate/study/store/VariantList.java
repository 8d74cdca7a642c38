package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Sweep;
import org.flowgate.model.change.Variant;
import org.flowgate.model.internal.FreshIds;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.report.table.TableFiles;
import org.flowgate.report.table.TableFolder;
import org.flowgate.study.StudyException;

/** The variants of a study. Each is a study of its own, in a folder under {@code variants}. */
public final class VariantList {
  private static final String FOLDER = "variants";
  private static final int LONGEST_NAME = 60;

  private VariantList() {}

  private static Path file(StudyFolder folder) {
    return folder.state(FOLDER);
  }

  /** The folder of the tables that show all variants side by side. */
  public static Path tables(StudyFolder base) {
    return base.totals().resolve(FOLDER);
  }

  /** Takes the variants out of the study's reports. Their own folders stay, to be resumed. */
  static void forget(StudyFolder base) throws IOException {
    if (Files.deleteIfExists(file(base))) {
      new TableFolder(tables(base), "study").clear();
      FolderClaim.deleteIfEmpty(tables(base));
    }
  }

  /** The folder of each variant, which is named after it. */
  public static List<StudyFolder> folders(StudyFolder base, List<Variant> variants) {
    FreshIds names = FreshIds.forNew();
    return variants.stream()
        .map(variant -> TableFiles.fileName(variant.name()))
        .map(name -> names.suffixed(name.substring(0, Math.min(name.length(), LONGEST_NAME))))
        .map(name -> new StudyFolder(base.path().resolve(FOLDER).resolve(name)))
        .toList();
  }

  /** Records that these variants are finished, and belong in the study's reports. */
  public static void write(StudyFolder base, List<Variant> variants) throws IOException {
    byte[] list =
        Bytes.encode(variants, (all, out) -> Bytes.writeList(all, VariantList::writeOne, out));
    SafeFiles.write(file(base), out -> out.write(Bytes.encode(list, Bytes::writeChecked)));
  }

  /** None if the list is missing or damaged; running the study again then writes it anew. */
  public static List<Variant> read(StudyFolder base) throws IOException {
    Optional<byte[]> list =
        Files.isRegularFile(file(base))
            ? Bytes.readChecked(Bytes.input(Files.readAllBytes(file(base))))
            : Optional.empty();
    return list.isEmpty()
        ? List.of()
        : Bytes.readList(VariantList::readOne, Bytes.input(list.get()));
  }

  /** Deletes what earlier runs wrote for any variant, and nothing else. */
  static void discard(StudyFolder base) throws IOException, StudyException {
    for (StudyFolder folder : present(base)) {
      try (FolderClaim claim = new FolderClaim(folder)) {
        claim.remove();
      }
    }
    FolderClaim.deleteIfEmpty(base.path().resolve(FOLDER));
  }

  /** The folders that hold the study of a variant now. */
  static List<StudyFolder> present(StudyFolder base) throws IOException {
    Path parent = base.path().resolve(FOLDER);
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.map(StudyFolder::new).filter(StudyFolder::holdsStudy).toList();
    }
  }

  private static void writeOne(Variant variant, DataOutputStream out) throws IOException {
    Bytes.writeText(variant.name(), out);
    Bytes.writeList(
        variant.changes(),
        (change, to) ->
            Bytes.writeList(
                List.of(
                    change.target(),
                    change.field(),
                    change.operation().getLiteral(),
                    change.value()),
                Bytes::writeText,
                to),
        out);
    Bytes.writeList(
        variant.swept().stream().toList(),
        (point, to) -> {
          Bytes.writeText(point.quantity(), to);
          to.writeDouble(point.value());
          to.writeBoolean(point.percent());
        },
        out);
  }

  private static Variant readOne(DataInputStream in) throws IOException {
    Variant variant = new Variant(Bytes.readText(in), Bytes.readList(VariantList::readChange, in));
    return Bytes.readList(
            from -> new Sweep.Point(Bytes.readText(from), from.readDouble(), from.readBoolean()),
            in)
        .stream()
        .findFirst()
        .map(variant::at)
        .orElse(variant);
  }

  private static Amendment readChange(DataInputStream in) throws IOException {
    List<String> parts = Bytes.readList(Bytes::readText, in);
    return new Amendment(
        parts.get(0), parts.get(1), ChangeOperation.get(parts.get(2)), parts.get(3));
  }
}
