package org.flowgate.ui.internal.editor;

import java.util.function.Function;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.comparison.ComparePage;
import org.flowgate.ui.internal.powerflow.PowerFlowPage;
import org.flowgate.ui.internal.study.StudyPage;
import org.flowgate.ui.internal.tables.TablesPage;

/** The pages of the case editor, in the order of their tabs. */
public enum PageKind {
  DIAGRAM("Diagram", "diagram", true, OneLinePage::new),
  TABLES("Tables", "tables", true, TablesPage::new),
  POWER_FLOW("Power flow", "power-flow", false, PowerFlowPage::new),
  COMPARE("Compare", "compare", false, ComparePage::new),
  STUDY("Study", "study", false, StudyPage::new);

  private final String title;
  private final String icon;
  private final boolean editsElements;
  private final Function<CaseContext, CasePage> factory;

  PageKind(
      String title, String icon, boolean editsElements, Function<CaseContext, CasePage> factory) {
    this.title = title;
    this.icon = icon;
    this.editsElements = editsElements;
    this.factory = factory;
  }

  public String title() {
    return title;
  }

  public String icon() {
    return icon;
  }

  /** Tells whether the properties of the selection are shown beside the page. */
  boolean editsElements() {
    return editsElements;
  }

  CasePage create(CaseContext context) {
    return factory.apply(context);
  }
}
