package org.flowgate.market.run;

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
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.details.Details;
import org.flowgate.market.internal.audit.Audit;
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

  private interface Step {
    void run() throws SchemeException;
  }

  SchemeRun(Grid grid, Setup setup, Progress progress, boolean auditOutages) {
    this.grid = grid;
    this.setup = setup;
    this.progress = progress;
    this.auditOutages = auditOutages;
  }

  SchemeResult execute(Optional<Scheme> scheme) {
    long start = System.nanoTime();
    if (scheme.isPresent()) {
      guarded(() -> runScheme(scheme.get()));
      if (status != Status.CANCELLED) {
        guarded(this::audit);
      }
    } else {
      end(Status.FAILED, "The scheme '" + setup.schemeId() + "' is not installed.");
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
      options = Options.of(scheme.options(), setup.options());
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
    scheme.run(this);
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

  private void audit() {
    Audit audit = new Audit(this, auditOutages);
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
      causes = e.causes();
      end(e.status(), String.valueOf(e.getMessage()));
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
    stages.add(Objects.requireNonNull(stage, "the stage is null"));
    return stage;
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
