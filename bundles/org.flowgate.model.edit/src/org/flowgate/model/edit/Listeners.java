package org.flowgate.model.edit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Listeners that may come and go while they are being told. */
public final class Listeners<T> {
  private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

  public Subscription add(Consumer<T> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Tells everyone, even after one fails: the others would otherwise show a stale model. */
  public void tell(T event) {
    RuntimeException failure = null;
    for (Consumer<T> listener : listeners) {
      try {
        if (listeners.contains(listener)) {
          listener.accept(event);
        }
      } catch (RuntimeException e) {
        if (failure == null) {
          failure = e;
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
