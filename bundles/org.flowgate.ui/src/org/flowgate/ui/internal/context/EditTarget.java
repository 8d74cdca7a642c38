package org.flowgate.ui.internal.context;

/** A page or widget that the Edit menu and its shortcuts act on. */
@FunctionalInterface
public interface EditTarget {
  /** Carries out the verb, or does nothing where it makes no sense. */
  void perform(EditVerb verb);
}
