package org.flowgate.model.change;

import org.flowgate.model.Element;

/** Follows the changes to a case, for data that is kept elsewhere and must move with them. */
@FunctionalInterface
public interface ChangeObserver {
  /**
   * Tells that a change has written a field of an element. A flag counts as 0 or 1, and a value
   * that is no number as NaN.
   *
   * @param field the name of its column, however the change spells it
   */
  void changed(Element element, String field, Amendment change, double before, double after);
}
