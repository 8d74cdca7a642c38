package org.flowgate.market;

import java.util.List;

/**
 * One reason why there is no outcome.
 *
 * @param message a sentence that names the elements and the amount
 * @param elements what to highlight, the one that must give first
 * @param mw the shortfall, or how far the limit must give; NaN where it is not in MW
 */
public record Cause(String message, List<ElementRef> elements, double mw) {}
