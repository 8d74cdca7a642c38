package org.flowgate.numerics.ldl;

/**
 * How many eigenvalues of a symmetric matrix have each sign.
 *
 * @param positive the number of positive eigenvalues
 * @param negative the number of negative eigenvalues
 * @param zero the number of eigenvalues too small to have a sign
 */
public record Inertia(int positive, int negative, int zero) {}
