package org.flowgate.ui.internal.files;

import java.util.List;
import org.flowgate.ui.internal.context.CaseContext;

/** What was assumed or dropped when an open case was read, which its reports repeat. */
public record ImportNotes(List<String> sentences) {
  public ImportNotes {
    sentences = List.copyOf(sentences);
  }

  public static List<String> of(CaseContext context) {
    return context.shared(ImportNotes.class).get().map(ImportNotes::sentences).orElse(List.of());
  }
}
