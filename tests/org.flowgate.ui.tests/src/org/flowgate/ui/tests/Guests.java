package org.flowgate.ui.tests;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.flowgate.market.ElementRef;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.ResultTab;
import org.flowgate.ui.ShownResults;

/** What this bundle contributes to the window, on the public API alone. */
public final class Guests {
  private Guests() {}

  /** Counts the buses, and what is selected. */
  public static final class CountingPage implements CasePage {
    @Override
    public Control createControl(Composite parent, OpenCase openCase) {
      Label label = new Label(parent, SWT.NONE);
      Runnable count =
          () ->
              label.setText(
                  openCase.model().getBuses().size()
                      + " buses, "
                      + openCase.selection().size()
                      + " selected");
      openCase.onEdit(count);
      openCase.onSelection(count);
      count.run();
      return label;
    }
  }

  /** Cannot be shown. */
  public static final class FaultyPage implements CasePage {
    @Override
    public Control createControl(Composite parent, OpenCase openCase) {
      throw new IllegalStateException("out of ink");
    }
  }

  /** Names the first result. */
  public static final class FirstResultTab implements ResultTab {
    private Label label;

    @Override
    public Control createControl(Composite parent, OpenCase openCase) {
      label = new Label(parent, SWT.NONE);
      return label;
    }

    @Override
    public void show(ShownResults results) {
      label.setText("First: " + results.comparison().results().get(0).label());
    }
  }

  /** Writes the number of buses beside bus 1. */
  public static final class CountingOverlay implements DiagramOverlay {
    @Override
    public Map<String, Consumer<Markings>> offers(OpenCase openCase) {
      int count = openCase.model().getBuses().size();
      return Map.of(
          "Bus count",
          markings -> markings.label(new ElementRef(ElementRef.Kind.BUS, "1"), "of " + count, ""));
    }
  }
}
