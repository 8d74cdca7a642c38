package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Presets;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.plugins.Extensions;
import picocli.CommandLine.Option;

/** Which schemes to run, and with which options. A picocli mixin. */
final class SetupArguments {
  @Option(
      names = "--schemes",
      split = ",",
      paramLabel = "[LABEL=]ID",
      description =
          "The schemes to run. A label names the column, so that one scheme can run twice. Default: the case's saved set-ups, or else the classic five.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Runs ready set-ups that answer one question, before any --schemes. 'flowgate schemes --presets' lists them.")
  private @Nullable String presetName;

  @Option(
      names = "--set",
      paramLabel = "SCHEME.OPTION=VALUE",
      description =
          "Overrides an option. SCHEME is an id, a label, or 'all' for every set-up that has the option."
              + " 'flowgate schemes ID' lists a scheme's options.")
  private List<String> overrides = new ArrayList<>();

  /** The choice of a command that declares the two options in its own words. */
  static SetupArguments of(List<String> ids, List<String> overrides) {
    SetupArguments choice = new SetupArguments();
    choice.ids.addAll(ids);
    choice.overrides.addAll(overrides);
    return choice;
  }

  boolean isGiven() {
    return !ids.isEmpty() || presetName != null || !overrides.isEmpty();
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

  /**
   * Gives the case the zones that the preset needs, if it lacks them, and returns its grid. Where a
   * variant has zones of its own, the case stays as the one zone that they are set against.
   */
  <E extends Exception> Grid withPresetZones(
      Case model,
      Grid grid,
      List<Variant> variants,
      CaseArgument.Periods<E> periods,
      Progress progress,
      Consumer<String> notes)
      throws BadInput, E {
    boolean rezoned =
        variants.stream()
            .flatMap(one -> one.changes().stream())
            .anyMatch(change -> change.field().equalsIgnoreCase("zone"));
    if (rezoned) {
      return grid;
    }
    Optional<ZoneProposal> zones =
        preset().flatMap(preset -> Presets.zonesFor(preset, grid, progress, notes));
    if (zones.isPresent()) {
      List<Grid> priced = periods.grids();
      (priced.equals(List.of(grid))
              ? zones.get()
              : ZoneProposal.of(priced, zones.get().zoneCount(), progress))
          .applyTo(model)
          .forEach(notes);
    }
    return zones.isPresent() ? Grid.of(model) : grid;
  }

  /** The set-ups, with the preset's choices told to the notes. */
  List<Setup> setups(Case model, Grid grid, Schemes schemes, Consumer<String> notes)
      throws BadInput {
    List<Setup> setups = new ArrayList<>();
    Optional<Preset> preset = preset();
    preset.ifPresent(ready -> setups.addAll(ready.setups(grid, Progress.NONE, notes)));
    if (ids.isEmpty() && preset.isEmpty()) {
      setups.addAll(Setup.savedOrDefault(model, schemes));
    }
    for (String typed : ids) {
      Setup named = named(typed, model, schemes);
      if (typed.contains("=")
          && setups.stream().anyMatch(other -> other.label().equals(named.label()))) {
        throw new BadInput("--schemes: the label '" + named.label() + "' is given twice.");
      }
      setups.add(named);
    }
    for (String override : overrides) {
      OptionOverride.parse(override).apply(setups, schemes, Optional.of(grid));
    }
    return setups;
  }

  /** A scheme starts from the case's saved set-up of that label, or else from its first. */
  private static Setup named(String typed, Case model, Schemes schemes) throws BadInput {
    int equals = typed.lastIndexOf('=');
    String label = typed.substring(0, Math.max(0, equals)).strip();
    if (equals >= 0 && (label.isEmpty() || label.equals(OptionOverride.ALL))) {
      throw new BadInput(
          "--schemes: '"
              + typed
              + "' needs a label before the '=', other than '"
              + OptionOverride.ALL
              + "'.");
    }
    String id = require(schemes, typed.substring(equals + 1).strip()).id();
    Setup start =
        model.getSetups().stream()
            .map(Setup::of)
            .filter(saved -> saved.schemeId().equals(id))
            .min(Comparator.comparing(saved -> label.isEmpty() || !saved.label().equals(label)))
            .orElse(Setup.of(id));
    return label.isEmpty() ? start : new Setup(label, id, start.options());
  }

  private Optional<Preset> preset() throws BadInput {
    String name = presetName;
    if (name == null) {
      return Optional.empty();
    }
    Optional<Preset> preset = Presets.find(name);
    if (preset.isEmpty()) {
      List<String> known = Presets.installed().stream().map(Preset::id).toList();
      throw new BadInput(
          "There is no preset '" + name + "'. The presets are: " + String.join(", ", known) + ".");
    }
    return preset;
  }
}
