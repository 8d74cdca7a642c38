package org.flowgate.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;

/**
 * One {@code --set TARGET.OPTION=VALUE}.
 *
 * @param target a label, the id of a scheme, or "all"
 */
record OptionOverride(String typed, String target, String option, String value) {
  static final String ALL = "all";

  /** A label may hold dots, and a value anything. */
  static OptionOverride parse(String typed) throws BadInput {
    int equals = typed.indexOf('=');
    int dot = typed.lastIndexOf('.', equals);
    if (dot < 1 || equals < dot + 2) {
      throw new BadInput("--set needs SCHEME.OPTION=VALUE, not '" + typed + "'.");
    }
    return new OptionOverride(
        typed,
        typed.substring(0, dot).strip(),
        typed.substring(dot + 1, equals).strip(),
        typed.substring(equals + 1));
  }

  /** Changes the set-ups that it means, and refuses a value that their option or the grid does. */
  void apply(List<Setup> setups, Schemes schemes, Optional<Grid> grid) throws BadInput {
    if (applyToAnalysis(setups, schemes, grid)) {
      return;
    }
    List<Integer> meant = meant(setups, schemes);
    for (int index : meant) {
      check(SetupOptions.of(SetupArguments.require(schemes, setups.get(index).schemeId())), grid);
      setups.set(index, setups.get(index).with(option, value));
    }
  }

  /**
   * Takes {@code rights.fund} for every set-up, and {@code LABEL.fund} where no scheme has the
   * option.
   */
  private boolean applyToAnalysis(List<Setup> setups, Schemes schemes, Optional<Grid> grid)
      throws BadInput {
    boolean ofScheme =
        setups.stream()
            .anyMatch(setup -> schemes.find(setup.schemeId()).flatMap(this::declared).isPresent());
    for (Analysis analysis : AnalysisRun.installed()) {
      boolean named = analysis.id().equals(target);
      if (named || !ofScheme && declared(analysis.options()).isPresent()) {
        check(analysis.options(), grid);
        for (int index :
            named || target.equals(ALL) ? where(setups, setup -> true) : meant(setups, schemes)) {
          setups.set(index, setups.get(index).with(analysis.id() + "." + option, value));
        }
        return true;
      }
    }
    return false;
  }

  private List<Integer> meant(List<Setup> setups, Schemes schemes) throws BadInput {
    List<Setup> labelled = new ComparisonRunner(schemes).labelled(setups);
    if (target.equals(ALL)) {
      List<Integer> having =
          where(
              labelled,
              setup -> schemes.find(setup.schemeId()).flatMap(this::declared).isPresent());
      if (having.isEmpty()) {
        throw refusal("None of the schemes that are run has an option '" + option + "'.");
      }
      return having;
    }
    List<Predicate<Setup>> ways =
        List.of(
            setup -> setup.label().equals(target),
            setup -> setup.schemeId().equals(target),
            setup -> setup.label().equalsIgnoreCase(target));
    for (Predicate<Setup> way : ways) {
      if (labelled.stream().anyMatch(way)) {
        return where(labelled, way);
      }
    }
    Optional<Scheme> idle = schemes.find(target);
    if (idle.isPresent()) {
      check(SetupOptions.of(idle.get()), Optional.empty());
      throw refusal(target + " is not being run. Name it in --schemes.");
    }
    throw refusal(
        "There is no scheme '"
            + target
            + "', and no such label. The set-ups are: "
            + labelled.stream()
                .map(setup -> setup.label() + " (" + setup.schemeId() + ")")
                .collect(Collectors.joining(", "))
            + ".");
  }

  void check(List<Option<?>> options, Optional<Grid> grid) throws BadInput {
    try {
      Options.of(options, Map.of(option, value));
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    List<String> allowed =
        grid.flatMap(known -> declared(options).map(own -> own.suggestions(known)))
            .orElse(List.of());
    if (!allowed.isEmpty() && allowed.stream().noneMatch(value.strip()::equalsIgnoreCase)) {
      throw refusal(
          "For this case, option "
              + option
              + " must be one of "
              + String.join(", ", allowed)
              + ".");
    }
  }

  private Optional<Option<?>> declared(Scheme scheme) {
    return declared(SetupOptions.of(scheme));
  }

  private Optional<Option<?>> declared(List<Option<?>> options) {
    return options.stream().filter(own -> own.id().equals(option)).findAny();
  }

  private static List<Integer> where(List<Setup> setups, Predicate<Setup> test) {
    return IntStream.range(0, setups.size()).filter(i -> test.test(setups.get(i))).boxed().toList();
  }

  private BadInput refusal(String cause) {
    return new BadInput("--set " + typed + ": " + cause);
  }
}
