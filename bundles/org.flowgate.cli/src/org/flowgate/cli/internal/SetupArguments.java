package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.plugins.Extensions;
import picocli.CommandLine.Option;

/** Which schemes to run, and with which options. A picocli mixin. */
final class SetupArguments {
  @Option(
      names = "--schemes",
      split = ",",
      paramLabel = "ID",
      description =
          "The schemes to run. Default: the case's saved set-ups, or else the classic five.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "SCHEME.OPTION=VALUE",
      description = "Overrides an option. 'flowgate schemes ID' lists a scheme's options.")
  private List<String> overrides = new ArrayList<>();

  /** The choice of a command that declares the two options in its own words. */
  static SetupArguments of(List<String> ids, List<String> overrides) {
    SetupArguments choice = new SetupArguments();
    choice.ids.addAll(ids);
    choice.overrides.addAll(overrides);
    return choice;
  }

  /** The installed schemes. Those that had to be skipped are reported. */
  static Schemes installed(Terminal terminal) {
    Schemes schemes = Schemes.installed();
    Extensions.problems().forEach(terminal::warn);
    schemes.problems().forEach(terminal::warn);
    return schemes;
  }

  static Scheme require(Schemes schemes, String id) throws BadInput {
    List<String> known = schemes.all().stream().map(Scheme::id).toList();
    return schemes
        .find(id)
        .orElseThrow(
            () ->
                new BadInput(
                    "There is no scheme '"
                        + id
                        + "'. The schemes are: "
                        + String.join(", ", known)
                        + "."));
  }

  List<Setup> setups(Case model, Grid grid, Schemes schemes) throws BadInput {
    List<Setup> setups = new ArrayList<>();
    if (ids.isEmpty()) {
      setups.addAll(Setup.savedOrDefault(model, schemes));
    }
    for (String typed : ids) {
      String id = require(schemes, typed.strip()).id();
      setups.add(
          model.getSetups().stream()
              .map(Setup::of)
              .filter(saved -> saved.schemeId().equals(id))
              .findFirst()
              .orElse(Setup.of(id)));
    }
    for (String override : overrides) {
      apply(override, setups, schemes);
    }
    requireSuited(grid, schemes);
    return setups;
  }

  /** Refuses overrides that the case gives no meaning, such as an unknown contingency list. */
  private void requireSuited(Grid grid, Schemes schemes) throws BadInput {
    for (String override : overrides) {
      Assignment set = Assignment.parse(override, schemes);
      List<String> allowed =
          set.scheme().options().stream()
              .filter(option -> option.id().equals(set.option()))
              .flatMap(option -> option.suggestions(grid).stream())
              .toList();
      if (!allowed.isEmpty() && allowed.stream().noneMatch(set.value().strip()::equalsIgnoreCase)) {
        throw new BadInput(
            "--set %s: For this case, option %s must be one of %s."
                .formatted(override, set.option(), String.join(", ", allowed)));
      }
    }
  }

  static void apply(String override, List<Setup> setups, Schemes schemes) throws BadInput {
    Assignment set = Assignment.parse(override, schemes);
    String id = set.scheme().id();
    if (setups.stream().noneMatch(setup -> setup.schemeId().equals(id))) {
      throw new BadInput(
          "--set " + override + ": " + id + " is not being run. Name it in --schemes.");
    }
    setups.replaceAll(s -> s.schemeId().equals(id) ? s.with(set.option(), set.value()) : s);
  }

  /** One SCHEME.OPTION=VALUE, with a value that the option accepts. */
  private record Assignment(Scheme scheme, String option, String value) {
    static Assignment parse(String override, Schemes schemes) throws BadInput {
      int dot = override.indexOf('.');
      int equals = override.indexOf('=');
      if (dot < 1 || equals < dot + 2) {
        throw new BadInput("--set needs SCHEME.OPTION=VALUE, not '" + override + "'.");
      }
      Scheme scheme = require(schemes, override.substring(0, dot));
      String option = override.substring(dot + 1, equals);
      String value = override.substring(equals + 1);
      try {
        Options.of(scheme.options(), Map.of(option, value));
      } catch (IllegalArgumentException e) {
        throw new BadInput("--set " + override + ": " + e.getMessage());
      }
      return new Assignment(scheme, option, value);
    }
  }
}
