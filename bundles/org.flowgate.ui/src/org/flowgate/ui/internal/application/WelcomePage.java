package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.help.Manual;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Icons;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** What a start without a case shows: ways to begin, the recent files and the examples. */
final class WelcomePage {
  private static final int START_WIDTH = 270;
  private static final int CARD_WIDTH = 264;
  private static final int PICTURE_HEIGHT = 150;

  private final Composite root;
  private final Composite recent;
  private final VerticalScroller scroller;
  private final Composite gallery;

  WelcomePage(Composite parent) {
    root = Controls.box(parent, 3, Look.paper());
    Composite start = Controls.box(root, 1, Look.panel());
    GridDataFactory.fillDefaults().grab(false, true).hint(START_WIDTH + 56, 100).applyTo(start);
    GridLayoutFactory.fillDefaults().margins(28, 28).spacing(0, 8).applyTo(start);
    Controls.label(start, "", Look.ink()).setImage(Icons.image("logo"));
    Controls.label(start, "Flowgate", Look.ink()).setFont(Look.font(12, SWT.BOLD));
    Controls.paragraph(
        start,
        "What does each way of managing congestion dispatch, what does it cost, and who pays?",
        Look.muted());
    heading(start, "Start");
    link(start, "Take a short tour", "Seven steps through an example", Tour::start);
    link(start, "Draw a new case", "An empty diagram", Editors::openNew);
    link(start, "Open a case…", "A .flowgate file", FileActions::open);
    link(
        start,
        "Import MATPOWER, PSS/E or xlsx…",
        "A case in another format",
        FileActions::importFile);
    link(
        start,
        "Read the manual",
        "F1 opens the page for where you are",
        () -> Manual.open(Manual.CONTENTS));
    heading(start, "Recent");
    recent = Controls.across(Controls.box(start, 1, Look.panel()));
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(recent);
    showRecent(RecentFiles.files());
    Controls.whileAlive(root, RecentFiles.watch(this::showRecent));
    Controls.rule(root, false);

    scroller = Controls.fill(new VerticalScroller(root));
    gallery = Controls.box(scroller, 1, Look.paper());
    GridLayoutFactory.fillDefaults().margins(32, 28).spacing(0, 6).applyTo(gallery);
    Controls.label(gallery, "Examples", Look.ink()).setFont(Look.font(4, SWT.BOLD));
    scroller.show(gallery);
    new LiveJob("Reading the examples", root).request(0, Example::all, this::showExamples);
  }

  Control control() {
    return root;
  }

  private void showRecent(List<Path> files) {
    Stream.of(recent.getChildren()).forEach(Control::dispose);
    for (Path file : files) {
      link(recent, String.valueOf(file.getFileName()), file.toString(), () -> Editors.open(file));
    }
    if (files.isEmpty()) {
      Controls.label(recent, "Nothing yet.", Look.muted());
    }
    root.layout(true, true);
  }

  private void showExamples(List<Example> examples) {
    Controls.paragraph(
        gallery,
        examples.isEmpty()
            ? "There is no examples folder beside the launcher."
            : "Each opens as a copy, so try anything. Its Compare page runs the schemes.",
        Look.muted());
    Composite cards = new Composite(gallery, SWT.NONE);
    cards.setBackground(Look.paper());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(CARD_WIDTH, SWT.DEFAULT)
        .indent(0, 12)
        .applyTo(cards);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(18).fill(true).applyTo(cards);
    examples.forEach(example -> card(cards, example));
    scroller.show(gallery);
  }

  private static void card(Composite parent, Example example) {
    Runnable open = () -> Editors.openExample(example.file());
    Composite border = Controls.box(parent, 1, Look.rule());
    border.setLayoutData(new RowData(CARD_WIDTH, SWT.DEFAULT));
    GridLayoutFactory.fillDefaults().margins(1, 1).spacing(0, 1).applyTo(border);
    DrawingCanvas picture = new DrawingCanvas(border);
    picture.setDrawing(example::thumbnail);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, PICTURE_HEIGHT).applyTo(picture);
    picture.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    picture.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && event.count == 1) {
            open.run();
          }
        });
    Composite caption = Controls.fill(Controls.box(border, 1, Look.panel()));
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 3).applyTo(caption);
    link(caption, example.name(), example.description(), open).setFont(Look.bold());
    Controls.paragraph(caption, example.summary(), Look.muted());
  }

  private static void heading(Composite parent, String text) {
    Label heading = Controls.label(parent, text, Look.ink());
    heading.setFont(Look.font(1, SWT.BOLD));
    GridDataFactory.swtDefaults().indent(0, 18).applyTo(heading);
  }

  private static Link link(Composite parent, String text, String tip, Runnable work) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + Controls.literal(text).replace('<', '‹') + "</a>");
    link.setToolTipText(Controls.literal(tip));
    link.setBackground(parent.getBackground());
    link.setLinkForeground(Look.accent());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    link.addListener(SWT.Selection, event -> work.run());
    return link;
  }
}
