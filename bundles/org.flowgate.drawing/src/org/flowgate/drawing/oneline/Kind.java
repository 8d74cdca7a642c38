package org.flowgate.drawing.oneline;

import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Equipment;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Load;
import org.flowgate.model.Storage;

/** The kinds of element that a diagram shows. Ids are unique within a kind. */
public enum Kind {
  BUS("Bus"),
  LINE("Line"),
  TRANSFORMER("Transformer"),
  DC_LINK("DC link"),
  GENERATOR("Generator"),
  LOAD("Load"),
  STORAGE("Storage"),
  SHUNT("Shunt");

  private final String title;

  Kind(String title) {
    this.title = title;
  }

  public static Kind of(Equipment element) {
    if (element instanceof Branch branch) {
      return branch.isTransformer() ? TRANSFORMER : LINE;
    }
    if (element instanceof Storage) {
      return STORAGE;
    }
    if (element instanceof Injection) {
      return element instanceof Generator ? GENERATOR : element instanceof Load ? LOAD : SHUNT;
    }
    return element instanceof Bus ? BUS : DC_LINK;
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
