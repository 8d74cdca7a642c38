package org.flowgate.ui.internal.comparison.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.run.Setup;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The options of an analysis. They are saved with every set-up, so that studies use them too. */
public final class AnalysisOptions {
  private final Analysis analysis;
  private final Composite body;
  private final List<OptionField> fields = new ArrayList<>();

  /** The grid gives the values that the fields suggest. */
  public AnalysisOptions(Composite parent, EditingSession session, Analysis analysis, Grid grid) {
    this.analysis = analysis;
    SetupEdits edits = new SetupEdits(session);
    body = Controls.box(parent, 1, Look.panel());
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 3).applyTo(body);
    Controls.paragraph(body, analysis.name(), Look.ink()).setFont(Look.bold());
    Controls.paragraph(body, analysis.description(), Look.muted());
    for (Option<?> option : analysis.options()) {
      fields.add(
          new OptionField(
              body,
              option,
              edits.currency(),
              option.suggestions(grid),
              text -> edits.setForAll(key(option), option, text)));
    }
  }

  public Composite control() {
    return body;
  }

  /** Shows the values among the options of a set-up. */
  public void show(Map<String, String> saved) {
    Map<String, String> own = new LinkedHashMap<>();
    analysis
        .options()
        .forEach(
            option -> own.put(option.id(), saved.getOrDefault(key(option), option.defaultText())));
    fields.forEach(field -> field.show(new Setup("", analysis.id(), own)));
  }

  private String key(Option<?> option) {
    return analysis.id() + "." + option.id();
  }
}
