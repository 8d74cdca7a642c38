package org.flowgate.market.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.internal.bidding.BiddingOptions;

/** The options that a set-up of a scheme can have. */
public final class SetupOptions {
  private SetupOptions() {}

  /** The scheme's own, then those that the core applies around it. */
  public static List<Option<?>> of(Scheme scheme) {
    return Stream.concat(scheme.options().stream(), around(scheme).stream()).toList();
  }

  /** Those of {@link #common} for which the scheme has no option of its own by the same id. */
  public static List<Option<?>> around(Scheme scheme) {
    Set<String> own = scheme.options().stream().map(Option::id).collect(Collectors.toSet());
    return common().stream().filter(option -> !own.contains(option.id())).toList();
  }

  /** The options on redispatch practice and on bidding that every scheme gets. */
  public static List<Option<?>> common() {
    return BiddingOptions.ALL;
  }
}
