package org.flowgate.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;

/**
 * A case that is open in the workbench. Clients do not implement it. Call it on the UI thread, but
 * for {@link #read}. Listeners are dropped when the case is closed.
 */
public interface OpenCase {
  /** The live model. Change it only inside {@link #edit}. */
  Case model();

  /** Reads the model from any thread. Edits wait meanwhile, so take what you need and return. */
  <T> T read(Function<Case, T> reader);

  /** Runs an edit as one undo step. An edit that throws is rolled back. */
  void edit(String label, Runnable edit);

  /** Calls the listener after each edit, undo and redo that changes more than the drawing. */
  void onEdit(Runnable listener);

  /** The selected elements, which all pages and views share. */
  List<EObject> selection();

  /** Replaces the selection. */
  void select(List<? extends EObject> elements);

  /** Calls the listener whenever the selection changes. */
  void onSelection(Runnable listener);

  /** Turns to the diagram, selects the elements and brings them into view. */
  void showOnDiagram(List<? extends EObject> elements);

  /** The latest comparison of the schemes, unless the case has changed since. */
  Optional<Comparison> comparison();

  /** Calls the listener whenever {@link #comparison} changes. */
  void onComparison(Runnable listener);

  /** Puts the overlay of this title on the diagram, or marks it afresh if it is there already. */
  void showOverlay(String title);
}
