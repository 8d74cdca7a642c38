package org.flowgate.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.conformance.Verdict.Check;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;

/**
 * Runs a scheme on random and awkward networks, and checks what every scheme must keep to. In a
 * unit test:
 *
 * <pre>{@code
 * assertEquals(List.of(), Conformance.of(new MyScheme(), Map.of(), List.of(), Progress.NONE).faults());
 * }</pre>
 */
public final class Conformance {
  private static final int[] RANDOM_SIZES = {6, 14, 30};
  private static final double SAME = 1e-7;

  private final Scheme scheme;
  private final Setup setup;
  private final ComparisonRunner runner;
  private final Progress progress;
  private final Map<Check, List<String>> faults = new EnumMap<>(Check.class);
  private final List<Trial> trials = new ArrayList<>();

  /** The first run of the scheme on one case. */
  public record Trial(String caseName, SchemeResult result) {}

  private Conformance(Scheme scheme, Map<String, String> options, Progress progress) {
    this.scheme = scheme;
    this.progress = progress;
    Schemes alone = Schemes.of(List.of(scheme));
    if (!alone.problems().isEmpty()) {
      throw new IllegalArgumentException(alone.problems().get(0));
    }
    setup = new Setup("", scheme.id(), options);
    runner = new ComparisonRunner(alone);
  }

  /**
   * Checks a scheme.
   *
   * @param options by id, as a user would type them
   * @param ownCases valid cases to run as well, for a scheme that needs data of its own
   * @throws IllegalArgumentException if the scheme could not even be installed
   */
  public static Conformance of(
      Scheme scheme, Map<String, String> options, List<Case> ownCases, Progress progress) {
    List<Case> cases = new ArrayList<>(AwkwardNetworks.all());
    for (int size : RANDOM_SIZES) {
      Arrays.stream(RandomCases.Bids.values())
          .forEach(bids -> cases.add(RandomCases.of(cases.size(), size, bids)));
    }
    cases.addAll(ownCases);
    Conformance kit = new Conformance(scheme, options, progress);
    kit.checkDeclaration();
    for (Case model : cases) {
      progress.checkCancelled();
      progress.report(0.5 * kit.trials.size() / cases.size(), "running the cases");
      kit.checkRun(Grid.of(model));
    }
    kit.checkRepeatability(cases);
    kit.checkCancellation(cases, ownCases.size());
    return kit;
  }

  /** One for each check. */
  public List<Verdict> verdicts() {
    return Arrays.stream(Check.values())
        .map(c -> new Verdict(c, List.copyOf(faults.getOrDefault(c, List.of()))))
        .toList();
  }

  /** The faults of all checks; none if the scheme conforms. */
  public List<String> faults() {
    return faults.values().stream().flatMap(List::stream).toList();
  }

  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  private void checkDeclaration() {
    Set<String> ids = new HashSet<>();
    for (Option<?> option : scheme.options()) {
      if (!option.id().matches("[A-Za-z][A-Za-z0-9_-]*") || !ids.add(option.id())) {
        fault(Check.DECLARATION, option.id(), "The id is repeated, or is not one word.");
      }
      if (option.label().isBlank() || option.help().isBlank()) {
        fault(Check.DECLARATION, option.id(), "The option needs a label and help.");
      }
      try {
        option.parse(option.defaultText());
      } catch (IllegalArgumentException e) {
        fault(Check.DECLARATION, option.id(), "Its own default is refused. " + e.getMessage());
      }
    }
  }

