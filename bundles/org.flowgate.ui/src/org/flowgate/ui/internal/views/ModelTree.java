package org.flowgate.ui.internal.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.internal.editor.NamedDiagrams;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.model.NamedDiagram;
import org.flowgate.model.Zone;
import org.flowgate.model.internal.Deletion;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.editor.ShowMenu;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.properties.ElementResults;
import org.flowgate.ui.internal.tables.AssignMenu;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** The tree of one case, with a filter. It is worked out in a job, and only while it is on show. */
public final class ModelTree extends Composite {
  private static final int PAUSE_MS = 150;
  private static final int MOST_MATCHES = 100;

  private final CaseEditor editor;
  private final CaseContext context;
  private final Text filter;
  private final TreeViewer viewer;
  private final LiveJob job = new LiveJob("The model tree", this);
  private final List<TreeEntry> roots = new ArrayList<>();
  private boolean stale = true;
  private boolean following;

  ModelTree(Composite parent, CaseEditor editor) {
    super(parent, SWT.NONE);
    this.editor = editor;
    context = editor.context();
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    filter =
        new Text(
            Controls.bar(this, 1, Look.paper()), SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
    filter.setMessage("Filter");
    filter.setToolTipText("Words of an id, a name, a kind, a technology or a voltage level");
    filter.addListener(SWT.Modify, event -> outdate());
    filter.addListener(SWT.DefaultSelection, event -> roots.stream().limit(1).forEach(this::open));
    viewer = new TreeViewer(this, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(viewer.getControl());
    TreeRows.install(viewer);
    viewer.setInput(roots);
    viewer.addSelectionChangedListener(event -> picked());
    viewer.addOpenListener(event -> chosen().stream().limit(1).forEach(this::open));
    MenuManager menu = Controls.liveMenu("", items -> ShowMenu.fill(items, context, subjects()));
    menu.addMenuListener(items -> AssignMenu.fill(items, context));
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    EditTargets.attach(this, this::perform);
    Controls.whileAlive(
        this,
        menu::dispose,
        context
            .session()
            .addListener(
                change -> {
                  if (!change.diagramOnly()
                      || change.changed().stream()
                          .anyMatch(each -> each instanceof Case || each instanceof NamedDiagram)) {
                    outdate();
                  }
                }),
        Comparer.of(context).watch(this::outdate),
        OverlayChooser.of(context).watch(this::outdate),
        context.onReveal(element -> select(pathTo(element, roots, TreePath.EMPTY, path -> true))),
        context.selection().watch(selection -> followSelection()));
  }

  private void outdate() {
    stale = true;
    catchUp();
  }

  void catchUp() {
    if (stale && isVisible()) {
      stale = false;
      String words = filter.getText().strip().toLowerCase(Locale.ROOT);
      Optional<Comparison> comparison = context.shared(Comparison.class).get();
      Optional<SchemeResult> lead =
          comparison.flatMap(all -> ElementResults.lead(all, OverlayChooser.of(context).choice()));
      TreeEntry waiting = waiting(comparison.isPresent());
      job.request(
          PAUSE_MS,
          () ->
              context
                  .session()
                  .read(
                      model -> {
                        List<TreeEntry> network = TreeEntries.network(model);
                        if (!words.isEmpty()) {
                          return matches(network, words);
                        }
                        List<TreeEntry> rows =
                            new ArrayList<>(TreeEntries.diagrams(model).stream().toList());
                        if (!model.getBranches().isEmpty()) {
                          rows.add(
                              lead.map(
                                      result ->
                                          TreeEntries.bottlenecks(
                                              model,
                                              result,
                                              comparison.orElseThrow().grid().currency()))
                                  .orElse(waiting));
                        }
                        rows.addAll(network);
                        return rows;
                      }),
          this::show);
    }
  }

  /**
   * What stands for the bottlenecks while there is no result. A run under way keeps the old ones.
   */
  private TreeEntry waiting(boolean hasRun) {
    boolean busy = Comparer.of(context).isBusy();
    List<TreeEntry> old =
        roots.stream()
            .filter(root -> busy && root.key().equals(TreeEntries.BOTTLENECKS))
            .flatMap(root -> root.children().stream())
            .toList();
    return TreeEntry.folder(
        "run",
        TreeEntries.BOTTLENECKS,
        busy ? "running…" : hasRun ? "no result" : "click to find",
        old);
  }

  /** Whole words come first, so that "12" finds bus 12 before bus 512. */
  private static List<TreeEntry> matches(List<TreeEntry> network, String query) {
    List<String> words = List.of(query.split("\\s+"));
    Function<TreeEntry, String> text =
        row -> (row.icon() + " " + row.label() + " " + row.note()).toLowerCase(Locale.ROOT);
    Set<Object> seen = new HashSet<>();
    List<TreeEntry> found =
        network.stream()
            .flatMap(TreeEntry::all)
            .filter(
                row ->
                    row.subject().isPresent()
                        && words.stream().allMatch(text.apply(row)::contains)
                        && seen.add(row.key()))
            .sorted(
                Comparator.comparing(
                        (TreeEntry row) ->
                            Collections.disjoint(
                                List.of(row.label().toLowerCase(Locale.ROOT).split(" ")),
                                words.subList(words.size() - 1, words.size())))
                    .thenComparing(row -> row.children().isEmpty()))
            .toList();
    List<TreeEntry> rows = new ArrayList<>(found.subList(0, Math.min(MOST_MATCHES, found.size())));
    if (found.size() != rows.size() || found.isEmpty()) {
      rows.add(
          TreeEntry.folder(
              "",
              found.isEmpty() ? "No match" : "Type more to narrow it down",
              found.isEmpty() ? "" : found.size() + " match",
              List.of()));
    }
    return rows;
  }

  private void show(List<TreeEntry> fresh) {
    List<TreeEntry> old = List.copyOf(roots);
    roots.clear();
    roots.addAll(fresh);
    following = true;
    if (old.stream()
        .map(TreeEntry::key)
        .toList()
        .equals(fresh.stream().map(TreeEntry::key).toList())) {
      IntStream.range(0, old.size())
          .filter(i -> !old.get(i).equals(fresh.get(i)))
          .forEach(i -> viewer.refresh(fresh.get(i)));
    } else {
      viewer.refresh();
    }
    for (TreeEntry root : fresh) {
      boolean wasBare =
          old.stream()
              .noneMatch(each -> each.key().equals(root.key()) && !each.children().isEmpty());
      boolean isZone = root.subject().filter(Zone.class::isInstance).isPresent();
      if (wasBare
          && (isZone
              ? fresh.size() <= 4
              : Set.of(TreeEntries.DIAGRAMS, TreeEntries.BOTTLENECKS).contains(root.key()))) {
        viewer.setExpandedState(root, true);
      }
    }
    following = false;
    followSelection();
  }

  private List<TreeEntry> chosen() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(TreeEntry.class::cast).toList();
  }

  private List<EObject> subjects() {
    return chosen().stream().flatMap(row -> row.subject().stream()).distinct().toList();
  }

  private void picked() {
    if (following) {
      return;
    }
    List<EObject> subjects = subjects();
    if (!subjects.isEmpty()) {
      context.selection().set(subjects);
    } else if (chosen().size() == 1 && chosen().get(0).children().isEmpty()) {
      open(chosen().get(0));
    }
  }

  private void open(TreeEntry row) {
    if (row.subject().isPresent()) {
      editor.showOnDiagram(row.subject().stream().toList());
    } else if (row.key() instanceof NamedDiagram || row.key().equals(NamedDiagrams.WHOLE)) {
      editor.show(Pages.DIAGRAM);
      editor
          .diagram()
          .diagrams()
          .show(row.key() instanceof NamedDiagram named ? Optional.of(named) : Optional.empty());
    } else if (row.key().equals(TreeEntries.BOTTLENECKS) && row.children().isEmpty()) {
      OverlayChooser.of(context).showResults();
    } else {
      viewer.setExpandedState(row, !viewer.getExpandedState(row));
    }
  }

  /** A single element is marked if its folder is open. Opening others would make the tree jump. */
  private void followSelection() {
    List<EObject> selection = context.selection().get();
    if (isVisible() && !selection.equals(subjects())) {
      select(
          selection.size() == 1
              ? pathTo(selection.get(0), roots, TreePath.EMPTY, viewer::getExpandedState)
              : Optional.empty());
    }
  }

  private void select(Optional<TreePath> path) {
    following = true;
    viewer.setSelection(path.map(TreeSelection::new).orElse(TreeSelection.EMPTY), true);
    following = false;
  }

  private static Optional<TreePath> pathTo(
      EObject element, List<TreeEntry> rows, TreePath above, Predicate<TreePath> isOpen) {
    for (TreeEntry row : rows) {
      Optional<TreePath> found =
          row.key() == element
              ? Optional.of(above.createChildPath(row))
              : row.children().isEmpty() || !isOpen.test(above.createChildPath(row))
                  ? Optional.empty()
                  : pathTo(element, row.children(), above.createChildPath(row), isOpen);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private void perform(EditVerb verb) {
    List<EObject> subjects = subjects();
    if (verb == EditVerb.FIND) {
      filter.setFocus();
      filter.selectAll();
    } else if (verb == EditVerb.DELETE) {
      context
          .session()
          .execute("Delete", () -> Deletion.delete(context.session().model(), subjects));
    }
  }
}
