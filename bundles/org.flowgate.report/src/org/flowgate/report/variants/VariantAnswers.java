package org.flowgate.report.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.VariantResult;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Tone;

/** The answers for a base case and its variants, with the changes that make each. */
public final class VariantAnswers {
  /** What tables and figures call the case without changes. */
  public static final String BASE = "Base case";

  private static final int MOST_NOTES = 5;
  private static final int MOST_COLUMNS = 12;

  private final Answers base;
  private final Answers answers;
  private final List<Variant> variants;
  private final Map<Contender, Gain> gains = new HashMap<>();

  /** Takes the answers of each variant alone, in the order of the variants. */
  public VariantAnswers(Answers base, List<Variant> variants, List<Answers> ofVariants) {
    List<Contender> all = new ArrayList<>(base.contenders());
    for (int i = 0; i < variants.size(); i++) {
      String name = variants.get(i).name();
      ofVariants.get(i).contenders().forEach(one -> all.add(one.inVariant(name)));
    }
    answers = variants.isEmpty() ? base : new Answers(all, base.units());
    this.base = base;
    this.variants = List.copyOf(variants);
    answers.variantGains().forEach(gain -> gains.put(gain.after(), gain));
  }

  public static VariantAnswers of(Comparison comparison) {
    return new VariantAnswers(
        Answers.of(comparison),
        comparison.variants().stream().map(VariantResult::variant).toList(),
        comparison.variants().stream().map(one -> Answers.of(one.comparison())).toList());
  }

  /** Every set-up on the base case, and then on each variant. */
  public Answers answers() {
    return answers;
  }

  public List<Variant> variants() {
    return variants;
  }

  /** Whether there are few enough set-ups and variants for a page to give each a column. */
  public boolean fitsColumns() {
    return variants.isEmpty()
        || answers.solved().size() <= MOST_COLUMNS
            && variants.stream().allMatch(one -> one.swept().isEmpty());
  }

  /** What tables with a column for each can show: all if they fit, and otherwise the base case. */
  public Answers inColumns() {
    return fitsColumns() ? answers : base;
  }

  /** What a set-up gains in its variant against itself in the base case, if both solved. */
  public Optional<Gain> gain(Contender one) {
    return Optional.ofNullable(gains.get(one));
  }

  /** What there is to say about the variants, and not about the schemes in the base case. */
  public List<Verdicts.Verdict> verdicts() {
    // The values of a sweep are not rivals: the least load would always be the best.
    Set<String> swept =
        variants.stream()
            .filter(one -> one.swept().isPresent())
            .map(Variant::name)
            .collect(Collectors.toSet());
    Answers named =
        swept.isEmpty()
            ? answers
            : new Answers(
                answers.contenders().stream()
                    .filter(one -> !swept.contains(one.variant()))
                    .toList(),
                answers.units());
    return Stream.of(new SweepCharts(this).verdicts(), Verdicts.ofVariants(named), networkNotes())
        .flatMap(List::stream)
        .toList();
  }

  /** What the snapshots of the first variants note and that of the base case does not. */
  public List<Verdicts.Verdict> networkNotes() {
    List<String> known =
        base.contenders().stream().limit(1).flatMap(one -> one.grid().notes().stream()).toList();
    return answers.contenders().stream()
        .flatMap(
            one ->
                one.grid().notes().stream()
                    .filter(note -> !known.contains(note))
                    .map(note -> new Verdicts.Verdict(one.variant(), note, Tone.NOTICE)))
        .distinct()
        .limit(MOST_NOTES)
        .toList();
  }

  /** The labels of the set-ups. */
  public List<String> labels() {
    return answers.contenders().stream().map(Contender::label).distinct().toList();
  }

  static String nameOf(Contender one) {
    return one.variant().isEmpty() ? BASE : one.variant();
  }
}
