package org.flowgate.diagram.internal.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.ActionFactory;
import org.flowgate.diagram.ThemedIcons;
import org.flowgate.diagram.internal.canvas.Camera;
import org.flowgate.diagram.internal.canvas.Navigation;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Sticky;
import org.flowgate.model.Equipment;

/** The editor's commands, on its tool bar, its context menu and its keys. */
public final class Actions {
  private static final double SCROLL_PIXELS = 60;
  private static final double LONGEST_TITLE_EMS = 15;

  private final Board board;
  private final Clipboard clipboard;
  private final Map<IAction, BooleanSupplier> conditions = new LinkedHashMap<>();
  private final Map<String, IAction> globals = new HashMap<>();
  private final NamedDiagrams diagrams;
  private final Pictures pictures;
  private final IAction turn;
  private Point lastClick = Point.ORIGIN;

  public Actions(Board board, Pictures pictures) {
    this.pictures = pictures;
    diagrams = new NamedDiagrams(board);
    this.board = board;
    BooleanSupplier any = () -> !board.selection().isEmpty();
    clipboard = new Clipboard(board);
    global(ActionFactory.CUT, action("Cut" + withControl('X'), any, clipboard::cut));
    global(ActionFactory.COPY, action("Copy" + withControl('C'), any, clipboard::copy));
    global(ActionFactory.PASTE, action("Paste", () -> clipboard.paste(Optional.empty())));
    global(ActionFactory.DELETE, action("Delete from the Case\tDelete", any, clipboard::delete));
    global(ActionFactory.SELECT_ALL, action("Select All" + withControl('A'), this::selectAll));
    global(
        ActionFactory.RENAME,
        action("Rename\tF2", () -> board.selection().size() == 1, this::rename));

    turn =
        action(
            "Turn Bus\tR",
            () -> !board.selectedBuses().isEmpty(),
            () ->
                board.edit(
                    "Turn Bus", arrangement -> board.selectedBuses().forEach(arrangement::turn)));
    turn.setToolTipText("Turn Bus (R)");
    board.watch(() -> conditions.forEach((action, when) -> action.setEnabled(when.getAsBoolean())));
    board.canvas().addListener(SWT.KeyDown, this::key);
    board
        .canvas()
        .addListener(
            SWT.MouseDown, event -> lastClick = board.canvas().view().toDiagram(event.x, event.y));
  }

  /** Makes Find go to a box. */
  public void offer(FindBox find) {
    global(ActionFactory.FIND, action("Find", find::focus));
  }

  /** The action that serves a workbench action's id, or null. */
  public @Nullable IAction global(String id) {
    return globals.get(id);
  }

  private void global(ActionFactory factory, IAction action) {
    globals.put(factory.getId(), action);
  }

  /** Fills several short tool bars, between which a narrow editor can break its row. */
  public void fill(Supplier<ToolBarManager> bars) {
    fillDiagrams(bars.get());
    fillZoom(bars.get());
    fillTools(bars.get());
  }

  private void fillZoom(IToolBarManager bar) {
    Camera camera = board.canvas().camera();
    bar.add(
        tool(
            "zoom-out",
            action(
                "Zoom Out (−)",
                () -> camera.zoomAbout(camera.centre(), 1 / Navigation.ZOOM_STEP))));
    IAction actual = action("100%", () -> camera.look(camera.centre(), 1));
    actual.setToolTipText("Actual Size (1)");
    camera.watch(board.canvas(), () -> actual.setText(percent(camera.zoom())));
    bar.add(actual);
    bar.add(
        tool(
            "zoom-in",
            action("Zoom In (+)", () -> camera.zoomAbout(camera.centre(), Navigation.ZOOM_STEP))));
    bar.add(tool("fit", action("Fit (0)", () -> camera.setFitting(true))));
  }

  private void fillTools(IToolBarManager bar) {
    IAction snap = action("Snap to Grid", () -> board.setSnapping(!board.isSnapping()));
    snap.setChecked(board.isSnapping());
    bar.add(tool("snap", snap));
    Menu alignments = popUp(alignments());
    bar.add(
        tool(
            "align",
            action("Align", () -> board.selectedBuses().size() > 1, () -> dropDown(alignments))));
    bar.add(tool("turn", turn));
    bar.add(tool("layout", action("Lay Out", this::layOut)));
    bar.add(new Separator());
    Menu display = popUp(MenuActions.live("", new DisplayOptions(board)::fill));
    bar.add(tool("display", action("Labels and Voltage Levels", () -> dropDown(display))));
    bar.add(tool("export", action("Export Image…", pictures::exportImage)));
    bar.add(tool("print", action("Print…", pictures::print)));
  }

