package org.flowgate.study.profile;

import java.io.Serializable;

/**
 * One period of the profiles.
 *
 * @param label its start, such as {@code 2020-07-01T14:00}
 * @param mw the value of each {@link Target}
 */
public record Period(String label, double[] mw) implements Serializable {
  private static final long serialVersionUID = 1;
}
