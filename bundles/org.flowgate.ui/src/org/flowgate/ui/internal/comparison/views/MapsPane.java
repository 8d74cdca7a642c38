package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.drawing.Drawing;
import org.flowgate.report.answers.AnswerMaps;
import org.flowgate.report.answers.Answers;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The maps of a comparison or a study, side by side. Each can be exported from its context menu.
 */
public final class MapsPane extends Composite {
  private static final int LEAST_WIDTH = 300;
  private static final int GAP = 12;
  private static final String NEEDS =
      AnswerMaps.NEEDS + " File > Import > Bus Coordinates reads them from a table.";

  private final Latest latest = new Latest(this);
  private final Label note;
  private final VerticalScroller scroller;
  private final Composite tiles;

  private record Content(String note, List<Drawing> maps) {}

  /** Creates the empty pane. */
  public MapsPane(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    note = Controls.paragraph(Controls.bar(this, 1, Look.paper()), "", Look.muted());
    scroller = Controls.fill(new VerticalScroller(this));
    tiles =
        new Composite(scroller, SWT.NONE) {
          @Override
          public Point computeSize(int widthHint, int heightHint, boolean changed) {
            int width = Math.max(widthHint, LEAST_WIDTH);
            return new Point(width, place(width, false));
          }
        };
    tiles.setBackground(Look.paper());
    tiles.addListener(SWT.Resize, event -> place(tiles.getSize().x, true));
  }

  /** Draws the maps in a job, and then shows them. */
  public void show(Supplier<Answers> answers) {
    latest.compute(
        () -> {
          AnswerMaps maps = new AnswerMaps(answers.get());
          return new Content(
              maps.shown().isEmpty() ? NEEDS : maps.note(),
              maps.shown().stream().map(maps::titled).toList());
        },
        this::showContent);
  }

  private void showContent(Content content) {
    note.setText(Controls.literal(content.note()));
    Stream.of(tiles.getChildren()).forEach(Control::dispose);
    for (Drawing map : content.maps()) {
      DrawingCanvas canvas = new DrawingCanvas(tiles);
      canvas.setDrawing(map);
      Menu menu = new Menu(canvas);
      Tools.item(menu, "Export Picture…", () -> ResultExports.picture("Map", map));
      canvas.setMenu(menu);
    }
    layout(true, true);
    scroller.show(tiles);
    place(tiles.getSize().x, true);
  }

  /** The width at which a map and its key are in view together, if it can still be read then. */
  private int widthToFit(Control map) {
    double shape = (double) LEAST_WIDTH / map.computeSize(LEAST_WIDTH, SWT.DEFAULT).y;
    double fitting = shape * (scroller.getSize().y - GAP);
    return (int) Math.max(LEAST_WIDTH, Math.min(AnswerMaps.WIDTH, fitting));
  }

  /** Returns the height that the maps need in rows of a width. */
  private int place(int width, boolean move) {
    Control[] maps = tiles.getChildren();
    if (maps.length == 0) {
      return 0;
    }
    int wanted = widthToFit(maps[0]);
    int columns = Math.max(1, Math.min(maps.length, Math.round((float) width / (wanted + GAP))));
    int each = Math.max(1, Math.min(wanted, (width - GAP) / columns - GAP));
    int top = 0;
    int bottom = 0;
    for (int i = 0; i < maps.length; i++) {
      top = i % columns == 0 ? bottom : top;
      int height = maps[i].computeSize(each, SWT.DEFAULT).y;
      if (move) {
        maps[i].setBounds(GAP + i % columns * (each + GAP), top, each, height);
      }
      bottom = Math.max(bottom, top + height + GAP);
    }
    return bottom;
  }
}
