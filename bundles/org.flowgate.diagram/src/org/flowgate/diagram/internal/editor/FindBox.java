package org.flowgate.diagram.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.drawing.oneline.Glyph;

/** Finds elements by name or id as the user types. Enter goes on to the next match. */
public final class FindBox {
  private static final int PAUSE_MILLIS = 200;

  private final Board board;
  private final Label count;
  private final Text text;
  private final Runnable search = this::next;
  private int shown = -1;

  /** Adds the count of matches and the search field to a row. */
  public FindBox(Composite parent, Board board) {
    this.board = board;
    count = new Label(parent, SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(count);
    text = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
    text.setMessage("Find by name");
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          shown = -1;
          text.getDisplay().timerExec(PAUSE_MILLIS, search);
        });
    text.addListener(SWT.DefaultSelection, event -> next());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            text.setText("");
            board.canvas().setFocus();
          }
        });
  }

  void focus() {
    text.selectAll();
    text.setFocus();
  }

  private void next() {
    if (text.isDisposed()) {
      return;
    }
    text.getDisplay().timerExec(-1, search);
    String query = text.getText().strip().toLowerCase(Locale.ROOT);
    List<Glyph> matches = query.isEmpty() ? List.of() : matches(query);
    if (matches.isEmpty()) {
      count.setText(query.isEmpty() ? "" : "No match");
    } else {
      shown = (shown + 1) % matches.size();
      count.setText(shown + 1 + " of " + matches.size());
      board.select(List.of(matches.get(shown).element()));
      board.canvas().reveal(board.selection());
    }
    count.requestLayout();
  }

  /** Exact matches come first, then buses before other kinds. */
  private List<Glyph> matches(String query) {
    return board.diagram().glyphs().stream()
        .filter(glyph -> words(glyph).stream().anyMatch(word -> word.contains(query)))
        .sorted(
            Comparator.<Glyph, Boolean>comparing(glyph -> !words(glyph).contains(query))
                .thenComparing(Glyph::kind))
        .toList();
  }

  private static List<String> words(Glyph glyph) {
    return Stream.of(glyph.caption().id(), glyph.caption().name(), glyph.title())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
