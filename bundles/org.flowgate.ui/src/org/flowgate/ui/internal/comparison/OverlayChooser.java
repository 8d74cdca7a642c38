package org.flowgate.ui.internal.comparison;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.MarketOverlay;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.Watched;
import org.flowgate.report.content.StageChoice;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.PageKind;
import org.flowgate.ui.internal.widgets.Controls;

/**
 * The tool of the diagram editor that shows one scheme's result on the case, and follows reruns.
 */
public final class OverlayChooser extends ContributionItem {
  private static final String IDLE = "Results";

  private record Choice(String label, StageChoice stage) {
    String title() {
      return stage == StageChoice.OUTCOME ? label : label + ", market stage";
    }
  }

  private final DiagramPage page;
  private final Watched<Optional<Comparison>> comparison;
  private final Latest marking;
  private Optional<Choice> choice = Optional.empty();
  private Optional<ToolItem> tool = Optional.empty();

  private OverlayChooser(DiagramPage page, CaseContext context) {
    this.page = page;
    comparison = context.shared(Comparison.class);
    marking = new Latest(page.control());
  }

  /** Adds the tool to the page's tool bar. */
  public static void addTo(DiagramPage page, CaseContext context) {
    OverlayChooser chooser = new OverlayChooser(page, context);
    page.toolBar().add(new Separator());
    page.toolBar().add(chooser);
    page.toolBar().update(true);
    Controls.whileAlive(
        page.control(), chooser.comparison.watch(latest -> chooser.choose(chooser.choice)));
  }

  @Override
  public void fill(@Nullable ToolBar bar, int index) {
    if (bar != null) {
      ToolItem item = Tools.button(bar, IDLE, "compare", "Show a scheme's prices and flows");
      Tools.dropDown(item, this::fillMenu);
      tool = Optional.of(item);
    }
  }

  private void fillMenu(Menu menu) {
    if (comparison.get().isEmpty()) {
      Tools.item(
          menu,
          "None Yet: Go to the Compare Page",
          () -> Editors.active().ifPresent(editor -> editor.show(PageKind.COMPARE)));
      return;
    }
    entry(menu, "None", Optional.empty());
    for (StageChoice stage : StageChoice.values()) {
      new MenuItem(menu, SWT.SEPARATOR);
      for (SchemeResult result : comparison.get().orElseThrow().results()) {
        boolean outcome = result.isSolved() || !result.causes().isEmpty();
        if (stage == StageChoice.OUTCOME ? outcome : result.stages().size() > 1) {
          Choice offered = new Choice(result.label(), stage);
          entry(menu, offered.title(), Optional.of(offered));
        }
      }
    }
  }

  private void entry(Menu menu, String text, Optional<Choice> offered) {
    MenuItem item = new MenuItem(menu, SWT.RADIO);
    item.setText(Controls.literal(text));
    item.setSelection(offered.equals(choice));
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            choose(offered);
          }
        });
  }

  /** The choice outlasts stale results, so that it returns with the next run. */
  private void choose(Optional<Choice> wanted) {
    choice = wanted;
    Optional<Comparison> latest = comparison.get();
    marking.compute(
        () -> wanted.flatMap(one -> latest.flatMap(all -> overlay(all, one))),
        overlay -> {
          page.setOverlay(overlay.orElse(Overlay.NONE));
          String title = overlay.isPresent() ? wanted.orElseThrow().title() : IDLE;
          tool.ifPresent(item -> retitle(item, title));
        });
  }

  private static void retitle(ToolItem item, String title) {
    item.setText(Controls.literal(title));
    // A tool bar hides an item that has outgrown it, until it is sized again.
    item.getParent().pack();
    item.getParent().requestLayout();
  }

  private static Optional<Overlay> overlay(Comparison comparison, Choice choice) {
    ColourScale scale = MarketOverlay.priceScale(comparison.results());
    return comparison.results().stream()
        .filter(result -> result.label().equals(choice.label()))
        .findFirst()
        .map(result -> choice.stage().overlay(comparison, result, scale));
  }
}
