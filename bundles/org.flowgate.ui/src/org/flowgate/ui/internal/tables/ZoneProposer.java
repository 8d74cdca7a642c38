package org.flowgate.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Wording;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** "Propose Zones": clusters the buses in the background, and applies that as one undo step. */
public final class ZoneProposer {
  private static final String TITLE = "Propose Zones";
  private static final int USUAL_COUNT = 3;

  private ZoneProposer() {}

  /** Asks for the number of zones, and goes on from there. */
  public static void ask(CaseContext context) {
    EditingSession session = context.session();
    long buses = session.model().getBuses().stream().filter(Bus::isInService).count();
    Dialogs.askText(
            TITLE,
            "Connected buses with similar prices and sensitivities are put together. The new zones"
                + " replace the present ones, and Undo brings those back.\n\nNumber of zones:",
            String.valueOf(Math.max(1, Math.min(USUAL_COUNT, buses))),
            text -> objection(text, buses))
        .ifPresent(text -> propose(context, Integer.parseInt(text)));
  }

  private static String objection(String text, long buses) {
    if (buses == 0) {
      return "The case has no bus in service.";
    }
    boolean fine = text.matches("0*[1-9]\\d{0,8}") && Integer.parseInt(text) <= buses;
    return fine ? "" : "Give a whole number from 1 to " + buses + ".";
  }

  private static void propose(CaseContext context, int count) {
    EditingSession session = context.session();
    long revision = session.electricalRevision();
    Background.run(
        "Proposing zones",
        () ->
            ZoneProposal.of(
                session.read(ZoneProposer::snapshot), count, Thread.currentThread()::isInterrupted),
        proposal -> {
          if (session.electricalRevision() == revision) {
            apply(context, proposal);
          } else {
            Dialogs.inform(TITLE, "The case was edited meanwhile, so its zones were left alone.");
          }
        });
  }

  private static Grid snapshot(Case model) {
    for (Problem problem : CaseValidator.validate(model)) {
      if (problem.isError()) {
        throw new BadValueException("Mend the errors of the case first. " + problem.message());
      }
    }
    return Grid.of(model);
  }

  private static void apply(CaseContext context, ZoneProposal proposal) {
    EditingSession session = context.session();
    List<String> notes = new ArrayList<>(proposal.notes());
    session.execute(TITLE, () -> notes.addAll(proposal.applyTo(session.model())));
    if (!notes.isEmpty()) {
      ActionRemarks.post(context, "Proposed " + Wording.count(proposal.zoneCount(), "zone"), notes);
    }
  }
}
