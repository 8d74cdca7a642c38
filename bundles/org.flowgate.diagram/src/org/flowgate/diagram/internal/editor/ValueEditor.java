package org.flowgate.diagram.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.internal.canvas.GcSurface;
import org.flowgate.diagram.internal.canvas.View;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.DcLink;
import org.flowgate.model.Equipment;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Participant;
import org.flowgate.model.StepBid;
import org.flowgate.model.Storage;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.Forms;

/**
 * Edits the name or one figure of an element in a text box on the diagram, under a caption that
 * says which. Enter or leaving keeps the value; Escape does not.
 */
final class ValueEditor {
  private static final int WIDTH = 130;

  private final Board board;
  private final Glyph glyph;
  private final Field field;
  private final String original;
  private final Text text;
  private final Label caption;
  private boolean closed;

  private ValueEditor(Board board, Glyph glyph, Field field) {
    this.board = board;
    this.glyph = glyph;
    this.field = field;
    original =
        field.feature() == Literals.ELEMENT__NAME
            ? glyph.caption().label()
            : field.text(glyph.element());
    text = new Text(board.canvas(), SWT.BORDER | SWT.CENTER);
    caption = new Label(board.canvas(), SWT.CENTER);
  }

  static void rename(Board board, Equipment element) {
    open(board, element, Literals.ELEMENT__NAME);
  }

  /** Edits what a double click at a point means: the figure that is written there, or the name. */
  static void openAt(Board board, Equipment element, Point point) {
    View view = board.canvas().view();
    board
        .scene()
        .figureAt(point, view.zoom(), view.visible())
        .ifPresentOrElse(
            figure -> behind(figure, element).ifPresent(feature -> open(board, element, feature)),
            () -> rename(board, element));
  }

  /**
   * The value that a figure shows. A flow stands for its limit, and an output for the unit's size.
   */
  private static Optional<EStructuralFeature> behind(String figure, Equipment element) {
    if (element instanceof Participant unit && figure.endsWith("/MWh")) {
      return Optional.of(
          unit.getBid() instanceof StepBid
              ? Literals.STEP_BID__BLOCKS
              : Literals.QUADRATIC_BID__LINEAR);
    }
    if (element instanceof Bus) {
      return Optional.<EStructuralFeature>of(Literals.BUS__NOMINAL_KV)
          .filter(level -> figure.endsWith(" kV"));
    }
    if (element instanceof Branch branch) {
      // Any other line names an interface, which is not the branch's to edit.
      return Optional.<EStructuralFeature>of(
              branch.getLimitMw() < branch.getRatingMva()
                  ? Literals.BRANCH__LIMIT_MW
                  : Literals.BRANCH__RATING_MVA)
          .filter(limit -> figure.matches("[\\d.]+( MW| MVA|%)"));
    }
    if (element instanceof Participant unit) {
      return Optional.of(
          unit.getMaxMw() > 0 ? Literals.PARTICIPANT__MAX_MW : Literals.PARTICIPANT__FIXED_MW);
    }
    if (element instanceof Storage) {
      return Optional.of(
          figure.endsWith("MWh") ? Literals.STORAGE__ENERGY_MWH : Literals.STORAGE__DISCHARGE_MW);
    }
    return Optional.of(
        element instanceof DcLink ? Literals.DC_LINK__MAX_MW : Literals.SHUNT__SUSCEPTANCE_MVAR);
  }

  private static void open(Board board, Equipment element, EStructuralFeature feature) {
    board.canvas().reveal(List.of(element));
    Forms.fields(board.model(), element.eClass()).stream()
        .filter(field -> field.feature() == feature)
        .findFirst()
        .flatMap(
            field ->
                board.diagram().glyph(element).map(glyph -> new ValueEditor(board, glyph, field)))
        .ifPresent(ValueEditor::show);
  }

  private void show() {
    text.setText(original);
    text.selectAll();
    caption.setForeground(GcSurface.color(Palette.PAPER));
    check();
    board.canvas().camera().watch(text, this::place);
    text.addListener(SWT.Modify, event -> check());
    text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(() -> close(true)));
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          if (check()) {
            finish(true);
          }
        });
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            finish(false);
          }
        });
    text.setFocus();
  }

  private boolean check() {
    String objection = field.objection(glyph.element(), text.getText());
    caption.setText(
        (objection.isEmpty() ? field.caption().heading() : objection).replace("&", "&&"));
    caption.setBackground(GcSurface.color(objection.isEmpty() ? Palette.BLUE : Palette.VERMILION));
    place();
    return objection.isEmpty();
  }

  private void place() {
    View view = board.canvas().view();
    Point centre =
        view.toScreen(
            board
                .scene()
                .labelBox(glyph, view.zoom(), view.visible())
                .map(Box::centre)
                .orElse(glyph.centre()));
    int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
    var above = caption.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int top = Math.max(above.y, inside(centre.y(), height, view.height()));
    int width = Math.max(WIDTH, above.x + 12);
    text.setBounds(inside(centre.x(), WIDTH, view.width()), top, WIDTH, height);
    caption.setBounds(inside(centre.x(), width, view.width()), top - above.y, width, above.y);
  }

  private static int inside(double centre, int size, int room) {
    return (int) Math.max(0, Math.min(room - size, centre - size / 2.0));
  }

  private void finish(boolean keep) {
    close(keep);
    board.canvas().setFocus();
  }

  private void close(boolean keep) {
    if (closed || text.isDisposed()) {
      return;
    }
    closed = true;
    String value = text.getText().strip();
    boolean wanted =
        keep && glyph.element().eContainer() != null && !value.equals(original) && check();
    text.dispose();
    caption.dispose();
    if (wanted) {
      String label =
          field.feature() == Literals.ELEMENT__NAME ? "Rename" : "Set " + field.caption().label();
      board.edit(label, arrangement -> field.set(glyph.element(), value));
    }
  }
}
