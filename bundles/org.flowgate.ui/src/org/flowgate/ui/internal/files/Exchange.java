package org.flowgate.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Overlays;
import org.flowgate.io.RampsAndStarts;
import org.flowgate.io.VariantFiles;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.SavedVariants;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Edits;

/** Exports a case to other formats, and reads single tables onto it. */
public final class Exchange {
  private static final Dialogs.FileType TABLES =
      new Dialogs.FileType("Tables (CSV, xlsx)", List.of("csv", "tsv", "txt", "xlsx"));

  /** A table that can be read onto an open case. */
  public enum Part {
    BIDS("Bids"),
    COORDINATES("Bus Coordinates"),
    VARIANTS("Variants"),
    RAMPS_AND_STARTS("Ramps and Start Costs");

    private final String title;

    Part(String title) {
      this.title = title;
    }

    private List<String> read(Case model, Path table) {
      try {
        return switch (this) {
          case BIDS -> Overlays.bids(model, table);
          case COORDINATES -> Overlays.coordinates(model, table);
          case VARIANTS -> addVariants(model, table);
          case RAMPS_AND_STARTS -> RampsAndStarts.take(model, table);
        };
      } catch (CaseException e) {
        throw new BadValueException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
      }
    }
  }

  private Exchange() {}

  private static List<String> addVariants(Case model, Path table) throws CaseException {
    List<String> notes = new ArrayList<>();
    for (Variant variant : VariantFiles.read(table, notes::add)) {
      if (SavedVariants.find(model, variant.name()).isPresent()) {
        SavedVariants.replace(model, variant);
        notes.add("The variant " + variant.name() + " was replaced.");
      } else {
        SavedVariants.add(model, variant);
      }
    }
    return notes;
  }

  /** Asks for a file of any format that can be read. */
  public static Optional<Path> chooseCase(String title) {
    List<Dialogs.FileType> types = new ArrayList<>(types(format -> true));
    types.add(
        0,
        new Dialogs.FileType(
            "All cases", types.stream().flatMap(type -> type.extensions().stream()).toList()));
    return Dialogs.chooseOpen(title, RecentFiles.folder(), types);
  }

  /** Asks for a table to be read onto a case. */
  public static Optional<Path> chooseTable(Part part) {
    return Dialogs.chooseOpen(
        "Import " + part.title,
        RecentFiles.folder(),
        List.of(
            part == Part.RAMPS_AND_STARTS ? new Dialogs.FileType("MATPOWER case", "m") : TABLES));
  }

  /** Reads a table onto the case as one undo step. Returns false if it was refused. */
  public static boolean importPart(CaseContext context, Part part, Path table) {
    EditingSession session = context.session();
    List<String> notes = new ArrayList<>();
    boolean read =
        Edits.attempt(
            session, "Import " + part.title, () -> notes.addAll(part.read(session.model(), table)));
    if (read) {
      CaseInputs.add(context, List.of(table));
      ActionRemarks.post(
          context,
          "Read " + part.title.toLowerCase(Locale.ROOT) + " from " + table.getFileName(),
          notes);
    }
    return read;
  }

  /** Asks for a file of another format, and writes the case there. */
  public static void export(CaseDocument document) {
    List<Dialogs.FileType> types =
        types(format -> format.canWrite() && !format.extensions().contains(CaseFiles.EXTENSION));
    // The plain name could be that of the file which the case was imported from.
    Dialogs.chooseCaseFile("Export", document.origin().get().proposal("_export"), types)
        .ifPresent(file -> exportTo(document, file));
  }

  /** Asks for a folder, and writes the case there as CSV files. */
  public static void exportFolder(CaseDocument document) {
    Dialogs.chooseFolder("Export as CSV Files")
        .filter(Exchange::mayWriteInto)
        .ifPresent(folder -> exportTo(document, folder));
  }

  private static boolean mayWriteInto(Path folder) {
    String[] tables =
        folder.toFile().list((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".csv"));
    String question =
        folder
            + " already holds CSV files. The tables of an earlier export will be replaced, and no other file.";
    return tables == null
        || tables.length == 0
        || Dialogs.ask("Export", question, "Export", "Cancel") == 0;
  }

  /** Writes a copy of the case in the background, in the format that the name implies. */
  public static void exportTo(CaseDocument document, Path file) {
    OutputGuard guard = CaseInputs.guard(List.of(document));
    DecimalMark mark = CaseInputs.of(document.context()).mark();
    Background.run(
        "Exporting " + file.getFileName(),
        () -> write(document.session(), file, guard, mark),
        notes -> ActionRemarks.post(document.context(), "Exported " + file, notes));
  }

  /** Tables hold the base case with all its variants. Other formats get the variant on show. */
  private static List<String> write(
      EditingSession session, Path file, OutputGuard guard, DecimalMark mark) throws CaseException {
    Optional<String> variant = session.activeVariant();
    if (variant.isEmpty() || !String.valueOf(file.getFileName()).matches("(?i).*\\.(m|raw)")) {
      return guard.convert(session.storedCopy(), file, mark);
    }
    List<String> notes =
        new ArrayList<>(
            List.of("The file holds the variant " + variant.get() + ", and not the base case."));
    notes.addAll(guard.convert(session.read(new Variant("", List.of())::derive), file, mark));
    return notes;
  }

  private static List<Dialogs.FileType> types(Predicate<CaseFormat> wanted) {
    return Cases.formats().stream()
        .filter(wanted)
        .map(
            format ->
                new Dialogs.FileType(
                    format.name(),
                    format.extensions().stream().filter(each -> !each.isEmpty()).toList()))
        .filter(type -> !type.extensions().isEmpty())
        .toList();
  }
}
