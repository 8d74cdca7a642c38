package org.flowgate.diagram.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.flowgate.diagram.internal.canvas.Members;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.Neighbourhood;
import org.flowgate.drawing.oneline.Shapes;
import org.flowgate.model.Bus;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.NamedDiagram;
import org.flowgate.model.internal.ModelWords;

/** Makes, grows, renames and deletes the diagrams of a case that show some of its buses. */
public record NamedDiagrams(Board board) {
  /** What the diagram of all the buses is called. */
  public static final String WHOLE = "Whole network";

  /** The name of one of the case's diagrams. */
  public static String title(Optional<NamedDiagram> diagram) {
    return diagram.map(named -> Objects.toString(named.getName(), "Unnamed diagram")).orElse(WHOLE);
  }

  /** Draws the buses of some elements with their neighbours, on a diagram of their own. */
  public void neighbourhood(List<? extends EObject> elements) {
    Set<Bus> core = Neighbourhood.busesOf(Members.of(elements));
    if (!core.isEmpty()) {
      String subject =
          ModelWords.describe(elements.get(0)) + (elements.size() > 1 ? " and others" : "");
      String name =
          "Around "
              + (subject.startsWith("DC")
                  ? subject
                  : subject.substring(0, 1).toLowerCase(Locale.ROOT) + subject.substring(1));
      board.model().getDiagrams().stream()
          .filter(known -> name.equals(known.getName()) && known.getBuses().containsAll(core))
          .findFirst()
          .ifPresentOrElse(
              known -> show(Optional.of(known)),
              () ->
                  create(
                      name, Neighbourhood.grown(board.model(), core), new Arrangement(), elements));
    }
  }

  /** Puts the selected buses on a new diagram, placed as they are here. */
  void fromSelection() {
    Set<Bus> buses = Neighbourhood.busesOf(board.selection());
    Arrangement places = board.diagram().arrangement();
    board.scope().members(board.model()).stream()
        .filter(bus -> !buses.contains(bus))
        .forEach(places::remove);
    askName("New Diagram", "Diagram " + (board.model().getDiagrams().size() + 1))
        .ifPresent(name -> create(name, buses, places, List.of()));
  }

  private void create(
      String name, Set<Bus> buses, Arrangement given, List<? extends EObject> subject) {
    board
        .layout()
        .place(
            buses,
            given,
            found -> {
              NamedDiagram diagram = FlowgateFactory.eINSTANCE.createNamedDiagram();
              diagram.setName(name);
              Shapes.store(found, board.model(), DiagramScope.WHOLE.on(Optional.of(diagram)));
              board
                  .session()
                  .execute("New Diagram", () -> board.model().getDiagrams().add(diagram));
              show(Optional.of(diagram));
              board.select(Members.of(subject));
            });
  }

  public void show(Optional<NamedDiagram> diagram) {
    if (!diagram.equals(board.scope().named())) {
      board.setScope(board.scope().on(diagram).hiding(Set.of()));
    }
  }

  boolean isNamed() {
    return board.scope().named().isPresent();
  }

  /** Adds the neighbours of the selected buses or, if that adds none, of all on the diagram. */
  public void grow() {
    if (isNamed()) {
      Set<Bus> buses = new LinkedHashSet<>(board.scope().members(board.model()));
      if (!buses.addAll(Neighbourhood.grown(board.model(), board.selectedBuses()))) {
        buses.addAll(Neighbourhood.grown(board.model(), buses));
      }
      board.rearrange("Grow Diagram", buses, board.diagram().arrangement());
    }
  }

  /** Takes the selected buses off this diagram. They stay in the case. */
  void hideSelection() {
    List<Bus> buses = board.selectedBuses();
    board.edit("Hide from Diagram", arrangement -> buses.forEach(arrangement::remove));
  }

  /** Fills the menu of the tool that names the diagram on show. */
  void fill(IMenuManager menu) {
    Stream.concat(
            Stream.of(Optional.<NamedDiagram>empty()),
            board.model().getDiagrams().stream().map(Optional::of))
        .forEach(
            diagram ->
                menu.add(
                    MenuActions.ticked(
                        title(diagram),
                        diagram.equals(board.scope().named()),
                        () -> show(diagram))));
    menu.add(new Separator());
    List<EObject> selection = board.selection();
    menu.add(
        MenuActions.of(
            "Neighbourhood of the Selection\tN",
            !selection.isEmpty(),
            () -> neighbourhood(selection)));
    menu.add(
        MenuActions.of("New Diagram of the Selection…", !selection.isEmpty(), this::fromSelection));
    menu.add(new Separator());
    menu.add(MenuActions.of("Rename Diagram…", isNamed(), this::rename));
    menu.add(
        MenuActions.of(
            "Delete Diagram",
            isNamed(),
            () ->
                board
                    .scope()
                    .named()
                    .ifPresent(
                        diagram ->
                            board
                                .session()
                                .execute(
                                    "Delete Diagram",
                                    () -> board.model().getDiagrams().remove(diagram)))));
  }

  private void rename() {
    NamedDiagram diagram = board.scope().named().orElseThrow();
    askName("Rename Diagram", title(Optional.of(diagram)))
        .ifPresent(name -> board.session().execute("Rename Diagram", () -> diagram.setName(name)));
  }

  private Optional<String> askName(String title, String initial) {
    InputDialog dialog =
        new InputDialog(
            board.canvas().getShell(),
            title,
            "Name of the diagram:",
            initial,
            text -> text.isBlank() ? "Type a name." : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
