package org.flowgate.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;

/** Offers a list of values under a text box when the Down key is pressed. */
public final class Suggestions {
  private static final int MOST = 200;

  private final ContentProposalAdapter adapter;

  public Suggestions(Text text, Supplier<List<String>> choices) {
    adapter =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (typed, caret) -> matching(choices.get(), typed),
            KeyStroke.getInstance(SWT.ARROW_DOWN),
            null);
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    adapter.setPopupSize(new Point(180, 180));
  }

  /** Calls the listener once a value from the list is in the box. */
  public void onAccepted(Runnable listener) {
    adapter.addContentProposalListener((IContentProposalListener) proposal -> listener.run());
  }

  public boolean isOpen() {
    return adapter.isProposalPopupOpen();
  }

  /** Lists every choice, with those that start with the typed text first. */
  private static IContentProposal[] matching(List<String> choices, String typed) {
    String start = typed.strip().toLowerCase(Locale.ROOT);
    return choices.stream()
        .sorted(Comparator.comparing(c -> !c.toLowerCase(Locale.ROOT).startsWith(start)))
        .limit(MOST)
        .map(ContentProposal::new)
        .toArray(IContentProposal[]::new);
  }
}
