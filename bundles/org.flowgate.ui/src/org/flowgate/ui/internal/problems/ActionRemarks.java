package org.flowgate.ui.internal.problems;

import java.util.List;
import java.util.Optional;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.Watched;

/** What an import, an export or another bulk action assumed or dropped. */
public record ActionRemarks(String heading, List<String> sentences) {
  /** Has the editor of the case show the sentences. */
  public static void post(CaseContext context, String action, List<String> sentences) {
    String heading = action + (sentences.isEmpty() ? ", with nothing assumed or dropped." : ":");
    Watched<Optional<ActionRemarks>> slot = context.shared(ActionRemarks.class);
    // The same remarks again are news too.
    slot.set(Optional.empty());
    slot.set(Optional.of(new ActionRemarks(heading, List.copyOf(sentences))));
  }
}
