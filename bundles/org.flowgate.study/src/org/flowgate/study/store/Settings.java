package org.flowgate.study.store;

/**
 * The options of a study itself.
 *
 * @param runDownToZero whether generators may produce less than their minimum output
 * @param elementTables whether to write each period's values for every bus, unit and branch
 * @param auditOutages whether every outcome is checked against each single branch outage
 */
public record Settings(
    boolean runDownToZero, boolean elementTables, boolean auditOutages, Windows windows) {
  public static final Settings DEFAULT = new Settings(false, true);

  /** With the default windows. */
  public Settings(boolean runDownToZero, boolean elementTables, boolean auditOutages) {
    this(runDownToZero, elementTables, auditOutages, Windows.DEFAULT);
  }

  /** Without the audit of outages. */
  public Settings(boolean runDownToZero, boolean elementTables) {
    this(runDownToZero, elementTables, false);
  }

  public Settings with(Windows others) {
    return new Settings(runDownToZero, elementTables, auditOutages, others);
  }
}
