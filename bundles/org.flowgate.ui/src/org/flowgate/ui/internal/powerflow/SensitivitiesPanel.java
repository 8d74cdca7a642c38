package org.flowgate.ui.internal.powerflow;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Wording;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.report.operation.SensitivityQuestions;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.views.ElementRefs;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Suggestions;

/** Three questions about a dispatch, each with the boxes that name its elements. */
final class SensitivitiesPanel extends AnalysisPanel {
  private static final int BOX_WIDTH = 110;

  private final Chooser question;
  private final Map<Question, Composite> boxes = new EnumMap<>(Question.class);
  private final Text branch;
  private final Text after;
  private final Text from;
  private final Text to;
  private final Text mw;
  private final Text lost;

  /** What the boxes held when the page last solved. */
  private List<String> asked = List.of();

  /** In the order of the list. */
  private enum Question {
    RELIEF,
    TRADE,
    OUTAGE
  }

  SensitivitiesPanel(Composite parent, CaseContext context) {
    super(parent, context, "The sensitivities");
    question =
        new Chooser(
            bar,
            "Question",
            List.of(
                "What relieves a branch?",
                "Where does a trade flow?",
                "What does an outage shift?"),
            this::ask);
    for (Question each : Question.values()) {
      Composite group = Controls.box(bar, 1, Look.paper());
      GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 0).applyTo(group);
      Controls.include(group, each == Question.RELIEF);
      boxes.put(each, group);
    }
    branch = box(Question.RELIEF, "Branch", "the fullest", model -> ids("", model.getBranches()));
    after = box(Question.RELIEF, "After losing", "nothing", SensitivitiesPanel::losable);
    from = box(Question.TRADE, "From", "bus, zone or unit", SensitivitiesPanel::places);
    to = box(Question.TRADE, "To", "bus, zone or unit", SensitivitiesPanel::places);
    mw =
        box(
            Question.TRADE,
            "MW",
            Wording.number(SensitivityQuestions.USUAL_TRADE_MW),
            model -> Stream.empty());
    GridDataFactory.swtDefaults().hint(BOX_WIDTH / 2, SWT.DEFAULT).applyTo(mw);
    lost = box(Question.OUTAGE, "Loss of", "the fullest branch", SensitivitiesPanel::losable);
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    Tools.button(tools, "Use Selection", "assign", "Asks the question of what is selected")
        .addListener(SWT.Selection, event -> useSelection());
    fill(ElementRefs.of(context.selection().get()));
    finish(55);
  }

  private Text box(
      Question of, String label, String whenEmpty, Function<Case, Stream<String>> choices) {
    Composite group = Objects.requireNonNull(boxes.get(of));
    Controls.label(group, label, Look.muted());
    Text box = Controls.selectingOnFocus(new Text(group, SWT.BORDER));
    box.setMessage(whenEmpty);
    box.setToolTipText(label + ": type it and press Enter. The Down key lists the choices.");
    GridDataFactory.swtDefaults().hint(BOX_WIDTH, SWT.DEFAULT).applyTo(box);
    Suggestions suggestions =
        new Suggestions(box, () -> choices.apply(context.session().model()).toList());
    box.addListener(SWT.DefaultSelection, event -> solveIfChanged());
    box.addListener(
        SWT.FocusOut,
        event -> {
          if (!suggestions.isOpen()) {
            solveIfChanged();
          }
        });
    suggestions.onAccepted(this::solveIfChanged);
    return box;
  }

  private static Stream<String> ids(String kind, List<? extends Element> elements) {
    return elements.stream().map(element -> kind + element.getId());
  }

  private static Stream<String> losable(Case model) {
    return Stream.of(
            ids("", model.getBranches()),
            ids("generator ", model.getGenerators()),
            ids("link ", model.getDcLinks()))
        .flatMap(each -> each);
  }

  private static Stream<String> places(Case model) {
    return Stream.of(
            ids("zone ", model.getZones()),
            ids("bus ", model.getBuses()),
            ids("generator ", model.getGenerators()))
        .flatMap(each -> each);
  }

  private Question chosen() {
    return Question.values()[question.index()];
  }

  private void ask() {
    boxes.forEach((each, group) -> Controls.include(group, each == chosen()));
    layout(true, true);
    solve();
  }

  private void useSelection() {
    fill(ElementRefs.of(context.selection().get()));
    solveIfChanged();
  }

  /**
   * Of two selected places, the first is where a trade starts. A single one fills the first empty
   * box.
   */
  private void fill(Set<ElementRef> selected) {
    for (ElementRef element : selected) {
      String name =
          switch (element.kind()) {
            case BRANCH -> element.id();
            case DC_LINK -> "link " + element.id();
            default -> element.kind().name().toLowerCase(Locale.ROOT) + " " + element.id();
          };
      boolean isBranch = element.kind() == ElementRef.Kind.BRANCH;
      if (chosen() == Question.RELIEF && isBranch) {
        branch.setText(name);
      } else if (chosen() == Question.OUTAGE) {
        lost.setText(name);
      } else if (chosen() == Question.TRADE && !isBranch) {
        boolean first =
            selected.size() > 1
                ? element.equals(selected.iterator().next())
                : from.getText().isBlank();
        (first ? from : to).setText(name);
      }
    }
  }

  private List<String> texts() {
    return Stream.of(branch, after, from, to, mw, lost).map(box -> box.getText().strip()).toList();
  }

  private void solveIfChanged() {
    if (!asked.equals(texts())) {
      solve();
    }
  }

  @Override
  FlowAnalysis analysis() {
    asked = texts();
    String first =
        (chosen() == Question.RELIEF ? branch : chosen() == Question.TRADE ? from : lost).getText();
    String second = (chosen() == Question.RELIEF ? after : to).getText();
    String size = mw.getText().strip();
    return switch (chosen()) {
      case RELIEF ->
          (point, progress, remarks) ->
              Optional.of(SensitivityQuestions.relief(point, first, second));
      case OUTAGE ->
          (point, progress, remarks) -> Optional.of(SensitivityQuestions.outage(point, first));
      case TRADE ->
          (point, progress, remarks) -> {
            double tradedMw =
                size.isEmpty()
                    ? SensitivityQuestions.USUAL_TRADE_MW
                    : size.matches("\\d{1,9}(\\.\\d*)?") ? Double.parseDouble(size) : 0;
            if (tradedMw > 0) {
              return Optional.of(SensitivityQuestions.trade(point, first, second, tradedMw));
            }
            remarks.add(
                new Remark(
                    "The size of the trade must be a number above 0, not '" + size + "'.",
                    Tone.BAD));
            return Optional.empty();
          };
    };
  }
}
