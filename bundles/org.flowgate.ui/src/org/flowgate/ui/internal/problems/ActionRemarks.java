package org.flowgate.ui.internal.problems;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flowgate.ui.internal.context.CaseContext;

/** What an import, an export or another bulk action assumed or dropped. */
public record ActionRemarks(String heading, List<String> sentences, AtomicBoolean unseen) {
  /** Tells whether they have not been shown yet, and notes that they now are. */
  boolean takeNews() {
    return unseen.getAndSet(false);
  }

  /** Has the editor of the case show the sentences. */
  public static void post(CaseContext context, String action, List<String> sentences) {
    String heading = action + (sentences.isEmpty() ? ", with nothing assumed or dropped." : ":");
    context
        .shared(ActionRemarks.class)
        .set(
            Optional.of(
                new ActionRemarks(heading, List.copyOf(sentences), new AtomicBoolean(true))));
  }
}
