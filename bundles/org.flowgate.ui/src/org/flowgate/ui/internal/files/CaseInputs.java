package org.flowgate.ui.internal.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.ui.internal.context.CaseContext;

/**
 * What an open case has been read from beside its own file. Nothing is exported over it.
 *
 * @param mark as the user stated it for the case's own tables
 */
public record CaseInputs(DecimalMark mark, List<Path> tables) {
  public CaseInputs {
    tables = List.copyOf(tables);
  }

  static CaseInputs of(CaseContext context) {
    return context
        .shared(CaseInputs.class)
        .get()
        .orElse(new CaseInputs(DecimalMark.DETECTED, List.of()));
  }

  /** Records tables, such as bids or profiles, that a case has read. */
  public static void add(CaseContext context, Collection<Path> more) {
    CaseInputs known = of(context);
    List<Path> all = Stream.concat(known.tables.stream(), more.stream()).distinct().toList();
    context.shared(CaseInputs.class).set(Optional.of(new CaseInputs(known.mark, all)));
  }

  /** The guard over all that these cases were read from. */
  public static OutputGuard guard(List<CaseDocument> documents) {
    OutputGuard guard = new OutputGuard();
    for (CaseDocument document : documents) {
      if (document.origin().get().kind() != CaseOrigin.Kind.NEW) {
        guard.readingCase(document.origin().get().path());
      }
      of(document.context()).tables.forEach(guard::reading);
    }
    return guard;
  }
}
