package org.flowgate.market.result;

import org.flowgate.model.change.Variant;

/** What the set-ups of a comparison gave on one variant of its case. */
public final class VariantResult {
  private final Variant variant;
  private final Comparison comparison;

  public VariantResult(Variant variant, Comparison comparison) {
    this.variant = variant;
    this.comparison = comparison;
  }

  public Variant variant() {
    return variant;
  }

  /** On the variant's own grid, whose indices need not be those of the base case. */
  public Comparison comparison() {
    return comparison;
  }
}
