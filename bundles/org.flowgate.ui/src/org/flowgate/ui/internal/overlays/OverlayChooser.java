package org.flowgate.ui.internal.overlays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.edit.Subscription;
import org.flowgate.model.edit.Watched;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.extensions.CaseHandle;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.widgets.Controls;

/** The tool of the diagram editor that shows one of the offered overlays, and keeps it current. */
public final class OverlayChooser extends ContributionItem {
  private static final String IDLE = "Results";

  private final DiagramPage page;
  private final CaseContext context;
  private final Comparer comparer;
  private final Latest marking;
  private final Map<String, DiagramOverlay> sources = new HashMap<>();
  private Optional<ToolItem> tool = Optional.empty();

  /**
   * The title of the offer on show, or "". It outlasts stale results, and returns with new ones.
   */
  private final Watched<String> choice = new Watched<>("");

  /** Whether the schemes were run from this menu, so that the first outcome is to be shown. */
  private boolean awaitingRun;

  private OverlayChooser(DiagramPage page, CaseContext context) {
    this.page = page;
    this.context = context;
    comparer = Comparer.of(context);
    marking = new Latest(page.control());
  }

  /** Adds the tool to the page's tool bar. */
  public static void addTo(DiagramPage page, CaseContext context) {
    OverlayChooser chooser = new OverlayChooser(page, context);
    context.shared(OverlayChooser.class).set(Optional.of(chooser));

    page.toolBar().add(chooser);
    page.toolBar().update(true);
    Controls.whileAlive(
        page.control(),
        chooser.comparer.watch(chooser::refresh),
        context
            .session()
            .addListener(
                change -> {
                  if (!change.diagramOnly()) {
                    chooser.refresh();
                  }
                }));
  }

  /** Returns the tool of an open case. */
  public static OverlayChooser of(CaseContext context) {
    return context.shared(OverlayChooser.class).get().orElseThrow();
  }

  /** Returns the title of the overlay on show, or "". */
  public String choice() {
    return choice.get();
  }

  /** Calls the watcher whenever another overlay is chosen. */
  public Subscription watch(Runnable watcher) {
    return choice.watch(title -> watcher.run());
  }

  /** Shows the overlay of this title, or none for "". */
  public void choose(String title) {
    choice.set(title);
    awaitingRun = false;
    refresh();
  }

  /**
   * Shows the first scheme's outcome unless something is on show, running the schemes if need be.
   */
  public void showResults() {
    awaitingRun = choice.get().isEmpty();
    if (!comparer.isBusy() && context.shared(Comparison.class).get().isEmpty()) {
      comparer.run();
    }
    refresh();
  }

  /** Shows the first scheme's outcome if there is one already, and nothing else is on show. */
  public void showAnyResults() {
    if (context.shared(Comparison.class).get().isPresent()) {
      showResults();
    }
  }

  @Override
  public void fill(@Nullable ToolBar bar, int index) {
    if (bar != null) {
      ToolItem item =
          Tools.button(
              bar, IDLE, "compare", "Show a scheme's prices and flows, or another overlay");
      Tools.dropDown(item, this::fillMenu);
      tool = Optional.of(item);
    }
  }

  private void fillMenu(Menu menu) {
    entry(menu, "None", "");
    if (context.shared(Comparison.class).get().isEmpty()) {
      new MenuItem(menu, SWT.SEPARATOR);
      Tools.item(menu, "Run the Schemes", this::showResults);
    }
    for (Map<String, Consumer<Markings>> offers : offers()) {
      new MenuItem(menu, SWT.SEPARATOR);
      offers.keySet().forEach(title -> entry(menu, title, title));
    }
  }

  private void entry(Menu menu, String text, String title) {
    MenuItem item = new MenuItem(menu, SWT.RADIO);
    item.setText(Controls.literal(text));
    item.setSelection(title.equals(choice.get()));
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            choose(title);
          }
        });
  }

  private List<Map<String, Consumer<Markings>>> offers() {
    List<Map<String, Consumer<Markings>>> all = new ArrayList<>();
    for (Declared<DiagramOverlay> declared : Declared.at("overlays", DiagramOverlay.class)) {
      try {
        all.add(
            sources
                .computeIfAbsent(declared.id(), id -> declared.create())
                .offers(new CaseHandle(context)));
      } catch (RuntimeException | LinkageError failure) {
        String sentence = declared.explain(failure);
        sources.put(
            declared.id(),
            openCase -> Map.of(declared.title(), markings -> markings.headline(sentence)));
      }
    }
    all.removeIf(Map::isEmpty);
    return all;
  }

  private void refresh() {
    if (awaitingRun && !comparer.isBusy()) {
      awaitingRun = false;
      choice.set(
          new SchemeOverlays()
              .offers(new CaseHandle(context)).keySet().stream().findFirst().orElse(""));
      if (choice.get().isEmpty()) {
        show(
            Overlay.NONE,
            "",
            "No scheme has a result. "
                + comparer.errors().stream().findFirst().orElse("The Compare page says why."));
        return;
      }
    }
    Optional<Consumer<Markings>> offer =
        choice.get().isEmpty()
            ? Optional.empty()
            : offers().stream()
                .flatMap(each -> Stream.ofNullable(each.get(choice.get())))
                .findFirst();
    marking.drop();
    if (offer.isPresent()) {
      marking.compute(
          () -> marks(offer.get()), marks -> show(marks.overlay(), choice.get(), marks.headline()));
    } else if (choice.get().isEmpty()) {
      show(Overlay.NONE, "", awaitingRun ? "Running the schemes…" : "");
    } else if (context.shared(Comparison.class).get().isPresent()) {
      show(Overlay.NONE, "", choice.get() + " has no result now.");
    } else if (comparer.isBusy()) {
      page.setHeadline(choice.get() + ": running again…", false);
    } else {
      retitle(choice.get() + " (stale)");
      page.setHeadline(
          choice.get()
              + ", stale: the case has changed since. "
              + comparer.errors().stream().findFirst().orElse("Press F5 to run again."),
          true);
    }
  }

  private static OverlayMarks marks(Consumer<Markings> offer) {
    OverlayMarks marks = new OverlayMarks();
    try {
      offer.accept(marks);
    } catch (RuntimeException | LinkageError failure) {
      ILog.of(OverlayChooser.class).warn("An overlay failed", failure);
      marks = new OverlayMarks();
      marks.headline("It cannot be shown. " + Objects.toString(failure.getMessage(), ""));
    }
    return marks;
  }

  private void show(Overlay overlay, String title, String sentence) {
    page.setOverlay(overlay);
    page.setHeadline(
        title.isEmpty() || sentence.isEmpty() ? sentence : title + ": " + sentence, false);
    retitle(title.isEmpty() ? IDLE : title);
  }

  private void retitle(String title) {
    tool.filter(item -> !item.getText().equals(Controls.literal(title)))
        .ifPresent(
            item -> {
              item.setText(Controls.literal(title));
              // A tool bar hides an item that has outgrown it, until it is sized again.
              item.getParent().pack();
              item.getParent().requestLayout();
            });
  }
}
