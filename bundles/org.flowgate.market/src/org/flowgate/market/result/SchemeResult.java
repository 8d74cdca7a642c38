package org.flowgate.market.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.market.Cause;
import org.flowgate.market.Options;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.RemedialOptions;
import org.flowgate.market.details.Details;

/**
 * One column of a comparison.
 *
 * @param messages for the user; unless it is solved, the first says why not
 * @param causes of infeasibility, with the elements to highlight
 * @param stages those that were solved, even if a later one was not
 */
public record SchemeResult(
    String schemeId,
    String label,
    boolean isAc,
    Options options,
    Status status,
    List<String> messages,
    List<Cause> causes,
    double seconds,
    List<StageResult> stages,
    Details details) {

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /**
   * The outages that it is set up to withstand: "none", "n-1" or the id of a contingency list. If
   * they must be curable too, which is stricter, " with cures" follows.
   */
  public String security() {
    String typed =
        String.valueOf(options.values().getOrDefault(ClearingOptions.SECURITY.id(), "none"));
    String standard =
        List.of("none", "n-1").stream().filter(typed::equalsIgnoreCase).findAny().orElse(typed);
    boolean curative =
        options.declared().contains(RemedialOptions.CURATIVE)
            && options.get(RemedialOptions.CURATIVE);
    return curative && !"none".equals(standard) ? standard + " with cures" : standard;
  }

  /** The first stage, if it was solved. */
  public Optional<StageResult> market() {
    return stages.stream().findFirst();
  }

  /** The last stage, if the scheme solved. */
  public Optional<StageResult> outcome() {
    return isSolved() ? Optional.of(stages.get(stages.size() - 1)) : Optional.empty();
  }

  /** A solved result with one more message, before its others. */
  public SchemeResult withMessage(String sentence) {
    List<String> all = Stream.concat(Stream.of(sentence), messages.stream()).toList();
    return new SchemeResult(
        schemeId, label, isAc, options, status, all, causes, seconds, stages, details);
  }
}
