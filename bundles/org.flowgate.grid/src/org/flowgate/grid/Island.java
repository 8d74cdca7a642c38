package org.flowgate.grid;

import java.util.List;

/**
 * Buses joined by branches. DC links do not join islands.
 *
 * @param buses in rising order
 * @param reference the bus that holds the angle and takes up any imbalance
 */
public record Island(int index, List<Integer> buses, int reference) {}
