package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** A few steps through an example, told in a banner above its pages. */
public final class Tour {
  private static final String EXAMPLE = "coast-and-city.flowgate";

  /** What is said, and what is done to show it. Each step stands on its own. */
  private record Step(String text, Consumer<CaseEditor> show) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(
              "This is a case: buses, the lines between them, and the generators and loads that bid into a market. The palette draws more, and the wheel zooms.",
              editor -> editor.show(Pages.DIAGRAM)),
          new Step(
              "The schemes have now run. Each bus shows its price, and the orange line is full, which is why prices differ. The button that names the scheme shows the others.",
              Tour::showResults),
          new Step(
              "The model tree lists the bottlenecks, and the buses by zone. Right-click a row and choose Show Neighbourhood for a small diagram around it: that is the way into a large grid.",
              editor -> {
                showResults(editor);
                Views.show(Views.MODEL);
              }),
          new Step(
              "The full line is selected. Raise its Rating in the properties and press Enter: the schemes run again, and the cost above the diagram follows. Undo takes it back.",
              Tour::selectBottleneck),
          new Step(
              "Tables edit many elements at once, and copy to and from a spreadsheet. View > Tables Below shows them together with the diagram.",
              editor -> editor.show(Pages.TABLES)),
          new Step(
              "Compare sets the schemes side by side: what each dispatches, what it costs and who pays. Double-click a row of any table to see its element on the diagram.",
              editor -> editor.show(Pages.COMPARE)),
          new Step(
              "A study runs the same schemes over many hours. That is the tour. Press F1 anywhere for the manual's page about it.",
              editor -> editor.show(Pages.STUDY)));

  private final CaseEditor editor;
  private final Composite banner;
  private final Label count;
  private final Label text;
  private final Button back;
  private final Button next;
  private int step;

  private Tour(CaseEditor editor) {
    this.editor = editor;
    banner = Controls.bar(editor.banners(), 5, Look.tint(Look.accent(), 0.14));
    count = Controls.label(banner, "", Look.accent());
    count.setFont(Look.bold());
    text = Controls.paragraph(banner, "", Look.ink());
    ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
    back = Controls.button(banner, "Back", () -> go(step - 1));
    next = Controls.button(banner, "Next", () -> go(step + 1));
    Controls.button(banner, "End", this::end);
  }

  /** Opens a copy of the example, and begins. */
  static void start() {
    Path file = Product.home().orElse(Path.of("")).resolve("examples").resolve(EXAMPLE);
    Background.run(
        "Opening the tour",
        () -> CaseDocument.example(file),
        document -> new Tour(Editors.show(document)).go(0));
  }

  private void go(int wanted) {
    step = wanted;
    count.setText(step + 1 + " of " + STEPS.size());
    text.setText(STEPS.get(step).text());
    back.setEnabled(step > 0);
    next.setEnabled(step < STEPS.size() - 1);
    editor.control().layout(new Control[] {text, count});
    STEPS.get(step).show().accept(editor);
  }

  private void end() {
    banner.dispose();
    editor.control().layout(true, true);
  }

  private static void showResults(CaseEditor editor) {
    editor.show(Pages.DIAGRAM);
    OverlayChooser.of(editor.context()).showResults();
  }

  private static void selectBottleneck(CaseEditor editor) {
    showResults(editor);
    Views.show(Views.PROPERTIES);
    editor.showOnDiagram(
        editor.context().session().model().getBranches().stream()
            .filter(
                branch ->
                    "1".equals(branch.getFrom().getId()) && "3".equals(branch.getTo().getId()))
            .toList());
  }
}
