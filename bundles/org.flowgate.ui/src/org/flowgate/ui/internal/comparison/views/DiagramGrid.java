package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.diagram.ViewLink;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.ElementRef;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.content.Headings;
import org.flowgate.report.table.Cell;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** One diagram for each scheme, with one colour scale and linked zoom, pan and selection. */
final class DiagramGrid extends Composite {
  private static final int HEADER_HEIGHT = 46;
  private static final int LABEL_ROOM = 30;
  private static final int MOST_BUSES_WITH_FIGURES = 30;

  private final CaseContext context;
  private final ViewLink link = new ViewLink();
  private final Composite tiles;

  /** Covers the tiles that the last row leaves over. */
  private final Composite filler;

  private final Label notice;
  private final DrawingCanvas legend;
  private final List<SchemeCard> cards = new ArrayList<>();
  private Optional<Content> content = Optional.empty();

  /** The diagram and overlays of some results, which take too long to make on the UI thread. */
  record Content(
      Shown shown,
      OneLine diagram,
      List<SchemeResult> results,
      List<Overlay> overlays,
      boolean isBrief) {
    /** Empty while the network is being laid out. */
    static Optional<Content> of(Shown shown, List<SchemeResult> results) {
      ColourScale scale = shown.stage().priceScale(results);
      Function<SchemeResult, Overlay> overlay =
          r -> shown.stage().overlay(shown.comparison(), r, scale);
      return shown
          .run()
          .source()
          .diagram()
          .map(
              diagram ->
                  new Content(
                      shown, diagram, results, results.stream().map(overlay).toList(), false));
    }

    /**
     * For small diagrams: only prices keep their figures, and what is at a limit if there is room.
     */
    Content brief() {
      return new Content(
          shown, diagram, results, overlays.stream().map(this::brief).toList(), true);
    }

    private Overlay brief(Overlay overlay) {
      boolean roomy = diagram.busCount() <= MOST_BUSES_WITH_FIGURES;
      Map<Overlay.Target, Mark> marks = new HashMap<>(overlay.marks());
      marks.replaceAll(
          (target, mark) ->
              target.kind() == Kind.BUS || roomy && mark.alert() != Mark.Alert.NONE
                  ? mark
                  : mark.withValue(""));
      return new Overlay(marks, overlay.scale(), overlay.keys());
    }
  }

  DiagramGrid(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    tiles = Controls.fill(new Composite(this, SWT.NONE));
    tiles.setBackground(Look.rule());
    filler = Controls.box(tiles, 1, Look.panel());
    notice = Controls.label(filler, "", Look.muted());
    notice.setLayoutData(new GridData(SWT.CENTER, SWT.CENTER, true, true));
    tiles.addListener(SWT.Resize, event -> place());
    Controls.rule(this, true);
    legend = Controls.across(new DrawingCanvas(this));
    link.addSelectionChangedListener(
        event -> {
          Set<ElementRef> refs = ElementRefs.of(event.getStructuredSelection().toList());
          context.selection().set(ElementRefs.find(context.session().model(), refs));
        });
    Controls.whileAlive(this, context.selection().watch(elements -> followSelection()));
  }

  void fit() {
    link.fit();
  }

  void revealSelection() {
    link.reveal(selectedCopies());
  }

  /** The height beyond which one row of diagrams would grow no larger. */
  int heightForOneRow(int width) {
    Box bounds = bounds();
    double tile = (double) width / Math.max(1, cards.size());
    int picture = (int) (tile * bounds.height() / Math.max(1, bounds.width()));
    return HEADER_HEIGHT + picture + LABEL_ROOM + legend.computeSize(width, SWT.DEFAULT).y;
  }

  void show(Optional<Content> fresh) {
    content = fresh;
    while (cards.size() > fresh.map(drawn -> drawn.results().size()).orElse(0)) {
      cards.remove(cards.size() - 1).dispose();
    }
    notice.setText(
        fresh.isEmpty() ? "The diagrams appear when the network has been laid out." : "");
    fresh.ifPresent(this::showCards);
    layout(true, true);
    place();
    followSelection();
  }

  private void showCards(Content fresh) {
    for (int i = 0; i < fresh.results().size(); i++) {
      if (i == cards.size()) {
        cards.add(new SchemeCard(tiles, link));
      }
      SchemeResult result = fresh.results().get(i);
      Cell headline = Headings.headline(fresh.shown().comparison(), result, fresh.shown().stage());
      cards.get(i).show(result, headline, fresh.diagram(), fresh.overlays().get(i));
    }
    Overlay keys = Overlay.legendOf(fresh.overlays());
    legend.setDrawing(
        (width, height) ->
            fresh.isBrief()
                ? DiagramLegend.strip(keys, width)
                : DiagramLegend.strip(fresh.diagram(), keys, width));
  }

  private void followSelection() {
    link.setSelection(new StructuredSelection(selectedCopies()));
  }

  /** The diagrams are drawn from a copy of the case, whose elements they need. */
  private List<EObject> selectedCopies() {
    Set<ElementRef> refs = ElementRefs.of(context.selection().get());
    return content
        .map(drawn -> ElementRefs.find(drawn.shown().run().source().model(), refs))
        .orElse(List.of());
  }

  private Box bounds() {
    return content.map(drawn -> drawn.diagram().bounds()).orElse(new Box(0, 0, 1, 1));
  }

  /** Takes the number of rows at which the diagrams come out largest. */
  private void place() {
    Point size = tiles.getSize();
    int count = cards.size();
    IntUnaryOperator columnsFor = rows -> (count + rows - 1) / rows;
    Box bounds = bounds();
    ToDoubleFunction<Integer> zoom =
        rows ->
            Math.min(
                size.x / (bounds.width() * columnsFor.applyAsInt(rows)),
                ((double) size.y / rows - HEADER_HEIGHT) / bounds.height());
    int rows =
        IntStream.rangeClosed(1, count).boxed().max(Comparator.comparingDouble(zoom)).orElse(1);
    int columns = columnsFor.applyAsInt(rows);
    Rectangle spare =
        Tiles.bounds(size, count % Math.max(1, columns), Math.max(1, columns), rows - 1, rows, 1);
    filler.setVisible(rows * columns != count || count == 0);
    filler.setBounds(spare.x, spare.y, size.x - spare.x, spare.height);
    for (int i = 0; i < count; i++) {
      cards.get(i).setBounds(Tiles.bounds(size, i % columns, columns, i / columns, rows, 1));
    }
  }
}
