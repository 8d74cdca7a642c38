package org.flowgate.io.internal.pypsa;

import org.flowgate.model.file.CaseException;

/** What a generator or link may give in each snapshot, and its size, all in MW. */
record OutputRange(Course lowest, Course highest, double size) {
  /** The scale turns the component's own unit into MW. A set point leaves no range. */
  static OutputRange of(PypsaImport network, Part part, double scale) throws CaseException {
    double size = network.size(part) * scale;
    Course fixed = network.fixedOutput(part).times(scale);
    return new OutputRange(
        part.course("p_min_pu", 0).times(size).with(fixed, OutputRange::unlessFixed),
        part.course("p_max_pu", 1).times(size).with(fixed, OutputRange::unlessFixed),
        size);
  }

  private static double unlessFixed(double limit, double fixed) {
    return Double.isNaN(fixed) ? limit : fixed;
  }
}
