package org.flowgate.model.edit;

/** A registered listener. */
@FunctionalInterface
public interface Subscription {
  /** Stops the notifications. */
  void close();
}
