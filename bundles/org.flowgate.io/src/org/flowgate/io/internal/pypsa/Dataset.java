package org.flowgate.io.internal.pypsa;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.model.file.CaseException;

/** The tables of a PyPSA network, however they are stored. */
public interface Dataset {
  /** An attribute of the whole network, such as {@code name}; empty if it has none. */
  String attribute(String name) throws CaseException;

  /** The names of the tables, such as {@code buses} and {@code snapshots}. */
  List<String> tables();

  /** A table of static attributes. */
  Optional<Frame> table(String name) throws CaseException;

  /** The attributes of a table that vary in time. */
  List<String> varying(String table);

  /** One varying attribute: for some components, a value in each snapshot, or NaN for none. */
  Map<String, double[]> series(String table, String attribute, Snapshots snapshots)
      throws CaseException;
}