  private void fillDiagrams(ToolBarManager bar) {
    Menu menu = popUp(MenuActions.live("", diagrams::fill));
    IAction chooser = tool("diagrams", action(NamedDiagrams.WHOLE, () -> dropDown(menu)));
    chooser.setToolTipText("Diagrams of this case");
    IAction grow = tool("grow", action("Grow", diagrams::isNamed, diagrams::grow));
    grow.setToolTipText("Grow: add the neighbours of the selected buses, or of all (M)");
    for (IAction action : List.of(chooser, grow)) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      bar.add(item);
    }
    board.watch(
        () -> {
          String title =
              MenuActions.literal(
                  TextStyle.of(1)
                      .fit(NamedDiagrams.title(board.scope().named()), LONGEST_TITLE_EMS));
          if (!title.equals(chooser.getText())) {
            chooser.setText(title);
            bar.getControl().requestLayout();
          }
        });
  }

  private Menu popUp(MenuManager manager) {
    return manager.createContextMenu(board.canvas().getParent());
  }

  /** Fills the context menu, each time that it opens. */
  public void fill(IMenuManager menu) {
    Point clicked = lastClick;

    List<EObject> selection = board.selection();
    Optional<Sticky> note = board.diagram().noteAt(clicked);
    if (note.isPresent()) {
      menu.add(action("Edit Note…", () -> new Notes(board).edit(note.get())));
      menu.add(action("Delete Note", () -> new Notes(board).delete(note.get())));
      menu.add(new Separator());
    }
    if (!selection.isEmpty()) {
      menu.add(action("Show Neighbourhood\tN", () -> diagrams.neighbourhood(selection)));
    }
    if (diagrams.isNamed()) {
      menu.add(action("Grow by a Step\tM", diagrams::grow));
      menu.add(
          MenuActions.of(
              "Hide from This Diagram", !board.selectedBuses().isEmpty(), diagrams::hideSelection));
    }
    menu.add(new Separator());
    menu.add(globals.get(ActionFactory.CUT.getId()));
    menu.add(globals.get(ActionFactory.COPY.getId()));
    menu.add(
        MenuActions.of(
            "Paste Here", clipboard.isFilled(), () -> clipboard.paste(Optional.of(clicked))));
    menu.add(globals.get(ActionFactory.DELETE.getId()));
    menu.add(new Separator());
    if (selection.isEmpty()) {
      menu.add(globals.get(ActionFactory.SELECT_ALL.getId()));
      menu.add(action("Lay Out", this::layOut));
      menu.add(action("Add Note…", () -> new Notes(board).add(clicked)));
      menu.add(action("Export Image…", pictures::exportImage));
      menu.add(action("Print…", pictures::print));
    } else {
      List<Equipment> equipment = selection.stream().map(Equipment.class::cast).toList();
      boolean restore = equipment.stream().noneMatch(Equipment::isInService);
      String service = restore ? "Put in Service" : "Take out of Service";
      menu.add(globals.get(ActionFactory.RENAME.getId()));
      menu.add(
          action(
              service,
              () ->
                  board.edit(
                      service, unused -> equipment.forEach(each -> each.setInService(restore)))));
      menu.add(new Separator());
      menu.add(turn);
      menu.add(
          action(
              "Reset Shape",
              () ->
                  board.edit("Reset Shape", arrangement -> selection.forEach(arrangement::reset))));
      menu.add(alignments());
    }
    menu.add(new Separator());
  }

  private MenuManager alignments() {
    return MenuActions.live(
        "Align",
        shown -> {
          for (Alignment way : Alignment.values()) {
            shown.add(
                MenuActions.of(
                    way.label(),
                    board.selectedBuses().size() >= way.leastBuses(),
                    () -> board.edit(way.label(), arrangement -> way.apply(board, arrangement))));
          }
        });
  }

  /** Opens a menu under the tool bar, where the pointer is. */
  private void dropDown(Menu menu) {
    Control canvas = board.canvas();
    menu.setLocation(canvas.getDisplay().getCursorLocation().x - 12, canvas.toDisplay(0, 0).y);
    menu.setVisible(true);
  }

  private void key(Event event) {
    if ((event.stateMask & (SWT.MODIFIER_MASK & ~SWT.SHIFT | SWT.BUTTON_MASK)) != 0) {
      return;
    }
    switch (event.keyCode) {
      case SWT.DEL, SWT.BS -> clipboard.delete();

      case SWT.F2 -> rename();
      case 'r' -> turn.run();
      case 'n' -> diagrams.neighbourhood(board.selection());
      case 'm' -> diagrams.grow();
      case SWT.ARROW_LEFT -> nudge(new Point(-1, 0));
      case SWT.ARROW_RIGHT -> nudge(new Point(1, 0));
      case SWT.ARROW_UP -> nudge(new Point(0, -1));
      case SWT.ARROW_DOWN -> nudge(new Point(0, 1));
      default -> {}
    }
  }

  /** Moves the selection by a step of the grid or, with nothing selected, the view. */
  private void nudge(Point way) {
    if (board.selection().isEmpty()) {
      board.canvas().camera().panBy(way.times(SCROLL_PIXELS));
    } else {
      Point shift = way.times(board.isSnapping() ? Board.GRID : 1);
      board.edit("Move", arrangement -> Gestures.move(board, arrangement, shift));
    }
  }

  private void selectAll() {
    board.select(board.diagram().glyphs().stream().map(Glyph::element).toList());
  }

  private void rename() {
    if (board.selection().size() == 1) {
      ValueEditor.rename(board, (Equipment) board.selection().get(0));
    }
  }

  /** Places every bus afresh. */
  public void layOut() {
    board.rearrange("Lay Out", board.scope().members(board.model()), new Arrangement());
  }

  private static String withControl(char key) {
    return "\t" + Action.convertAccelerator(SWT.MOD1 | key);
  }

  /** Padded with figure spaces, so that the tools beside it stay where they are. */
  private static String percent(double zoom) {
    String figure = Long.toString(Math.max(1, Math.round(100 * zoom)));
    return "\u2007".repeat(3 - figure.length()) + figure + "%";
  }

  private static IAction tool(String icon, IAction action) {
    action.setImageDescriptor(ThemedIcons.of(DiagramIcons.tool(icon)));
    return action;
  }

  /** An action whose enablement follows the selection. */
  private IAction action(String text, BooleanSupplier when, Runnable work) {
    IAction action = MenuActions.of(text, when.getAsBoolean(), work);
    conditions.put(action, when);
    return action;
  }

  private static IAction action(String text, Runnable work) {
    return MenuActions.of(text, true, work);
  }
}
