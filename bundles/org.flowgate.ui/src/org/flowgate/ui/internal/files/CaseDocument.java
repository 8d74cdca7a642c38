package org.flowgate.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Imported;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.edit.Watched;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;

/** An open case and its origin. It may be read on any thread; then it belongs to the UI thread. */
public final class CaseDocument {
  private final CaseContext context;
  private final Watched<CaseOrigin> origin;
  private final Watched<Boolean> draftFailing = new Watched<>(false);

  CaseDocument(Case model, CaseOrigin origin) {
    context = new CaseContext(new EditingSession(model));
    this.origin = new Watched<>(origin);
    context.shared(CaseOrigin.class).set(Optional.of(origin));
    this.origin.watch(moved -> context.shared(CaseOrigin.class).set(Optional.of(moved)));
  }

  /** Returns an empty case. */
  public static CaseDocument create(String name) {
    return new CaseDocument(
        Elements.newCase(name), CaseOrigin.without(CaseOrigin.Kind.NEW, Path.of(name)));
  }

  /** Returns a case that was made in memory, such as one period of a study. */
  public static CaseDocument unsaved(Case model) {
    String name = model.getName().replace(':', 'h').replaceAll("[^\\p{L}\\p{N} ,_+-]", " ");
    return new CaseDocument(model, CaseOrigin.without(CaseOrigin.Kind.NEW, Path.of(name)));
  }

  /** Reads a case file, or imports any other format. Saving never overwrites what was imported. */
  public static CaseDocument read(Path file) throws CaseException {
    // Stamped before it is read, so that a change meanwhile is noticed.
    CaseOrigin own = CaseOrigin.ofFile(file);
    DecimalMark mark = DecimalMark.DETECTED;
    Imported read;
    try {
      read = Cases.read(file);
    } catch (CaseException e) {
      mark = DecimalQuestion.ask(file, e);
      read = Cases.read(file, mark);
    }
    boolean imported = !isCaseFile(file);
    CaseDocument document =
        new CaseDocument(
            read.model(), imported ? CaseOrigin.without(CaseOrigin.Kind.IMPORT, file) : own);
    document.context.shared(CaseInputs.class).set(Optional.of(new CaseInputs(mark, List.of())));
    if (!read.notes().isEmpty()) {
      document.context.shared(ImportNotes.class).set(Optional.of(new ImportNotes(read.notes())));
      ActionRemarks.post(
          document.context,
          (imported ? "Imported " : "Opened ") + file.getFileName(),
          read.notes());
    }
    return document;
  }

  /** Reads a copy of a shipped example, whose folder may be read-only. */
  public static CaseDocument example(Path file) throws CaseException {
    return new CaseDocument(
        CaseFiles.load(file), CaseOrigin.without(CaseOrigin.Kind.EXAMPLE, file));
  }

  private static boolean isCaseFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + CaseFiles.EXTENSION);
  }

  public CaseContext context() {
    return context;
  }

  public EditingSession session() {
    return context.session();
  }

  public Watched<CaseOrigin> origin() {
    return origin;
  }

  /** Tells whether the latest edits could not be written to a recovery draft. */
  Watched<Boolean> draftFailing() {
    return draftFailing;
  }

  public String name() {
    return origin.get().name();
  }
}
