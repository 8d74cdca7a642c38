package org.flowgate.drawing.oneline;

/**
 * One line of a legend: a sample element and what it means.
 *
 * @param kind the kind of the sample
 * @param mark the mark that the sample carries
 * @param text the meaning
 */
public record LegendKey(Kind kind, Mark mark, String text) {}
