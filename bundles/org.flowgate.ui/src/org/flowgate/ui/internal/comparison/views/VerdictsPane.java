package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.widgets.Look;

/** The verdicts on a comparison, one a line. More than a few lines scroll. */
final class VerdictsPane extends StyledText {
  private static final int MOST_LINES = 6;
  private static final int MARGIN = 8;
  private static final int SPACING = 3;

  VerdictsPane(Composite parent) {
    super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    setAlwaysShowScrollBars(false);
    setCaret(null);
    setMargins(10, MARGIN, 10, MARGIN);
    setLineSpacing(SPACING);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(this);
  }

  void show(List<Verdicts.Verdict> verdicts) {
    setText("");
    for (Verdicts.Verdict verdict : verdicts) {
      append(getCharCount() == 0 ? "" : "\n");
      int start = getCharCount();
      append(verdict.sentence());
      setStyleRange(
          new StyleRange(
              start, verdict.topic().length() + 1, colour(verdict.tone()), null, SWT.BOLD));
    }
    requestLayout();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    Point size = super.computeSize(widthHint, heightHint, changed);
    int most = MOST_LINES * (getLineHeight() + SPACING) + 2 * MARGIN;
    return new Point(size.x, Math.min(size.y, most));
  }

  private static Color colour(Tone tone) {
    return switch (tone) {
      case GOOD -> Look.accent();
      case NOTICE -> Look.warning();
      case BAD -> Look.error();
      case PLAIN, HEADING -> Look.ink();
    };
  }
}
