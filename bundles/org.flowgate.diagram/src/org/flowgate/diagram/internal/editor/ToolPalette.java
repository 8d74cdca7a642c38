package org.flowgate.diagram.internal.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.Tool;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.flowgate.diagram.internal.canvas.GcSurface;
import org.flowgate.diagram.internal.canvas.Navigation;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;

/** The column of tools beside the diagram. Each also has a key, and Space pans while it is held. */
public final class ToolPalette {
  private static final Colour BACKGROUND = Colour.of(0xf7f8fa);
  private static final char SELECT = 'v';
  private static final char PAN = 'h';

  private final Board board;
  private final Composite column;

  private final ResourceManager resources;
  private final Map<Character, Entry> entries = new LinkedHashMap<>();
  private char active = SELECT;
  private char beforeSpace;
  private boolean compact;

  private record Entry(CLabel label, String help, Supplier<Tool> tool) {}

  /** Fills a scroller with the tools, and says on the sheet how the active one is used. */
  public ToolPalette(ScrolledComposite scroller, Board board) {
    this.board = board;
    column = createColumn(scroller);
    resources = JFaceResources.managerFor(column);

    board.domain().setDefaultTool(new Pointer());
    entry(
        SELECT,
        "Select",
        DiagramIcons.tool("select"),
        "Click, or drag a box round several",
        board.domain()::getDefaultTool);
    entry(
        PAN,
        "Pan",
        DiagramIcons.tool("pan"),
        "Drag the sheet. So do Space and the middle button.",
        Hand::new);
    heading("Network");
    adder('b', Kind.BUS, "Click, or drag to draw the bar");
    adder('l', Kind.LINE, "Click one bus and then another");
    adder('t', Kind.TRANSFORMER, "Click one bus and then another");
    adder('k', Kind.DC_LINK, "Click one bus and then another");
    heading("At a bus");
    adder('g', Kind.GENERATOR, "Click on or near a bus");
    adder('d', Kind.LOAD, "Click on or near a bus");
    adder('e', Kind.STORAGE, "Click on or near a bus");
    adder('s', Kind.SHUNT, "Click on or near a bus");
    heading("On the sheet");
    entry(
        'z',
        "Zone",
        DiagramIcons.element("zone"),
        "Drag a box round the buses of a new zone",
        () -> new ZoneTool(board));
    entry(
        'o',
        "Note",
        DiagramIcons.tool("note"),
        "Click where the note is to stand",
        () -> new NoteTool(board));
    scroller.setMinHeight(column.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    SceneCanvas canvas = board.canvas();
    new Navigation(canvas, () -> active == PAN);
    canvas.addListener(SWT.KeyDown, this::keyDown);
    canvas.addListener(SWT.KeyUp, event -> endSpace(event.character == ' '));
    canvas.addListener(SWT.FocusOut, event -> endSpace(true));
  }

  private static Composite createColumn(ScrolledComposite scroller) {
    Composite column = new Composite(scroller, SWT.NONE);
    column.setBackground(GcSurface.color(BACKGROUND));
    GridLayoutFactory.fillDefaults().margins(5, 6).spacing(0, 1).applyTo(column);
    scroller.setContent(column);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(28);
    return column;
  }

  /** Takes up the selection tool. */
  public void select() {
    choose(SELECT);
  }

  /** In a narrow editor the tools give up their names, which stay in their tooltips. */
  public void setCompact(boolean compact) {
    if (compact == this.compact) {
      return;
    }
    this.compact = compact;
    for (Control child : column.getChildren()) {
      ((CLabel) child).setText(compact ? "" : (String) child.getData());
    }
    ((GridData) column.getParent().getLayoutData()).widthHint =
        column.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x;
    column.getParent().requestLayout();
  }

  private void heading(String text) {
    CLabel label = new CLabel(column, SWT.NONE);
    label.setText(text);
    label.setData(text);
    label.setMargins(6, 10, 6, 2);
    label.setFont(
        resources.create(
            FontDescriptor.createFrom(label.getFont()).increaseHeight(-1).withStyle(SWT.BOLD)));
    label.setForeground(GcSurface.color(Palette.MUTED));
    label.setBackground(GcSurface.color(BACKGROUND));
  }

  private void adder(char key, Kind kind, String help) {
    entry(
        key,
        kind.title(),
        DiagramIcons.of(kind),
        help + ". Shift adds several; Esc ends.",
        () ->
            kind.isLink()
                ? new LinkTool(board, kind)
                : kind.isInjection() ? new InjectionTool(board, kind) : new BusTool(board));
  }

  private void entry(
      char key, String text, ImageDescriptor icon, String help, Supplier<Tool> tool) {
    CLabel label = new CLabel(column, SWT.NONE);
    label.setText(text);
    label.setData(text);
    label.setImage(resources.create(icon));
    label.setToolTipText(text + " (" + Character.toUpperCase(key) + ")\n" + help);
    label.setMargins(6, 5, 10, 5);
    label.setForeground(GcSurface.color(Palette.INK));
    GridDataFactory.fillDefaults().applyTo(label);
    label.addListener(
        SWT.MouseDown,
        event -> {
          choose(key);
          board.canvas().setFocus();
        });
    label.addListener(SWT.MouseEnter, event -> tint(key, 0.08));
    label.addListener(SWT.MouseExit, event -> tint(key, 0));
    entries.put(key, new Entry(label, help, tool));
  }

  private void choose(char key) {
    Entry entry = entries.get(key);
    if (entry != null) {
      board.domain().setActiveTool(entry.tool().get());
      mark(key);
    }
  }

  private void mark(char key) {
    active = key;
    entries.keySet().forEach(each -> tint(each, 0));
    Entry entry = entries.get(key);
    if (entry != null && !board.canvas().isDisposed()) {
      board.canvas().setHint(key == SELECT ? "" : entry.help());
    }
  }

  private void tint(char key, double strength) {
    Entry entry = entries.get(key);
    if (entry != null && !entry.label().isDisposed()) {
      entry
          .label()
          .setBackground(
              GcSurface.color(BACKGROUND.mix(SceneCanvas.ACCENT, key == active ? 0.22 : strength)));
    }
  }

  private void keyDown(Event event) {
    if (event.character == ' ' && active != PAN && (event.stateMask & SWT.BUTTON_MASK) == 0) {
      beforeSpace = active;
      choose(PAN);
    } else if ((event.stateMask & (SWT.MODIFIER_MASK & ~SWT.SHIFT | SWT.BUTTON_MASK)) == 0) {
      choose(Character.toLowerCase(event.character));
    }
  }

  private void endSpace(boolean released) {
    if (released) {
      choose(beforeSpace);
      beforeSpace = 0;
    }
  }

  /** GEF returns to this tool by itself, after Escape or a finished element. */
  private final class Pointer extends SelectionTool {
    @Override
    public void activate() {
      super.activate();
      mark(SELECT);
    }

    @Override
    protected boolean handleMove() {
      board.canvas().setHovered(board.canvas().pick(board.at(getLocation())).map(Glyph::element));
      return super.handleMove();
    }

    @Override
    public void deactivate() {
      if (!board.canvas().isDisposed()) {
        board.canvas().setHovered(Optional.empty());
      }
      super.deactivate();
    }
  }

  /** Shows the hand and selects nothing, while the canvas's navigation does the panning. */
  private static final class Hand extends AbstractTool {
    Hand() {
      setDefaultCursor(Cursors.HAND);
    }

    @Override
    protected String getCommandName() {
      return "pan";
    }
  }
}
