package org.flowgate.io.internal.pypsa;

import java.util.Arrays;
import java.util.Optional;
import org.flowgate.model.file.CaseException;

/** One component of a network, such as a generator. */
record Part(Components kind, Frame frame, int row, String name) {
  /** A text attribute; empty if it has none. */
  String text(String attribute) {
    kind.use(attribute);
    String text = frame.text(row, attribute);
    return text.equals("nan") ? "" : text;
  }

  boolean isGiven(String attribute) {
    return !frame.text(row, attribute).isEmpty();
  }

  /** A static attribute, or PyPSA's default for it. */
  double number(String attribute, double standard) throws CaseException {
    kind.use(attribute);
    double value = frame.number(row, attribute);
    return Double.isNaN(value) ? standard : value;
  }

  boolean is(String attribute) throws CaseException {
    return number(attribute, 0) != 0;
  }

  /** An attribute that may vary: a value for each snapshot, or else a single one. */
  Course course(String attribute, double standard) throws CaseException {
    double constant = number(attribute, standard);
    Optional<double[]> series = Optional.ofNullable(kind.series(attribute).get(name));
    if (series.isEmpty()) {
      return Course.of(constant);
    }
    if (!Double.isNaN(standard) && Arrays.stream(series.get()).anyMatch(Double::isNaN)) {
      throw frame.error(
          row,
          "",
          "the series " + kind.table() + "-" + attribute + " lacks a value for '" + name + "'");
    }
    return new Course(series.get(), true);
  }

  /** PyPSA's result in the first snapshot that is read, if the network was solved. */
  double result(String attribute, double otherwise) throws CaseException {
    return Optional.ofNullable(kind.series(attribute).get(name))
        .map(values -> values[0])
        .filter(Double::isFinite)
        .orElse(otherwise);
  }

  CaseException error(String attribute, String cause) {
    return frame.error(row, attribute, cause);
  }
}
