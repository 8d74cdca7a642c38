package org.flowgate.numerics.program;

/**
 * The settings in which one attempt at a program differs from the next.
 *
 * @param far the stand-in for infinite bounds of linear variables
 * @param noise the share of a direction's largest entry below which a rate is taken for rounding,
 *     and so never becomes a pivot
 */
record Precautions(double far, double noise) {}
