package org.flowgate.ui.internal.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Listeners;
import org.flowgate.model.edit.Subscription;
import org.flowgate.model.edit.Watched;
import org.flowgate.model.validation.Problem;

/** What the pages of one open case share. Use it from the thread that edits. */
public final class CaseContext {
  private final EditingSession session;
  private final Watched<List<EObject>> selection = new Watched<>(List.of());
  private final Watched<List<Problem>> problems = new Watched<>(List.of());
  private final Listeners<EObject> revealers = new Listeners<>();
  private final Map<Class<?>, Watched<?>> slots = new HashMap<>();

  /** Creates the context. Deleted elements drop out of its selection by themselves. */
  public CaseContext(EditingSession session) {
    this.session = session;
    session.addListener(
        change -> {
          if (!change.removed().isEmpty()) {
            selection.set(
                selection.get().stream().filter(e -> !change.removed().contains(e)).toList());
          }
        });
  }

  /** Returns the session through which every edit goes. */
  public EditingSession session() {
    return session;
  }

  /** Returns the selected model elements, which are never diagram shapes. */
  public Watched<List<EObject>> selection() {
    return selection;
  }

  /** Returns the findings of the latest validation. */
  public Watched<List<Problem>> problems() {
    return problems;
  }

  /** Selects the element and asks the pages to scroll to it. */
  public void reveal(EObject element) {
    selection.set(List.of(element));
    revealers.tell(element);
  }

  /** Calls the listener for each {@link #reveal}. */
  public Subscription onReveal(Consumer<EObject> listener) {
    return revealers.add(listener);
  }

  /** Returns the slot in which pages hand each other a value, such as the latest comparison. */
  @SuppressWarnings("unchecked") // each slot is filed under the type of its value
  public <T> Watched<Optional<T>> shared(Class<T> type) {
    return (Watched<Optional<T>>)
        slots.computeIfAbsent(type, key -> new Watched<Optional<T>>(Optional.empty()));
  }
}
