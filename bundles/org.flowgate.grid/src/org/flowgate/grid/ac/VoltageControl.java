package org.flowgate.grid.ac;

/** What the generators of a bus do about its voltage. */
public enum VoltageControl {
  /** Nothing: the reactive injection is given. */
  NONE,
  /** They hold the voltage at its set point. */
  HOLDING,
  /** They give all the reactive power they can, and the voltage is below the set point. */
  AT_MAX,
  /** They absorb all the reactive power they can, and the voltage is above the set point. */
  AT_MIN
}
