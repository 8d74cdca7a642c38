package org.flowgate.ui.internal.tables;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.fields.Grouping;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Edits;

/** The menu that puts the selection into a zone, coordinator, interface or contingency list. */
public final class AssignMenu {
  /** Groups beyond these are reached by typing their id. */
  private static final int MOST_LISTED = 25;

  private final CaseContext context;

  private AssignMenu(CaseContext context) {
    this.context = context;
  }

  /** Adds a submenu for each kind of group; those that the selection does not suit are disabled. */
  public static void fill(IContributionManager menu, CaseContext context) {
    AssignMenu assign = new AssignMenu(context);
    for (Grouping grouping : Grouping.values()) {
      assign.add(menu, grouping);
    }
  }

  private void add(IContributionManager menu, Grouping grouping) {
    Case model = context.session().model();
    List<? extends EObject> members = grouping.members(model, context.selection().get());
    if (members.isEmpty()) {
      IAction unsuited = Controls.action(grouping.label(), "", () -> {});
      unsuited.setEnabled(false);
      menu.add(unsuited);
      return;
    }
    MenuManager groups = new MenuManager(grouping.label());
    for (String id : grouping.ids(model).stream().limit(MOST_LISTED).toList()) {
      groups.add(Controls.action(Controls.menuText(id), "", () -> assign(grouping, members, id)));
    }
    groups.add(new Separator());
    groups.add(Controls.action("&New or Other…", "", () -> ask(grouping, members)));
    if (grouping.isExclusive()) {
      groups.add(Controls.action("N&one", "", () -> assign(grouping, members, "")));
    }
    menu.add(groups);
  }

  private void ask(Grouping grouping, List<? extends EObject> members) {
    Dialogs.askText(
            grouping.label(),
            "Name the " + grouping.noun() + ". If the case has none of that name, it is created.",
            "",
            id -> id.isEmpty() ? "Type a name." : "")
        .ifPresent(id -> assign(grouping, members, id));
  }

  private void assign(Grouping grouping, List<? extends EObject> members, String id) {
    EditingSession session = context.session();
    Edits.attempt(session, grouping.label(), () -> grouping.assign(session.model(), members, id));
    if (!grouping.isExclusive()) {
      // Its properties show what it now holds, and take the limits of an interface.
      grouping
          .find(session.model(), id)
          .ifPresent(group -> context.selection().set(List.of(group)));
    }
  }
}
