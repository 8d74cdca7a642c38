package org.flowgate.model.change;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;

/** The things among which a {@link Selector} chooses: those of a case, or of a snapshot. */
public interface Catalogue<T> {
  /** All things of a kind, which is a class of the model. */
  List<? extends T> all(EClass kind);

  String id(T thing);

  /** The things of a kind by id; the first of any that share one. */
  default Map<String, T> byId(EClass kind) {
    Map<String, T> byId = new HashMap<>();
    for (T thing : all(kind)) {
      byId.putIfAbsent(id(thing), thing);
    }
    return byId;
  }

  /**
   * Reads a field; empty if the kind has none of that name. A condition must hold for each value
   * that the reader gives, as for the zone at each end of a branch. A value is a Double, a Boolean
   * or a String, which is empty where nothing is stated.
   *
   * @param field in lower case, with only its letters, digits and points
   */
  Optional<Function<T, List<Object>>> reader(EClass kind, String field);

  /** Ends the message about an id that is not found. */
  default String scope() {
    return "";
  }
}
