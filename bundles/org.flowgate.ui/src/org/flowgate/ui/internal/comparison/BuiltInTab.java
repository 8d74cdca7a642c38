package org.flowgate.ui.internal.comparison;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.ResultTab;
import org.flowgate.ui.ShownResults;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.views.AnswersView;
import org.flowgate.ui.internal.comparison.views.AuditView;
import org.flowgate.ui.internal.comparison.views.ChartsView;
import org.flowgate.ui.internal.comparison.views.DetailsView;
import org.flowgate.ui.internal.comparison.views.DiagramsView;
import org.flowgate.ui.internal.comparison.views.MapsView;
import org.flowgate.ui.internal.comparison.views.NetworkView;
import org.flowgate.ui.internal.comparison.views.OverviewView;
import org.flowgate.ui.internal.comparison.views.PricesView;
import org.flowgate.ui.internal.comparison.views.ResultView;
import org.flowgate.ui.internal.comparison.views.SummaryView;
import org.flowgate.ui.internal.comparison.views.VariantsView;
import org.flowgate.ui.internal.comparison.views.WinnersView;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.extensions.CaseHandle;

/**
 * Contributes one of Flowgate's own views of results, named after a colon in {@code plugin.xml}.
 */
public final class BuiltInTab implements ResultTab, IExecutableExtension {
  private String name = "";
  private Optional<ResultView> view = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    name = String.valueOf(data);
  }

  @Override
  public Control createControl(Composite parent, OpenCase openCase) {
    view = Optional.of(create(parent, CaseHandle.contextOf(openCase)));
    return view.get();
  }

  private ResultView create(Composite parent, CaseContext context) {
    return switch (name) {
      case "overview" -> new OverviewView(parent, context);
      case "summary" -> new SummaryView(parent, context);
      case "diagrams" -> new DiagramsView(parent, context);
      case "maps" -> new MapsView(parent);
      case "charts" -> new ChartsView(parent);
      case "winners" -> new WinnersView(parent, context);
      case "answers" -> new AnswersView(parent, context);
      case "variants" -> new VariantsView(parent, context);
      case "prices" -> new PricesView(parent, context);
      case "congestion" -> new NetworkView(parent, context);
      case "details" -> new DetailsView(parent, context);
      case "audit" -> new AuditView(parent, context, Comparer.of(context)::setAuditOutages);
      default -> throw new IllegalArgumentException("There is no view " + name);
    };
  }

  @Override
  public void show(ShownResults results) {
    view.ifPresent(created -> created.show(((Presented) results).shown()));
  }
}
