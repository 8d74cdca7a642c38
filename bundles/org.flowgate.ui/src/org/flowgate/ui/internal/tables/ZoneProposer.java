package org.flowgate.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.study.Study;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Settings;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** "Propose Zones": clusters the buses in the background, and applies that as one undo step. */
public final class ZoneProposer {
  private static final String TITLE = "Propose Zones";
  private static final int USUAL_COUNT = 3;
  private static final int MOST_PERIODS = 200;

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
                grids(session.read(new Variant("", List.of())::derive)),
                count,
                Thread.currentThread()::isInterrupted),
        proposal -> {
          if (session.electricalRevision() == revision) {
            apply(context, proposal);
          } else {
            Dialogs.inform(TITLE, "The case was edited meanwhile, so its zones were left alone.");
          }
        });
  }

  /** The periods of the case's own profiles, or else the case as it is stored. */
  private static List<Grid> grids(Case model) throws StudyException {
    for (Problem problem : CaseValidator.validate(model)) {
      if (problem.isError()) {
        throw new BadValueException("Mend the errors of the case first. " + problem.message());
      }
    }
    if (model.getProfiles().isEmpty()) {
      return List.of(Grid.of(model));
    }
    try (Profiles profiles = Profiles.read(model, List.of())) {
      return Study.plan(
              model, profiles, List.of(), Settings.DEFAULT, Schemes.of(List.of()), Progress.NONE)
          .sample(MOST_PERIODS);
    }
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
