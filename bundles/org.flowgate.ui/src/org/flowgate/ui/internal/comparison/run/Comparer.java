package org.flowgate.ui.internal.comparison.run;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.eclipse.swt.widgets.Control;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.Change;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Subscription;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.files.ImportNotes;
import org.flowgate.ui.internal.settings.UserSettings;
import org.flowgate.ui.internal.variants.VariantActions;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Runs the set-ups of an open case and keeps the result in step with edits. UI thread only. */
public final class Comparer {

  /** Lets a burst of edits, such as a held undo key, end in a single run. */
  private static final int RERUN_DELAY_MS = 120;

  /** A run that takes longer than this shows the schemes that have ended, at this interval. */
  private static final int INTERIM_MS = 1000;

  /** Either a run, or the errors that keep the case from being compared. */
  private record Attempt(Optional<Run> run, List<String> errors) {}

  private final CaseContext context;
  private final EditingSession session;
  private final Control owner;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final Latest running;
  private final Latest redrawing;
  private final Runnable rerun = this::run;
  private Optional<Run> result = Optional.empty();
  private Optional<Run> interim = Optional.empty();
  private Optional<RunProgress> progress = Optional.empty();
  private List<String> errors = List.of();
  private boolean started;
  private boolean auditOutages;
  private boolean resultAudited;
  private boolean rerunPending;

  private Comparer(CaseContext context, Control owner) {
    this.context = context;
    this.session = context.session();
    this.owner = owner;

    running = new Latest(owner);
    redrawing = new Latest(owner);
    Controls.whileAlive(
        owner,
        session.addListener(this::edited),
        context.shared(VariantActions.ChosenSweep.class).watch(sweep -> run()),
        this::abandon);
  }

  /** Gives a case its comparer, which works while the owner lives and waits for a first run. */
  public static void start(CaseContext context, Control owner) {
    context.shared(Comparer.class).set(Optional.of(new Comparer(context, owner)));
  }

  /** Returns the comparer of an open case. */
  public static Comparer of(CaseContext context) {
    return context.shared(Comparer.class).get().orElseThrow();
  }

  /** Calls the watcher whenever the state changes. */
  public Subscription watch(Runnable watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  private void tell() {
    watchers.forEach(Runnable::run);
  }

  /** The latest finished run, which may be stale. */
  public Optional<Run> result() {
    return result;
  }

  /** The schemes that have ended, while a slow run is under way. */
  public Optional<Run> interim() {
    return interim;
  }

  /** Present while a run is under way. */
  public Optional<RunProgress> progress() {
    return progress;
  }

  /** Whether a run is under way or about to start. */
  public boolean isBusy() {
    return rerunPending || progress.isPresent();
  }

  /** Whether it has been run at all, after which it follows the edits. */
  public boolean hasStarted() {
    return started;
  }

  /** Whether the case has been edited since the result was computed. */
  public boolean isStale() {
    return result.filter(run -> !run.source().hasSameData(session)).isPresent();
  }

  /** Why the latest attempt could not start; empty if it did. */
  public List<String> errors() {
    return errors;
  }

  /** Runs again, with or without checking each outcome against every single outage. */
  public void setAuditOutages(boolean audit) {
    auditOutages = audit;
    run();
  }

  /** Starts a run, in place of any that is under way. */
  public void run() {
    abandon();
    started = true;
    RunProgress monitor = new RunProgress();
    progress = Optional.of(monitor);
    boolean audit = auditOutages;
    List<Variant> swept = VariantActions.swept(context);
    Optional<Run> earlier = result.filter(run -> resultAudited == audit);
    AtomicReference<Optional<Run>> ended = new AtomicReference<>(Optional.empty());
    followRun(monitor, ended);
    running.compute(
        () -> attempt(monitor, audit, swept, earlier, run -> ended.set(Optional.of(run))),
        this::finish,
        failure -> {
          finish(new Attempt(Optional.empty(), List.of()));
          Dialogs.error("The comparison failed", failure);
        });
    tell();
  }

  private void followRun(RunProgress run, AtomicReference<Optional<Run>> ended) {
    owner
        .getDisplay()
        .timerExec(
            INTERIM_MS,
            () -> {
              if (progress.equals(Optional.of(run))) {
                if (!interim.equals(ended.get())) {
                  interim = ended.get();
                  tell();
                }
                followRun(run, ended);
              }
            });
  }

  /** Stops the run. Schemes that have already ended keep their columns. */
  public void cancel() {
    progress.ifPresent(RunProgress::cancel);
    tell();
  }

  /** Takes over changes to the drawing alone, which need no new run. */
  public void followDrawing() {
    result
        .filter(run -> !isStale() && !isBusy() && !run.source().hasSameDrawing(session))
        .ifPresent(
            run -> redrawing.compute(() -> FrozenCase.of(session), copy -> redraw(run, copy)));
  }

  private void redraw(Run run, FrozenCase copy) {
    if (!isStale()) {
      result =
          Optional.of(new Run(run.comparison(), copy, run.seconds(), run.whole(), run.leftOut()));
      tell();
    }
  }

  private Attempt attempt(
      Progress monitor,
      boolean audit,
      List<Variant> swept,
      Optional<Run> earlier,
      Consumer<Run> soFar) {
    long start = System.nanoTime();
    FrozenCase source = FrozenCase.of(session);
    Case model = source.model();
    List<String> faults =
        CaseValidator.validate(model).stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .toList();
    if (!faults.isEmpty()) {
      return new Attempt(Optional.empty(), faults);
    }
    Schemes schemes = Schemes.installed();
    Grid grid = Grid.of(model);
    Function<Comparison, Run> timed =
        comparison ->
            new Run(
                comparison.withWarnings(ImportNotes.of(context)),
                source,
                (System.nanoTime() - start) / 1e9);
    SortedMap<Integer, SchemeResult> ended = new TreeMap<>();
    ObjIntConsumer<SchemeResult> collect =
        (each, index) -> {
          synchronized (ended) {
            ended.put(index, each);
            soFar.accept(timed.apply(new Comparison(grid, List.copyOf(ended.values()))));
          }
        };
    ComparisonRunner runner = new ComparisonRunner(schemes).auditingOutages(audit);
    List<Setup> setups = Setup.savedOrDefault(model, schemes);
    Run run = timed.apply(runner.compare(grid, setups, monitor, collect));
    return new Attempt(
        Optional.of(new OtherVariants(runner, setups, monitor).complete(run, swept, earlier)),
        List.of());
  }

  private void finish(Attempt attempt) {
    progress = Optional.empty();
    interim = Optional.empty();
    errors = attempt.errors();
    if (attempt.run().isPresent()) {
      result = attempt.run();
      resultAudited = auditOutages;
    }
    publish();
    tell();
    followDrawing();
  }

  /** Others show results on the live case, so they must not be given stale ones. */
  private void publish() {
    context
        .shared(Comparison.class)
        .set(isStale() ? Optional.empty() : result.map(Run::comparison));
  }

  private void edited(Change change) {
    if (!started || change.diagramOnly()) {
      return;
    }
    errors = List.of();
    if (result.map(run -> run.seconds() <= UserSettings.rerunSeconds()).orElse(true)) {
      abandon();
      rerunPending = true;
      owner.getDisplay().timerExec(RERUN_DELAY_MS, rerun);
    }
    publish();
    tell();
  }

  private void abandon() {
    owner.getDisplay().timerExec(-1, rerun);
    rerunPending = false;
    progress.ifPresent(RunProgress::cancel);
    progress = Optional.empty();
    interim = Optional.empty();
    running.drop();
    redrawing.drop();
  }
}
