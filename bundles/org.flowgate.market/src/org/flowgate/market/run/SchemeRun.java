package org.flowgate.market.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Cause;
import org.flowgate.market.Operation;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.WindowPeriod;
import org.flowgate.market.details.Details;
import org.flowgate.market.internal.audit.Audit;
import org.flowgate.market.internal.audit.CoupledPeriod;
import org.flowgate.market.internal.bidding.Behaviour;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;

/** One run of one scheme: keeps what it publishes, contains its faults, and has it audited. */
final class SchemeRun implements SchemeContext {
  private final Grid grid;
  private final Setup setup;
  private final Progress progress;
  private final boolean auditOutages;
  private final List<Stage> stages = new ArrayList<>();
  private final List<StageResult> audited = new ArrayList<>();
  private final Set<String> messages = new LinkedHashSet<>();
  private final Details details = new Details();
  private Options options = Options.EMPTY;
  private Status status = Status.SOLVED;
  private String verdict = "";
  private List<Cause> causes = List.of();
  private boolean ac;
  private Duration performed = Duration.ZERO;
  private Optional<WindowPeriod> window = Optional.empty();
  private Optional<Operation> given = Optional.empty();

  private interface Step {
    void run() throws SchemeException;
  }

  SchemeRun(Grid grid, Setup setup, Progress progress, boolean auditOutages) {
    this.grid = grid;
    this.setup = setup;
    this.progress = progress;
    this.auditOutages = auditOutages;
  }

  /** Makes its markets those of a window. */
  void joinWindow(WindowPeriod period) {
    window = Optional.of(period);
  }

  /** Gives every stage a commitment and a storage schedule that were chosen elsewhere. */
  void operateAs(Operation operation) {
    given = Optional.of(operation);
  }

  SchemeResult execute(Optional<Scheme> scheme) {
    if (!grid.storage().isEmpty()) {
      message(
          "In a period that stands alone, storage stays at its schedule. A study over windows dispatches it.");
    }
    return perform(scheme).result(Optional.empty());
  }

  /** Runs the scheme, without the audit. */
  SchemeRun perform(Optional<Scheme> scheme) {
    long start = System.nanoTime();
    if (scheme.isPresent()) {
      guarded(() -> runScheme(scheme.get()));
    } else {
      end(Status.FAILED, "The scheme '" + setup.schemeId() + "' is not installed.");
    }
    performed = Duration.ofNanos(System.nanoTime() - start);
    return this;
  }

  SchemeRun fail(SchemeException cause) {
    causes = cause.causes();
    end(cause.status(), String.valueOf(cause.getMessage()));
    return this;
  }

  /** Ends as another period of its window did. */
  SchemeRun failLike(SchemeRun other) {
    options = other.options;
    causes = other.causes;
    end(other.status, other.verdict);
    return this;
  }

  Status status() {
    return status;
  }

  List<Stage> stages() {
    return stages;
  }

  Stage lastStage() {
    return stages.get(stages.size() - 1);
  }

  /** Audits what was published. */
  SchemeResult result(Optional<CoupledPeriod> coupled) {
    long start = System.nanoTime() - performed.toNanos();
    if (status != Status.CANCELLED) {
      guarded(() -> audit(coupled));
    }
    details.showIn(grid.currency());
    List<String> all = new ArrayList<>(messages);
    if (status != Status.SOLVED) {
      all.add(0, verdict);
    }
    return new SchemeResult(
        setup.schemeId(),
        setup.label(),
        ac,
        options,
        status,
        all.stream().map(text -> Wording.inCurrency(text, grid.currency())).toList(),
        causes,
        (System.nanoTime() - start) / 1e9,
        List.copyOf(audited),
        details);
  }

  private void runScheme(Scheme scheme) throws SchemeException {
    ac = scheme.isAc();
    try {
      options = Options.of(SetupOptions.of(scheme), setup.options());
    } catch (IllegalArgumentException e) {
      end(Status.FAILED, String.valueOf(e.getMessage()));
      return;
    }
    Optional<String> missing = scheme.missing(grid, options);
    if (missing.isPresent()) {
      throw SchemeException.notApplicable(missing.get());
    }
    requireDeterminedFlows();
    progress.checkCancelled();
    Behaviour.run(scheme, this);
    if (stages.isEmpty()) {
      end(Status.FAILED, "The scheme ended without publishing a stage.");
    }
  }

  /** The audit needs the DC model, and the AC schemes start from it. */
  private void requireDeterminedFlows() throws SchemeException {
    try {
      DcNetwork.of(grid.network());
    } catch (IllegalArgumentException e) {
      throw SchemeException.notApplicable(String.valueOf(e.getMessage()));
    }
  }

  private void audit(Optional<CoupledPeriod> coupled) {
    Audit audit = new Audit(this, auditOutages, coupled);
    for (Stage stage : stages) {
      boolean outcome = status == Status.SOLVED && audited.size() == stages.size() - 1;
      StageResult result = audit.next(stage, outcome);
      audited.add(result);
      if (outcome) {
        result.findings().stream()
            .filter(Finding::fatal)
            .findFirst()
            .ifPresent(f -> end(Status.FAILED, "The outcome fails the audit. " + f.message()));
      }
    }
  }

  private void guarded(Step step) {
    try {
      step.run();
    } catch (SchemeException e) {
      fail(e);
    } catch (CancellationException e) {
      end(Status.CANCELLED, "Cancelled.");
    } catch (OutOfMemoryError e) {
      causes = List.of(Cause.OUT_OF_MEMORY);
      end(Status.FAILED, Cause.OUT_OF_MEMORY.message());
    } catch (Throwable e) {
      // A plug-in may throw anything, even a checked exception that it does not declare.
      String message = e.getMessage();
      end(
          Status.FAILED,
          "The scheme stopped with "
              + e.getClass().getSimpleName()
              + (message == null ? "." : ": " + message));
    }
  }

  /** The first verdict stands. */
  private void end(Status ending, String reason) {
    if (status == Status.SOLVED) {
      status = ending;
      verdict = reason;
    }
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public Stage publish(Stage stage) {
    Objects.requireNonNull(stage, "the stage is null");
    stages.add(given.map(stage::withOperation).orElse(stage));
    return stage;
  }

  @Override
  public Optional<WindowPeriod> window() {
    return window;
  }

  @Override
  public synchronized void message(String sentence) {
    messages.add(String.valueOf(sentence));
  }

  @Override
  public Details details() {
    return details;
  }
}