  private void checkRun(Grid grid) {
    SchemeResult result = runner.run(grid, setup, progress::isCancelled);
    trials.add(new Trial(grid.name(), result));
    boolean audited =
        result.isSolved() || result.status() == Status.FAILED && !result.stages().isEmpty();
    List<Finding> findings =
        audited ? result.stages().get(result.stages().size() - 1).findings() : List.of();
    for (Finding finding : findings) {
      if (finding.fatal() || finding.check() == Finding.Check.MONEY) {
        fault(Check.valueOf(finding.check().name()), grid.name(), finding.message());
      }
    }
    if (result.status() == Status.FAILED && findings.stream().noneMatch(Finding::fatal)) {
      fault(Check.ROBUSTNESS, grid.name(), result.messages().get(0));
    } else if (!result.isSolved() && result.messages().get(0).isBlank()) {
      fault(Check.ROBUSTNESS, grid.name(), "It ended without an outcome, and gave no reason.");
    }
  }

  /** One instance serves all threads, so state that it keeps shows up here. */
  private void checkRepeatability(List<Case> cases) {
    progress.report(0.5, "running the cases again");
    List<Grid> grids = cases.stream().map(Grid::of).toList();
    List<SchemeResult> again =
        grids.parallelStream().map(grid -> runner.run(grid, setup, progress::isCancelled)).toList();
    progress.checkCancelled();
    for (int i = 0; i < again.size(); i++) {
      if (!isSame(trials.get(i).result(), again.get(i))) {
        fault(Check.REPEATABILITY, trials.get(i).caseName(), "The two runs differ.");
      }
    }
  }

  /**
   * Cancels at the scheme's first look at its progress, and halfway through its looks. That takes
   * several runs, so after the scheme's own cases the small random ones are preferred.
   */
  private void checkCancellation(List<Case> cases, int own) {
    int firstOwn = cases.size() - own;
    int firstRandom = firstOwn - RANDOM_SIZES.length * RandomCases.Bids.values().length;
    int chosen =
        Stream.of(
                IntStream.range(firstOwn, cases.size()),
                IntStream.range(firstRandom, firstOwn),
                IntStream.range(0, firstRandom))
            .flatMapToInt(indices -> indices)
            .filter(i -> trials.get(i).result().isSolved())
            .findFirst()
            .orElse(-1);
    if (chosen < 0) {
      fault(Check.SOLVES, trials.get(1).caseName(), trials.get(1).result().messages().get(0));
      return;
    }
    Case model = cases.get(chosen);
    String name = trials.get(chosen).caseName();
    AtomicInteger looks = new AtomicInteger();
    runner.run(Grid.of(model), setup, () -> looks.incrementAndGet() < 0);
    // The very first look is the runner's own.
    for (int allowed : new int[] {1, Math.max(1, looks.get() / 2)}) {
      AtomicInteger left = new AtomicInteger(allowed);
      Grid grid = Grid.of(model);
      if (runner.run(grid, setup, () -> left.decrementAndGet() < 0).status() != Status.CANCELLED) {
        fault(
            Check.CANCELLATION,
            name,
            "It did not end as cancelled. Call Progress.checkCancelled in loops, and let its exception pass.");
        return;
      }
      if (!isSame(trials.get(chosen).result(), runner.run(grid, setup, Progress.NONE))) {
        fault(Check.REPEATABILITY, name, "A run that follows a cancelled one differs.");
      }
    }
  }

  private static boolean isSame(SchemeResult a, SchemeResult b) {
    return a.status() == b.status()
        && a.stages().size() == b.stages().size()
        && IntStream.range(0, a.stages().size())
            .allMatch(i -> isSame(a.stages().get(i).stage(), b.stages().get(i).stage()));
  }

  private static boolean isSame(Stage a, Stage b) {
    return isSame(a.mw(), b.mw())
        && isSame(a.prices(), b.prices())
        && isSame(a.payments(), b.payments());
  }

  private static boolean isSame(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(
            i ->
                Double.compare(a[i], b[i]) == 0
                    || Math.abs(a[i] - b[i]) <= SAME * (1 + Math.abs(a[i])));
  }

  private void fault(Check check, String subject, String sentence) {
    faults.computeIfAbsent(check, c -> new ArrayList<>()).add(subject + ": " + sentence);
  }
}
