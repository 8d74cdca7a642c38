package org.flowgate.drawing.oneline;

/** The kinds of element that a diagram shows. Ids are unique within a kind. */
public enum Kind {
  BUS("Bus"),
  LINE("Line"),
  TRANSFORMER("Transformer"),
  DC_LINK("DC link"),
  GENERATOR("Generator"),
  LOAD("Load"),
  SHUNT("Shunt");

  private final String title;

  Kind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether it runs between two buses. */
  public boolean isLink() {
    return this == LINE || this == TRANSFORMER || this == DC_LINK;
  }

  /** Whether it hangs on one bus. */
  public boolean isInjection() {
    return this != BUS && !isLink();
  }
}
