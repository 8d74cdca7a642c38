package org.flowgate.market.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.details.Details;
import org.flowgate.model.Case;

/** What an analysis found: sentences, figures and tables. Write money in $, whatever the case's. */
public final class AnalysisResult {
  private final Details details = new Details();
  private final List<Message> messages = new ArrayList<>();
  private Status status = Status.SOLVED;
  private Optional<Edit> edit = Optional.empty();

  /** A sentence for the user. */
  public record Message(String text, boolean isWarning) {}

  /**
   * A change that the user may take into the case, as one undo step.
   *
   * @param label the text of its button
   */
  public record Edit(String label, Consumer<Case> change) {}

  /** Its figures, tables and charts, for the analysis to fill. The chief table comes first. */
  public Details details() {
    return details;
  }

  public void say(String sentence) {
    messages.add(new Message(sentence, false));
  }

  public void warn(String sentence) {
    messages.add(new Message(sentence, true));
  }

  /** Says, before all else, why there is no answer. */
  public void fail(Status ending, String sentence) {
    status = ending;
    messages.add(0, new Message(sentence, true));
  }

  public void offer(Edit offered) {
    edit = Optional.of(offered);
  }

  public List<Message> messages() {
    return List.copyOf(messages);
  }

  public Status status() {
    return status;
  }

  public Optional<Edit> edit() {
    return edit;
  }

  AnalysisResult shownIn(String currency) {
    details.showIn(currency);
    messages.replaceAll(m -> new Message(Wording.inCurrency(m.text(), currency), m.isWarning()));
    return this;
  }
}
