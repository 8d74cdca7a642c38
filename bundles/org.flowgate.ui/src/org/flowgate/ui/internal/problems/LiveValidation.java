package org.flowgate.ui.internal.problems;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;

/** Validates a case in the background after each edit, and publishes the findings. */
public final class LiveValidation {
  private static final int PAUSE_MS = 150;

  private LiveValidation() {}

  /** Keeps the context's problems up to date for as long as the control lives. */
  public static void start(CaseContext context, Control owner) {
    LiveJob job = new LiveJob("Checking the case", owner);
    EditingSession session = context.session();
    Runnable check =
        () ->
            job.request(
                PAUSE_MS, () -> session.read(LiveValidation::problems), context.problems()::set);
    Controls.whileAlive(
        owner,
        session.addListener(
            change -> {
              if (!change.diagramOnly()) {
                check.run();
              }
            }));
    check.run();
  }

  /** A case in which nothing has been drawn yet is not told off for having no bus. */
  private static List<Problem> problems(Case model) {
    boolean blank = model.getBuses().isEmpty();
    return CaseValidator.validate(model).stream()
        .filter(problem -> !(blank && problem.subject() == model && problem.feature() == null))
        .toList();
  }
}
