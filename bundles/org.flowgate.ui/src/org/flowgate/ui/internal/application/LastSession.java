package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.flowgate.model.NamedDiagram;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.files.CaseOrigin;
import org.flowgate.ui.internal.widgets.Background;

/**
 * The cases that were open at the last exit, each with its page and its diagram. They are read in
 * the background like any other file, which the workbench's own restoring of editors would not do.
 */
public final class LastSession {
  static final LastSession NONE = new LastSession(List.of());

  private record Entry(
      boolean example, boolean inFront, String page, int diagram, String place, Path file) {
    static Entry parse(String line) {
      String[] cells = line.split("\t", 6);
      return new Entry(
          Boolean.parseBoolean(cells[0]),
          Boolean.parseBoolean(cells[1]),
          cells[2],
          Integer.parseInt(cells[3]),
          cells[4],
          Path.of(cells[5]));
    }

    String line() {
      return example + "\t" + inFront + "\t" + page + "\t" + diagram + "\t" + place + "\t" + file;
    }
  }

  private final List<Entry> entries;

  private LastSession(List<Entry> entries) {
    this.entries = entries;
  }

  /** Reads the list. Files that are gone are left out, and a damaged list counts as none. */
  public static LastSession read() {
    try {
      return new LastSession(
          Files.readAllLines(listing()).stream()
              .map(Entry::parse)
              .filter(entry -> Files.exists(entry.file()))
              .toList());
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return NONE;
    }
  }

  /** Notes what is open now. The returned work writes it, once any new cases have their files. */
  public static Runnable recorder() {
    List<Supplier<Optional<Entry>>> open = new ArrayList<>();
    for (CaseEditor editor : Editors.all()) {
      boolean inFront = Editors.active().equals(Optional.of(editor));
      String page = editor.currentPage();
      String place = EditorPlaces.of(editor);
      int diagram =
          editor
              .diagram()
              .scope()
              .named()
              .map(editor.context().session().model().getDiagrams()::indexOf)
              .orElse(-1);
      open.add(
          () ->
              Optional.of(editor.document().origin().get())
                  .filter(origin -> origin.kind() != CaseOrigin.Kind.NEW)
                  .map(
                      origin ->
                          new Entry(
                              origin.kind() == CaseOrigin.Kind.EXAMPLE,
                              inFront,
                              page,
                              diagram,
                              place,
                              origin.path())));
    }
    return () -> {
      try {
        Files.createDirectories(Product.userHome());
        Files.write(
            listing(),
            open.stream().flatMap(each -> each.get().stream()).map(Entry::line).toList());
      } catch (IOException e) {
        ILog.of(LastSession.class).warn("Cannot note the open cases", e);
      }
    };
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Opens the cases one after the other, so that their tabs keep their order. */
  public void reopen(Runnable afterwards) {
    reopen(0, afterwards);
  }

  private void reopen(int index, Runnable afterwards) {
    if (index == entries.size()) {
      entries.stream()
          .filter(Entry::inFront)
          .flatMap(entry -> editorOf(entry).stream())
          .forEach(Editors.page()::activate);
      afterwards.run();
      return;
    }
    Entry entry = entries.get(index);
    Runnable next = () -> reopen(index + 1, afterwards);
    if (editorOf(entry).isPresent()) {
      // It has come back from a recovery draft.
      next.run();
      return;
    }
    Background.run(
        "Opening " + entry.file().getFileName(),
        () ->
            entry.example() ? CaseDocument.example(entry.file()) : CaseDocument.read(entry.file()),
        document -> {
          EditorPlaces.prefer(entry.place());
          CaseEditor editor = Editors.show(document);
          List<NamedDiagram> diagrams = document.session().model().getDiagrams();
          if (entry.diagram() >= 0 && entry.diagram() < diagrams.size()) {
            editor.diagram().diagrams().show(Optional.of(diagrams.get(entry.diagram())));
          }

          editor.show(entry.page());
          next.run();
        },
        next);
  }

  private static Optional<CaseEditor> editorOf(Entry entry) {
    return Editors.all().stream()
        .filter(editor -> editor.document().origin().get().path().equals(entry.file()))
        .findFirst();
  }

  private static Path listing() {
    return Product.userHome().resolve("open-cases.txt");
  }
}
