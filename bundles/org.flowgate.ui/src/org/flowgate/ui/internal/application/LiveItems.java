package org.flowgate.ui.internal.application;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.tables.AssignMenu;
import org.flowgate.ui.internal.widgets.Controls;

/** The runs of menu entries that depend on the moment. The id in {@code plugin.xml} says which. */
@NonNullByDefault({})
public final class LiveItems extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    MenuManager items = new MenuManager();
    Optional<CaseContext> context = Editors.active().map(CaseEditor::context);
    switch (getId()) {
      case "org.flowgate.ui.recent" -> FileActions.fillRecent(items);
      case "org.flowgate.ui.assign" -> context.ifPresent(each -> AssignMenu.fill(items, each));
      case "org.flowgate.ui.history" -> {
        items.add(
            command(
                IWorkbenchCommandConstants.EDIT_UNDO,
                "&Undo " + step(context, EditingSession::undoLabel),
                Map.of()));
        items.add(
            command(
                IWorkbenchCommandConstants.EDIT_REDO,
                "&Redo " + step(context, EditingSession::redoLabel),
                Map.of()));
      }
      default -> {
        for (Declared<CasePage> page : Pages.installed()) {
          items.add(
              command(
                  "org.flowgate.ui.page",
                  Controls.literal(page.title()),
                  Map.of("number", String.valueOf(items.getSize() + 1))));
        }
      }
    }
    return items.getItems();
  }

  private static String step(
      Optional<CaseContext> context, Function<EditingSession, String> label) {
    return Controls.literal(context.map(CaseContext::session).map(label).orElse(""));
  }

  private static IContributionItem command(String id, String text, Map<String, String> parameters) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            Editors.page().getWorkbenchWindow(), null, id, SWT.PUSH);
    item.label = text.strip();
    item.parameters = parameters;
    return new CommandContributionItem(item);
  }
}
