package org.flowgate.study.store;

/**
 * The options of a study itself.
 *
 * @param runDownToZero whether generators may produce less than their minimum output
 * @param elementTables whether to write each period's values for every bus, unit and branch
 */
public record Settings(boolean runDownToZero, boolean elementTables) {
  public static final Settings DEFAULT = new Settings(false, true);
}
