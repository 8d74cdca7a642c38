package org.flowgate.market.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.plugins.Extensions;

/**
 * An analysis with its case and options. Whatever goes wrong in the analysis ends up in its own
 * result, and never as an exception.
 */
public final class AnalysisRun {
  private static final double[] FAILED = {};

  private final Analysis analysis;
  private final Grid grid;
  private final Map<String, String> typed = new LinkedHashMap<>();

  /** Takes the options as a set-up keeps them, under keys such as {@code rights.fund}. */
  public AnalysisRun(Analysis analysis, Grid grid, Map<String, String> setupOptions) {
    this.analysis = analysis;
    this.grid = grid;
    String prefix = analysis.id() + ".";
    setupOptions.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            typed.put(key.substring(prefix.length()), value);
          }
        });
  }

  /** The analyses that are contributed now, drop-ins included. */
  public static List<Analysis> installed() {
    return Extensions.load("org.flowgate.market.analyses", Analysis.class);
  }

  /** The installed analyses that apply to a case. */
  public static List<AnalysisRun> on(Grid grid, Map<String, String> setupOptions) {
    return installed().stream()
        .map(analysis -> new AnalysisRun(analysis, grid, setupOptions))
        .filter(run -> guarded(() -> run.analysis.missing(grid).isEmpty(), failure -> true))
        .toList();
  }

  public Analysis analysis() {
    return analysis;
  }

  /** The analysis of the case itself. */
  public AnalysisResult examine(Progress progress) {
    return result(
        () ->
            analysis
                .missing(grid)
                .map(lack -> failure(Status.NOT_APPLICABLE, lack))
                .orElseGet(() -> analysis.examine(grid, options(), progress)));
  }

  /** The analysis of one solved result on this case. */
  public Optional<AnalysisResult> of(SchemeResult result, Progress progress) {
    return ofOutcomes(progress)
        .map(
            outcomes -> {
              OutcomeAnalysis.Total total = outcomes.total(false);
              total.add(outcomes.measure(grid, result), 1);
              return total.result();
            });
  }

  /** The analysis of a set-up's outcomes, period by period. It measures nothing where it fails. */
  public Optional<OutcomeAnalysis> ofOutcomes(Progress progress) {
    Optional<OutcomeAnalysis> prepared;
    try {
      prepared = analysis.ofOutcomes(grid, options(), progress);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(new Contained(Optional.empty(), explain(e)));
    }
    return prepared.map(inner -> new Contained(Optional.of(inner), ""));
  }

  private Options options() {
    return Options.of(analysis.options(), typed);
  }

  private AnalysisResult result(Supplier<AnalysisResult> work) {
    return guarded(
        () -> work.get().shownIn(grid.currency()), e -> failure(Status.FAILED, explain(e)));
  }

  private static AnalysisResult failure(Status status, String sentence) {
    AnalysisResult result = new AnalysisResult();
    result.fail(status, sentence);
    return result;
  }

  private static String explain(Throwable failure) {
    return failure instanceof IllegalArgumentException
        ? String.valueOf(failure.getMessage())
        : "The analysis stopped with " + failure + ".";
  }

  private static <T> T guarded(Supplier<T> work, Function<Throwable, T> instead) {
    try {
      return work.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return instead.apply(e);
    }
  }

  private final class Contained implements OutcomeAnalysis {
    private final Optional<OutcomeAnalysis> inner;
    private final String unprepared;

    Contained(Optional<OutcomeAnalysis> inner, String unprepared) {
      this.inner = inner;
      this.unprepared = unprepared;
    }

    @Override
    public double[] measure(Grid period, SchemeResult result) {
      return guarded(() -> inner.orElseThrow().measure(period, result), failure -> FAILED);
    }

    @Override
    public Total total(boolean overTime) {
      return new Total() {
        private String fault = unprepared;
        private Optional<Total> total = Optional.empty();

        @Override
        public void add(double[] measured, double hours) {
          if (fault.isEmpty()) {
            fault =
                measured.length == 0
                    ? "The analysis failed on an outcome."
                    : guarded(() -> addTo(measured, hours), AnalysisRun::explain);
          }
        }

        private String addTo(double[] measured, double hours) {
          started().add(measured, hours);
          return "";
        }

        private Total started() {
          total = total.or(() -> inner.map(outcomes -> outcomes.total(overTime)));
          return total.orElseThrow();
        }

        @Override
        public AnalysisResult result() {
          return fault.isEmpty()
              ? AnalysisRun.this.result(() -> started().result())
              : failure(Status.FAILED, fault);
        }
      };
    }
  }
}
