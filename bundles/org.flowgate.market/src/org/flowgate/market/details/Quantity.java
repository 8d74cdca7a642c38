package org.flowgate.market.details;

/** The heading of a column or an axis. The unit is empty where there is none. */
public record Quantity(String label, String unit) {}
