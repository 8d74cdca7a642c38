package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.CaseEditor;

/** Works the diagram page of an editor, in the units of the diagram. */
final class Sheet {
  final CaseEditor editor;
  final Case model;
  final SceneCanvas canvas;

  Sheet(CaseEditor editor) {
    this.editor = editor;
    model = editor.context().session().model();
    canvas = Driver.find(editor.diagram().control(), SceneCanvas.class, any -> true);
    Driver.waitUntil(
        "the diagram",
        () -> canvas.getSize().x > 1 && diagram().busCount() == model.getBuses().size());
    onUi(() -> canvas.camera().look(diagram().bounds().centre(), 0.7));
  }

  static Sheet example(String name) {
    return new Sheet(Driver.open(Driver.example(name)));
  }

  OneLine diagram() {
    return ui(() -> editor.diagram().oneLine());
  }

  Glyph glyph(EObject element) {
    return diagram().glyph(element).orElseThrow();
  }

  /** The element of a kind with an id. */
  Glyph glyph(Kind kind, String id) {
    return diagram().glyphs().stream()
        .filter(each -> each.kind() == kind && each.caption().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  List<EObject> selection() {
    return ui(() -> editor.context().selection().get());
  }

  /** The case as it would be saved. */
  String text() {
    return ui(
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          CaseFiles.save(model, out);
          return out.toString(StandardCharsets.UTF_8);
        });
  }

  /** Takes a tool from the palette, and clicks with it at each point. */
  void draw(String tool, Point... points) {
    Driver.click(
        Driver.find(
            editor.diagram().control(), CLabel.class, label -> tool.equals(label.getData())),
        5,
        5);
    Stream.of(points).forEach(this::click);
  }

  void click(Point point) {
    click(point, SWT.NONE);
  }

  void click(Point point, int modifiers) {
    mouse(SWT.MouseMove, point, 0, modifiers);
    mouse(SWT.MouseDown, point, 1, modifiers);
    mouse(SWT.MouseUp, point, 1, modifiers | SWT.BUTTON1);
  }

  void doubleClick(Point point) {
    click(point);
    mouse(SWT.MouseDown, point, 1, SWT.NONE);
    mouse(SWT.MouseDoubleClick, point, 1, SWT.NONE);
    mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
  }

  void drag(Point from, Point to) {
    hold(from, to);
    release(to);
  }

  /** Presses the button, with no move after it. */
  void press(Point point) {
    mouse(SWT.MouseMove, point, 0, SWT.NONE);
    mouse(SWT.MouseDown, point, 1, SWT.NONE);
  }

  /** Drags without letting go. */
  void hold(Point from, Point to) {
    press(from);
    mouse(SWT.MouseMove, from.plus(to).times(0.5), 0, SWT.BUTTON1);
    mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
  }

  void release(Point point) {
    mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
  }

  void key(int keyCode) {
    Driver.key(canvas, keyCode);
  }

  void perform(EditVerb verb) {
    onUi(
        () ->
            editor
                .diagram()
                .action(
                    verb == EditVerb.SELECT_ALL
                        ? "selectAll"
                        : verb.name().toLowerCase(Locale.ROOT))
                .run());
  }

  /** Renames the selection in place. */
  void rename(String name) {
    key(SWT.F2);
    enter(name);
  }

  /** Types into the box that is open on the sheet, and presses Enter. */
  void enter(String text) {
    onUi(
        () ->
            Driver.all(canvas, Text.class)
                .forEach(
                    box -> {
                      box.setText(text);
                      box.notifyListeners(SWT.DefaultSelection, new Event());
                    }));
  }

  /** Chooses from the context menu by the first words of each entry, if it is there and enabled. */
  void menu(String... path) {
    onUi(() -> choose(canvas.getMenu(), List.of(path)));
  }

  private static void choose(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      if (item.getText().startsWith(path.get(0)) && item.getEnabled()) {
        if (path.size() == 1) {
          item.notifyListeners(SWT.Selection, new Event());
        } else {
          choose(item.getMenu(), path.subList(1, path.size()));
        }
        return;
      }
    }
  }

  private void mouse(int type, Point point, int button, int stateMask) {
    Point pixel = ui(() -> canvas.view().toScreen(point)).snapped(1);
    Driver.mouse(canvas, type, (int) pixel.x(), (int) pixel.y(), button, stateMask);
  }
}
