package org.flowgate.diagram.internal.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.diagram.internal.canvas.GcSurface;
import org.flowgate.drawing.Palette;

/** The sentence above the sheet that says what its overlay shows. */
public final class Headline {
  private final Composite strip;
  private final Label label;
  private final GridData size = new GridData(SWT.FILL, SWT.TOP, true, false);
  private String sentence = "";

  /** Takes a cell of a grid, which has no height while there is nothing to say. */
  public Headline(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    size.heightHint = 0;
    strip.setLayoutData(size);
    GridLayoutFactory.fillDefaults().margins(10, 5).applyTo(strip);
    label = new Label(strip, SWT.WRAP);
    label.setForeground(GcSurface.color(Palette.INK));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
  }

  public String sentence() {
    return sentence;
  }

  public void show(String text, boolean warning) {
    if (!text.equals(sentence)) {
      sentence = text;
      Color paper =
          GcSurface.color(
              Palette.PAPER.mix(warning ? Palette.ORANGE : Palette.BLUE, warning ? 0.25 : 0.06));
      strip.setBackground(paper);
      label.setBackground(paper);
      label.setText(text.replace("&", "&&"));
      size.heightHint = text.isEmpty() ? 0 : SWT.DEFAULT;
      label.requestLayout();
    }
  }
}
