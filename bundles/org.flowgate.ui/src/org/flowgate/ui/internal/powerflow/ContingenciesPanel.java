package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.operation.AskedElements;
import org.flowgate.report.operation.ContingencyReport;
import org.flowgate.report.operation.ContingencyRequest;
import org.flowgate.report.operation.ContingencyRequest.Model;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.context.CaseContext;

/** A contingency analysis. Selecting a row shows the grid after that outage. */
final class ContingenciesPanel extends AnalysisPanel {
  private static final List<String> USUAL_TITLES =
      List.of("Every branch", "Also generators and links");
  private static final List<String> USUAL_OUTAGES = List.of("n-1", AskedElements.ALL);
  private static final List<Model> MODELS = List.of(Model.AUTOMATIC, Model.DC, Model.AC, Model.AC);

  private final Chooser outages;
  private final Chooser model;
  private List<String> lists = List.of();

  ContingenciesPanel(Composite parent, CaseContext context) {
    super(parent, context, "The contingency analysis");
    outages = new Chooser(bar, "Outages", USUAL_TITLES, this::solve);
    model =
        new Chooser(
            bar, "Model", List.of("Automatic", "DC", "AC", "AC, reactive limits"), this::solve);
    finish(55);
  }

  void cameToFront() {
    offerLists();
    catchUp();
  }

  private void offerLists() {
    lists =
        context.session().model().getContingencyLists().stream()
            .map(list -> Objects.toString(list.getId(), ""))
            .toList();
    outages.setEntries(
        Stream.concat(USUAL_TITLES.stream(), lists.stream().map(id -> "List " + id)).toList());
  }

  @Override
  String overview() {
    return "The worst outage for each element. Select a row to see the grid after its outage.";
  }

  @Override
  FlowAnalysis analysis() {
    offerLists();
    String named =
        Stream.concat(USUAL_OUTAGES.stream(), lists.stream()).toList().get(outages.index());
    ContingencyRequest request =
        new ContingencyRequest(
            List.of(named), MODELS.get(model.index()), model.index() == MODELS.size() - 1, false);
    return (point, progress, remarks) ->
        Optional.of(ContingencyReport.of(point, request, progress));
  }
}
