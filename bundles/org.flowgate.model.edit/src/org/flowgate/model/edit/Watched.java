package org.flowgate.model.edit;

import java.util.Objects;
import java.util.function.Consumer;

/** A value that tells its watchers when it changes. Use it from one thread. */
public final class Watched<T> {
  private final Listeners<T> watchers = new Listeners<>();
  private T value;

  /** Starts with the given value. */
  public Watched(T initial) {
    value = initial;
  }

  /** Returns the present value. */
  public T get() {
    return value;
  }

  /** Sets the value. An equal value is ignored, so two pages can follow each other. */
  public void set(T newValue) {
    if (!Objects.equals(value, newValue)) {
      value = newValue;
      watchers.tell(newValue);
    }
  }

  /** Calls the watcher with the present value after each later change. */
  public Subscription watch(Consumer<T> watcher) {
    return watchers.add(ignored -> watcher.accept(value));
  }
}
