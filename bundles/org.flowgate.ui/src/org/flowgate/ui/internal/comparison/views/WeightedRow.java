package org.flowgate.ui.internal.comparison.views;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Shares the width of a row by weight, and gives it the height of its tallest child. */
@NonNullByDefault({})
final class WeightedRow extends Layout {
  private static final int DEFAULT_WIDTH = 1000;

  private final int[] weights;
  private final int gap;

  WeightedRow(int[] weights, int gap) {
    this.weights = weights.clone();
    this.gap = gap;
  }

  @Override
  protected Point computeSize(Composite row, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? DEFAULT_WIDTH : widthHint;
    Control[] children = row.getChildren();
    int height = 0;
    for (int i = 0; i < children.length; i++) {
      height = Math.max(height, children[i].computeSize(share(i, width), SWT.DEFAULT, flush).y);
    }
    return new Point(width, height);
  }

  @Override
  protected void layout(Composite row, boolean flush) {
    Point size = row.getSize();
    Control[] children = row.getChildren();
    int x = 0;
    for (int i = 0; i < children.length; i++) {
      children[i].setBounds(x, 0, share(i, size.x), size.y);
      x += share(i, size.x) + gap;
    }
  }

  private int share(int child, int width) {
    int room = width - gap * (weights.length - 1);
    return Math.max(1, room * weights[child] / Arrays.stream(weights).sum());
  }
}
