package org.flowgate.ui.internal.comparison.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The verdicts on a comparison, each on a card. They scroll rather than crowd out the results. */
public final class VerdictsPane extends Composite {
  private static final int MOST_PER_ROW = 4;
  private static final int MOST_HEIGHT = 225;
  private static final int GAP = 8;

  /** A card is as wide as if its text had this many more characters, so that none is a sliver. */
  private static final int SPARE_CHARACTERS = 50;

  private final VerticalScroller scroller;
  private final Composite rows;
  private List<Verdict> shown = List.of();
  private boolean expanded;

  public VerdictsPane(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(this);
    scroller = new VerticalScroller(this);
    rows = Controls.box(scroller, 1, Look.paper());
    GridLayoutFactory.fillDefaults().margins(GAP, GAP).spacing(GAP, GAP).applyTo(rows);
  }

  public void show(List<Verdict> verdicts) {
    if (verdicts.equals(shown)) {
      return;
    }
    shown = verdicts;
    createCards();
  }

  /** Faults, and as many others as fill a row: the first plain one, and those that stand out. */
  private List<Verdict> leading() {
    Optional<Verdict> firstPlain =
        shown.stream().filter(one -> one.tone() == Tone.PLAIN).findFirst();
    long faults = shown.stream().filter(one -> one.tone() == Tone.BAD).count();
    List<Verdict> kept =
        shown.stream()
            .sorted(
                Comparator.comparing((Verdict one) -> one.tone() != Tone.BAD)
                    .thenComparing(
                        one -> one.tone() == Tone.PLAIN && !firstPlain.equals(Optional.of(one))))
            .limit(Math.max(MOST_PER_ROW, faults + 2))
            .toList();
    return shown.stream().filter(kept::contains).toList();
  }

  private void createCards() {
    List<Verdict> leading = leading();
    List<Verdict> verdicts = expanded ? shown : leading;
    Arrays.stream(rows.getChildren()).forEach(Control::dispose);
    int count = verdicts.size();
    int lines = (count + MOST_PER_ROW - 1) / MOST_PER_ROW;
    for (int line = 0; line < lines; line++) {
      createRow(verdicts.subList(line * count / lines, (line + 1) * count / lines));
    }
    if (leading.size() < shown.size()) {
      Link more = new Link(rows, SWT.NONE);
      more.setBackground(Look.paper());
      more.setText(
          expanded ? "<a>Show fewer</a>" : "<a>Show all " + shown.size() + " verdicts</a>");
      more.addListener(
          SWT.Selection,
          event -> {
            expanded = !expanded;
            Background.later(
                getDisplay(),
                () -> {
                  if (!isDisposed()) {
                    createCards();
                  }
                });
          });
    }
    getParent().layout(true, true);
    scroller.show(rows);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    Point size = rows.computeSize(widthHint, SWT.DEFAULT, changed);
    return new Point(size.x, Math.min(size.y, expanded ? 2 * MOST_HEIGHT : MOST_HEIGHT));
  }

  private void createRow(List<Verdict> verdicts) {
    Composite row = Controls.box(rows, 1, Look.paper());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    int[] weights = verdicts.stream().mapToInt(v -> v.text().length() + SPARE_CHARACTERS).toArray();
    row.setLayout(new WeightedRow(weights, GAP));
    verdicts.forEach(verdict -> createCard(row, verdict));
  }

  private static void createCard(Composite row, Verdict verdict) {
    Color colour = Tones.colour(verdict.tone());
    boolean plain = verdict.tone() == Tone.PLAIN;
    Composite edge = Controls.box(row, 1, plain ? Look.tint(colour, 0.4) : colour);
    GridLayoutFactory.fillDefaults().extendedMargins(3, 0, 0, 0).applyTo(edge);
    Composite card = Controls.box(edge, 1, plain ? Look.panel() : Look.tint(colour, 0.08));
    Controls.fill(card);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 2).applyTo(card);
    Controls.paragraph(card, verdict.topic(), colour).setFont(Look.bold());
    Controls.paragraph(card, withUnitsAttached(verdict.text().replace('\n', ' ')), Look.ink());
  }

  /** A line must not break before a unit, nor after its slash. */
  private static String withUnitsAttached(String text) {
    return text.replaceAll("(?<=\\d|million) (?=\\p{Sc}|[MG]W|million)", "\u00a0")
        .replaceAll("(\\p{Sc}/)", "$1\u2060");
  }
}
