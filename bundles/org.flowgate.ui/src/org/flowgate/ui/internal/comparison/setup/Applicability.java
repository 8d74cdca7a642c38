package org.flowgate.ui.internal.comparison.setup;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;

/**
 * Asks schemes what they make of a case. A plug-in that throws here must not break the form.
 *
 * @param grid empty while the case has errors
 */
record Applicability(Schemes schemes, Optional<Grid> grid) {
  static Applicability of(Case model) {
    boolean sound = CaseValidator.validate(model).stream().noneMatch(Problem::isError);
    return new Applicability(
        Schemes.installed(), sound ? Optional.of(Grid.of(model)) : Optional.empty());
  }

  /** Why a set-up cannot run on the case; empty if it can. */
  String objection(Setup setup) {
    Optional<Scheme> scheme = schemes.find(setup.schemeId());
    if (scheme.isEmpty()) {
      return "The scheme '" + setup.schemeId() + "' is not installed. Its options are kept.";
    }
    try {
      Options options = Options.of(SetupOptions.of(scheme.get()), setup.options());
      return grid.flatMap(known -> scheme.get().missing(known, options)).orElse("");
    } catch (RuntimeException | LinkageError refused) {
      return Objects.toString(refused.getMessage(), "The scheme could not check the case.");
    }
  }

  List<String> suggestions(Option<?> option) {
    try {
      return grid.map(option::suggestions).orElse(List.of());
    } catch (RuntimeException | LinkageError failure) {
      ILog.of(Applicability.class).warn("No suggestions for option " + option.id(), failure);
      return List.of();
    }
  }
}
