package org.flowgate.ui.internal.properties;

import java.util.Comparator;
import java.util.Optional;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.grid.Grid;
import org.flowgate.market.Wording;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.DcLink;
import org.flowgate.model.Equipment;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;
import org.flowgate.report.table.UnitFormat;

/** Words what a comparison says about single elements. */
public final class ElementResults {
  private ElementResults() {}

  /** The result of this label if it solved, or else the first that did. */
  public static Optional<SchemeResult> lead(Comparison comparison, String label) {
    return comparison.results().stream()
        .filter(SchemeResult::isSolved)
        .min(Comparator.comparing(result -> !result.label().equals(label)));
  }

  /**
   * An element's price, flow or output in the outcome of a scheme; "" if it has none.
   *
   * @param seenFrom a bus, to word a flow as going into or out of it, or any other element
   */
  static String of(Grid grid, SchemeResult result, Equipment element, Equipment seenFrom) {
    Optional<String> text =
        result
            .outcome()
            .flatMap(
                stage -> {
                  String id = String.valueOf(element.getId());
                  if (element instanceof Bus) {
                    return grid.network().buses().stream()
                        .filter(bus -> bus.id().equals(id))
                        .findFirst()
                        .map(bus -> UnitFormat.PRICE.withUnit(stage.traded().price(bus.index())));
                  }
                  if (element instanceof Branch link) {
                    return stage.branches().stream()
                        .filter(each -> each.branch().id().equals(id))
                        .findFirst()
                        .map(
                            each ->
                                flow(each.mw(), link, seenFrom)
                                    + loading(each, seenFrom == element));
                  }
                  if (element instanceof DcLink link) {
                    return grid.network().links().stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .map(each -> flow(stage.stage().linkMw()[each.index()], link, seenFrom));
                  }
                  return stage.units().stream()
                      .filter(
                          each ->
                              !(element instanceof Shunt)
                                  && each.unit().id().equals(id)
                                  && each.unit().sign() < 0 == element instanceof Load)
                      .findFirst()
                      .map(each -> UnitFormat.POWER.withUnit(each.mw()));
                });
    return Wording.inCurrency(text.orElse(""), grid.currency());
  }

  private static String flow(double mw, Link link, Equipment seenFrom) {
    if (!(seenFrom instanceof Bus) || UnitFormat.POWER.roundsToZero(mw)) {
      return UnitFormat.POWER.withUnit(mw);
    }
    return Figures.brief(Math.abs(mw))
        + " MW"
        + (mw > 0 == (link.getFrom() == seenFrom) ? " out" : " in");
  }

  private static String loading(BranchResult branch, boolean inFull) {
    return (Double.isNaN(branch.loading()) ? "" : ", " + Math.round(100 * branch.loading()) + "%")
        + (inFull && branch.isBinding()
            ? ", shadow price " + UnitFormat.PRICE.withUnit(branch.shadowPrice())
            : "");
  }
}
