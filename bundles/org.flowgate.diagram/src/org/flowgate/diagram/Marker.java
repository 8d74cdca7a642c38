package org.flowgate.diagram;

/**
 * A problem to be flagged on an element.
 *
 * @param error whether it is an error rather than a warning
 * @param message what the element's tooltip says about it
 */
public record Marker(boolean error, String message) {}
