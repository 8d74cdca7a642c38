package org.flowgate.drawing.overlay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.LegendKey;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.drawing.oneline.Overlay.Target;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;

/** Collects the marks of one overlay. */
final class Marks {
  /** A flow or a move of less than this gets no arrow. */
  static final double NEGLIGIBLE_MW = 0.05;

  static final LegendKey FLOW =
      link(Mark.NONE.withArrow(0.3).withLoading(0.6), "Flow (darker: fuller)");
  static final LegendKey BINDING = link(Mark.NONE.withAlert(Alert.BINDING, ""), "Binding limit");
  static final LegendKey OVERLOADED = link(Mark.NONE.withAlert(Alert.VIOLATED, ""), "Overloaded");

  static final LegendKey AT_RISK =
      link(Mark.NONE.withAlert(Alert.AT_RISK, ""), "Overloaded after an outage");
  static final LegendKey LOST = link(Mark.NONE.withAlert(Alert.OUT, ""), "Lost");
  static final LegendKey OPENED = link(Mark.NONE.withAlert(Alert.OUT, ""), "Opened");

  private final Grid grid;
  private final Map<Target, Mark> marks = new HashMap<>();

  Marks(Grid grid) {
    this.grid = grid;
  }

  static LegendKey link(Mark mark, String text) {
    return new LegendKey(Kind.LINE, mark, text);
  }

  static String mw(double mw) {
    return Figures.brief(mw) + " MW";
  }

  /** A signed share of the largest value, for an arrow; 0 for a negligible value. */
  static double share(double mw, double largest) {
    return Math.abs(mw) >= NEGLIGIBLE_MW ? mw / largest : 0;
  }

  Map<Target, Mark> toMap() {
    return Map.copyOf(marks);
  }

  /** Changes the mark of an element, or of each member of an interface, zone or coordinator. */
  void change(ElementRef element, UnaryOperator<Mark> change) {
    targets(element).forEach(target -> change(target, change));
  }

  /** Changes the mark of one member only, so that a group's figure is written once. */
  void changeFirst(ElementRef element, UnaryOperator<Mark> change) {
    targets(element).limit(1).forEach(target -> change(target, change));
  }

  private void change(Target target, UnaryOperator<Mark> change) {
    marks.put(target, change.apply(marks.getOrDefault(target, Mark.NONE)));
  }

  void put(ElementRef element, Mark mark) {
    change(element, old -> mark);
  }

  /** Marks every unit with its MW, given by index. */
  void units(double[] unitMw) {
    for (Unit unit : grid.units()) {
      String output = mw(unitMw[unit.index()]);
      put(ElementRef.of(unit), Mark.of(output, output));
    }
  }

  /** Marks the element that an outage takes away. */
  void lost(Outage outage) {
    put(
        ElementRef.of(grid, outage),
        Mark.of("lost", "").withAlert(Alert.OUT, "Lost in this outage"));
  }

  /** Marks the branches that are open, and returns the key for them if there are any. */
  List<LegendKey> opened(Network network) {
    List<GridBranch> open = network.branches().stream().filter(GridBranch::isOpen).toList();
    open.forEach(
        branch ->
            put(
                ElementRef.of(branch),
                Mark.of("open", "").withAlert(Alert.OUT, "Opened by the operator")));
    return open.isEmpty() ? List.of() : List.of(OPENED);
  }

  /** Marks every branch and DC link with its flow, given MW and loadings by index. */
  void flows(double[] branchMw, double[] loadings, double[] linkMw) {
    double largest =
        Stream.of(branchMw, linkMw)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    branches(branchMw, loadings, largest);
    for (GridLink link : grid.network().links()) {
      double mw = linkMw[link.index()];
      double limit = mw >= 0 ? link.maxMw() : link.minMw();
      double loading = Double.isFinite(limit) ? mw / limit : Double.NaN;
      put(
          new ElementRef(ElementRef.Kind.DC_LINK, link.id()),
          flow(mw, largest, loading, link.from(), link.to()));
    }
  }

  /** Marks the branches alone. The thickest line is one that carries {@code largest} MW. */
  void branches(double[] branchMw, double[] loadings, double largest) {
    for (GridBranch branch : grid.network().branches()) {
      double mw = branchMw[branch.index()];
      put(
          ElementRef.of(branch),
          flow(mw, largest, loadings[branch.index()], branch.from(), branch.to()));
    }
  }

  private Mark flow(double mw, double largest, double loading, int from, int to) {
    String amount = mw(Math.abs(mw));
    String percent = Figures.fixed(100 * loading, 0) + "%";
    String detail =
        amount
            + " from "
            + grid.network().buses().get(mw >= 0 ? from : to).id()
            + " to "
            + grid.network().buses().get(mw >= 0 ? to : from).id()
            + (Double.isNaN(loading) ? ", no limit" : ", " + percent + " of its limit");
    return Mark.of(Double.isNaN(loading) ? amount : amount + "\n" + percent, detail)
        .withArrow(share(mw, largest))
        .withLoading(loading);
  }

  private Stream<Target> targets(ElementRef element) {
    String id = element.id();
    return switch (element.kind()) {
      case BUS -> Stream.of(new Target(Kind.BUS, id));
      case BRANCH -> Stream.of(new Target(Kind.LINE, id));
      case DC_LINK -> Stream.of(new Target(Kind.DC_LINK, id));
      case GENERATOR -> Stream.of(new Target(Kind.GENERATOR, id));
      case LOAD -> Stream.of(new Target(Kind.LOAD, id));
      case INTERFACE ->
          grid.network().interfaces().stream()
              .filter(each -> each.id().equals(id))
              .flatMap(each -> each.members().stream())
              .flatMap(
                  member -> targets(ElementRef.of(grid.network().branches().get(member.branch()))));
      case ZONE ->
          grid.network().buses().stream()
              .filter(bus -> isIn(grid.network().zones(), bus.zone(), id))
              .flatMap(bus -> targets(ElementRef.of(bus)));
      case COORDINATOR ->
          grid.units().stream()
              .filter(unit -> isIn(grid.coordinators(), unit.coordinator(), id))
              .flatMap(unit -> targets(ElementRef.of(unit)));
    };
  }

  private static boolean isIn(List<Group> groups, int index, String id) {
    return index >= 0 && groups.get(index).id().equals(id);
  }
}
