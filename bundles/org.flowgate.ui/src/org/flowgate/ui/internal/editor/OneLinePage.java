package org.flowgate.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.diagram.Marker;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.EditVerb;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.comparison.OverlayChooser;
import org.flowgate.ui.internal.tables.AssignMenu;
import org.flowgate.ui.internal.widgets.Controls;

/** The diagram editor as a page: it shares the case's selection, and flags its problems. */
public final class OneLinePage implements CasePage {
  private final CaseContext context;
  private @Nullable DiagramPage diagram;

  OneLinePage(CaseContext context) {
    this.context = context;
  }

  @Override
  public Control createControl(Composite parent) {
    DiagramPage page = new DiagramPage(parent, context.session());
    diagram = page;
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

  /** Returns the diagram editor, once the control has been created. */
  public DiagramPage diagram() {
    DiagramPage page = diagram;
    if (page == null) {
      throw new IllegalStateException("The page has no control yet");
    }
    return page;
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

  @Override
  public void setFocus(Control control) {
    diagram().setFocus();
  }

  @Override
  public void perform(EditVerb verb) {
    ActionFactory factory =
        switch (verb) {
          case CUT -> ActionFactory.CUT;
          case COPY -> ActionFactory.COPY;
          case PASTE -> ActionFactory.PASTE;
          case DELETE -> ActionFactory.DELETE;
          case SELECT_ALL -> ActionFactory.SELECT_ALL;
          case FIND -> ActionFactory.FIND;
        };
    IAction action = diagram().action(factory.getId());
    if (action != null) {
      action.run();
    }
  }
}
