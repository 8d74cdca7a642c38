package org.flowgate.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.diagram.Marker;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.extensions.CaseHandle;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.settings.UserSettings;
import org.flowgate.ui.internal.tables.AssignMenu;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.EditTargets;

/** The diagram editor as a page: it shares the case's selection, and flags its problems. */
public final class OneLinePage implements CasePage {
  @Override
  public Control createControl(Composite parent, OpenCase openCase) {
    CaseContext context = CaseHandle.contextOf(openCase);
    DiagramPage page =
        new DiagramPage(
            parent,
            context.session(),
            DiagramScope.WHOLE.labelling(UserSettings.labels()),
            UserSettings.snapsToGrid(),
            file -> Dialogs.mayWrite("Export", file));
    context.shared(DiagramPage.class).set(Optional.of(page));
    EditTargets.attach(page.control(), verb -> perform(page, verb));
    OverlayChooser.addTo(page, context);
    page.addSelectionChangedListener(
        event ->
            context
                .selection()
                .set(
                    Stream.of(event.getStructuredSelection().toArray())
                        .map(EObject.class::cast)
                        .toList()));
    page.addMenuListener(
        menu -> {
          if (!context.selection().get().isEmpty()) {
            AssignMenu.fill(menu, context);
          }
        });
    Controls.whileAlive(
        page.control(),
        context.selection().watch(elements -> page.setSelection(new StructuredSelection(elements))),
        context.onReveal(element -> page.reveal(List.of(element))),
        context.problems().watch(problems -> page.setMarkers(markers(problems))));
    return page.control();
  }

  private static Map<EObject, Marker> markers(List<Problem> problems) {
    Map<EObject, Marker> markers = new HashMap<>();
    for (Problem problem : problems) {
      markers.merge(
          problem.subject(),
          new Marker(problem.isError(), problem.message()),
          (a, b) -> new Marker(a.error() || b.error(), a.message() + "\n" + b.message()));
    }
    return markers;
  }

  private static void perform(DiagramPage page, EditVerb verb) {
    ActionFactory factory =
        switch (verb) {
          case CUT -> ActionFactory.CUT;
          case COPY -> ActionFactory.COPY;
          case PASTE -> ActionFactory.PASTE;
          case DELETE -> ActionFactory.DELETE;
          case SELECT_ALL -> ActionFactory.SELECT_ALL;
          case FIND -> ActionFactory.FIND;
        };
    IAction action = page.action(factory.getId());
    if (action != null) {
      action.run();
    }
  }
}
