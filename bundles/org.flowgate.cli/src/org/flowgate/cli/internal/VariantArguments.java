package org.flowgate.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.VariantFiles;
import org.flowgate.market.Wording;
import org.flowgate.model.Case;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.NameLists;
import org.flowgate.model.change.Sweep;
import org.flowgate.model.change.Variant;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.variants.Reinforcements;
import picocli.CommandLine.Option;

/** The variants to run beside the base case. A picocli mixin. */
final class VariantArguments {
  @Option(
      names = "--variants",
      paramLabel = "all|A,B|FILE",
      description =
          "Also runs the variants that are saved in the case, some of them, or those of a CSV or xlsx table.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "RANGE",
      description =
          "Also runs a variant for each value, such as 'load *: fixedMw * 0.8..1.2 by 0.1'.")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--reinforce",
      paramLabel = "N",
      description =
          "Ranks the lines by their shadow prices, and runs again with more rating on each of the first N.")
  private int reinforced;

  @Option(
      names = "--reinforce-mw",
      paramLabel = "MW",
      description = "The rating that --reinforce adds. Default: about a fifth of the first line's.")
  private @Nullable Double addedMw;

  /** The saved variants and those of files, then those of the sweeps. */
  List<Variant> variants(Case model, Consumer<String> notes) throws BadInput, CaseException {
    Double mw = addedMw;
    if (reinforced < 0 || mw != null && (reinforced == 0 || !(mw > 0) || mw.isInfinite())) {
      throw new BadInput(
          "--reinforce needs a number of lines, and --reinforce-mw a size above 0 beside it.");
    }
    List<Variant> variants = new ArrayList<>();
    for (String choice : chosen) {
      variants.addAll(named(choice, Variant.of(model.getVariants()), notes));
    }
    for (String sweep : sweeps) {
      try {
        variants.addAll(Sweep.parse(sweep));
      } catch (ChangeException e) {
        throw new BadInput("--sweep '" + sweep + "': " + e.reason() + ".");
      }
    }
    Set<String> names = new HashSet<>();
    for (Variant variant : variants) {
      if (variant.name().isEmpty() || !names.add(variant.name())) {
        throw new BadInput(
            variant.name().isEmpty()
                ? "A row of the table of variants names no variant."
                : "The variant '" + variant.name() + "' is given twice.");
      }
    }
    return variants;
  }

  private static List<Variant> named(String choice, List<Variant> saved, Consumer<String> notes)
      throws BadInput, CaseException {
    Map<String, Variant> byName = new LinkedHashMap<>();
    saved.forEach(variant -> byName.put(variant.name(), variant));
    if (choice.equals("all")) {
      if (saved.isEmpty()) {
        notes.accept("The case has no saved variants, so only the base case is run.");
      }
      return saved;
    }
    List<String> names = byName.containsKey(choice) ? List.of(choice) : NameLists.split(choice);
    if (!names.isEmpty() && byName.keySet().containsAll(names)) {
      return names.stream().map(name -> Objects.requireNonNull(byName.get(name))).toList();
    }
    if (new File(choice).exists()) {
      return VariantFiles.read(Path.of(choice), notes);
    }
    throw new BadInput(
        "--variants: '"
            + names.stream().filter(name -> !byName.containsKey(name)).findFirst().orElse(choice)
            + "' is neither a file nor a saved variant. "
            + (saved.isEmpty()
                ? "The case has none."
                : "The case has " + Wording.list(List.copyOf(byName.keySet())) + "."));
  }

  /** The variants of --reinforce, which follow from the results of the base case. */
  List<Variant> reinforcements(
      Case model, Supplier<Answers> base, List<Variant> others, Consumer<String> notes) {
    if (reinforced == 0) {
      return List.of();
    }
    Double mw = addedMw;
    List<Variant> proposed =
        Reinforcements.propose(
            model,
            base.get(),
            reinforced,
            mw == null ? OptionalDouble.empty() : OptionalDouble.of(mw));
    if (proposed.isEmpty()) {
      notes.accept("No line has a shadow price in any outcome, so there is none to reinforce.");
    }
    return proposed.stream()
        .filter(one -> others.stream().noneMatch(other -> other.name().equals(one.name())))
        .toList();
  }

  static BadInput refusal(ChangeException fault) {
    String reason = fault.reason();
    return new BadInput(Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
  }
}
