package org.flowgate.ui.internal.variants;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.model.Case;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Sweep;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.SavedVariants;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.variants.Reinforcements;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Edits;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** What the user can do with the variants of a case. Each edit is one undo step. */
public final class VariantActions {
  /** The sweep that runs beside the saved variants. It is a question, so it is not saved. */
  public record ChosenSweep(String text) {}

  private final CaseContext context;
  private final EditingSession session;
  private final Case model;

  public VariantActions(CaseContext context) {
    this.context = context;
    session = context.session();
    model = session.model();
  }

  /** The variants of the chosen sweep; none if there is none. */
  public static List<Variant> swept(CaseContext context) {
    return context
        .shared(ChosenSweep.class)
        .get()
        .map(sweep -> Sweep.parse(sweep.text()))
        .orElse(List.of());
  }

  /** Shows a variant or the base case, and says why if it cannot. */
  public void show(Optional<String> variant) {
    PendingEdits.store();
    try {
      session.activate(variant);
    } catch (BadValueException e) {
      Dialogs.error("Variant", e.getMessage() + ". Mend it in the table Variants.");
    }
  }

  /** Starts a variant without asking for a name, so that the next edits go to it. */
  public void pin() {
    start("Pin", new Variant(SavedVariants.freeName(model), List.of()));
  }

  /** Asks for a name, and starts a variant of the base case. */
  public void askNew() {
    askName(
            "New Variant",
            "Edits that you make while a variant is shown go to it, and leave the base case as it is.\n\nName:",
            SavedVariants.freeName(model))
        .ifPresent(name -> start("New Variant", new Variant(name, List.of())));
  }

  /** Asks for a name, and makes a variant of edits that have already been made to the base case. */
  public void askFromEdits() {
    PendingEdits.store();
    String title = "Variant from Edits";
    List<String> edits = session.recentEdits();
    if (edits.isEmpty()) {
      Dialogs.inform(
          title,
          "The base case has not been edited since it was last saved or a variant was shown.");
      return;
    }
    String prompt =
        "These edits move from the base case into a new variant: "
            + Wording.list(edits)
            + ".\n\nName:";
    askName(title, prompt, SavedVariants.freeName(model))
        .ifPresent(name -> Edits.attempt(session, title, () -> session.moveRecentEditsTo(name)));
  }

  private Optional<String> askName(String title, String prompt, String proposal) {
    return Dialogs.askText(title, prompt, proposal, name -> SavedVariants.objection(model, name));
  }

  void start(String label, Variant variant) {
    PendingEdits.store();
    Edits.attempt(
        session,
        label,
        () -> {
          session.activate(Optional.empty());
          SavedVariants.add(model, variant);
          session.activate(Optional.of(variant.name()));
        });
  }

  void askRename() {
    session
        .activeVariant()
        .ifPresent(
            old ->
                askName("Rename Variant", "Name:", old)
                    .ifPresent(
                        name ->
                            Edits.attempt(
                                session,
                                "Rename Variant",
                                () -> {
                                  session.activate(Optional.empty());
                                  SavedVariants.rename(model, old, name);
                                  session.activate(Optional.of(name));
                                })));
  }

  void delete() {
    session
        .activeVariant()
        .ifPresent(
            name ->
                Edits.attempt(
                    session,
                    "Delete Variant",
                    () -> {
                      session.activate(Optional.empty());
                      SavedVariants.remove(model, name);
                    }));
  }

  /** Gives the active variant other changes, worked out from those that it has. */
  void revise(String label, UnaryOperator<List<Amendment>> revision) {
    session
        .activeVariant()
        .ifPresent(
            name ->
                Edits.attempt(
                    session,
                    label,
                    () -> {
                      session.activate(Optional.empty());
                      SavedVariants.replace(
                          model,
                          new Variant(
                              name,
                              revision.apply(
                                  SavedVariants.find(model, name).orElseThrow().changes())));
                      session.activate(Optional.of(name));
                    }));
  }

  /** Makes changes in whatever is shown. A variant keeps them as they are written. */
  void amend(String label, List<Amendment> changes) {
    PendingEdits.store();
    if (session.activeVariant().isPresent()) {
      revise(label, present -> Stream.concat(present.stream(), changes.stream()).toList());
    } else if (Edits.attempt(session, label, () -> applyToBase(changes))
        && !model.getProfiles().isEmpty()) {
      ActionRemarks.post(
          context,
          label,
          List.of(
              "The profiles were left as they are, and replace these values in a study. The same change in a variant applies to the profiles too."));
    }
  }

  private void applyToBase(List<Amendment> changes) {
    try {
      new Variant("", changes).applyTo(model);
    } catch (ChangeException e) {
      throw new BadValueException("The change " + e.reason());
    }
  }

  /** Asks for a change in the words of the command line. */
  public void askChange() {
    Dialogs.askText(
            "Change",
            "Write a target, a field and a value. For example:\n\n    bus latitude>51: zone = North\n    generator technology=gas: price + 20\n    branch 1-2: ratingMva = 200",
            "",
            text -> objection(() -> Amendment.parse(text)))
        .ifPresent(text -> amend("Change", Amendment.parse(text)));
  }

  /** Asks for a sweep. An empty text ends it. */
  public void askSweep() {
    Optional<String> text =
        Dialogs.askText(
            "Sweep",
            "Runs the schemes for each value of a range, beside the saved variants. Leave the text empty for no sweep.",
            context
                .shared(ChosenSweep.class)
                .get()
                .map(ChosenSweep::text)
                .orElse("load *: fixedMw * 0.8..1.2 by 0.1"),
            typed -> typed.isEmpty() ? "" : objection(() -> Sweep.parse(typed)));
    text.ifPresent(
        typed ->
            context
                .shared(ChosenSweep.class)
                .set(typed.isEmpty() ? Optional.empty() : Optional.of(new ChosenSweep(typed))));
  }

  /** Saves a variant for each of the lines with the highest shadow prices in some results. */
  void reinforce(Answers results) {
    Case base = session.storedCopy();
    List<Variant> proposed = Reinforcements.propose(base, results, 3, OptionalDouble.empty());
    if (proposed.isEmpty()) {
      Dialogs.inform(
          "Reinforce",
          "No line has a shadow price in the base case, so more rating would save nothing.");
    }
    Edits.attempt(
        session,
        "Try Reinforcements",
        () ->
            proposed.stream()
                .filter(one -> SavedVariants.objection(model, one.name()).isEmpty())
                .forEach(one -> SavedVariants.add(model, one)));
  }

  private static String objection(Supplier<List<?>> reading) {
    try {
      return reading.get().isEmpty() ? "Write a change." : "";
    } catch (ChangeException e) {
      return Character.toUpperCase(e.reason().charAt(0)) + e.reason().substring(1) + ".";
    }
  }
}
