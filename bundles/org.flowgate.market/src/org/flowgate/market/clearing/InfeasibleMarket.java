package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.market.Cause;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;

/** Why a market is infeasible, and what would cure it. Schemes with different options share it. */
record InfeasibleMarket(String message, List<Cause> causes, Optional<Remedy> remedy)
    implements ClearingResult {
  /** An option that turns the failure into a cost. */
  enum Remedy {
    SHEDDING(ClearingOptions.SHED_PRICE, "sheds load instead"),
    PENALTY(ClearingOptions.SECURITY_PENALTY, "lets such limits give at a price");

    private final Option<?> option;
    private final String effect;

    Remedy(Option<?> option, String effect) {
      this.option = option;
      this.effect = effect;
    }
  }

  @Override
  public ClearedMarket orThrow(Options options) throws SchemeException {
    throw toException(options);
  }

  /** Mentions the remedy only to a scheme that has its option. */
  SchemeException toException(Options options) {
    String hint =
        remedy
            .filter(r -> options.declared().contains(r.option))
            .map(r -> " The option " + r.option.id() + " " + r.effect + ".")
            .orElse("");
    return SchemeException.infeasible(message + hint, causes);
  }
}
