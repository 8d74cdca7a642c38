package org.flowgate.drawing.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.LegendKey;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Remedies;
import org.flowgate.market.Stage;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.Wording;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;

/** Shows a scheme's prices, flows, limits and redispatch, or why it has no outcome. */
public final class MarketOverlay {
  private static final int MANY_PRICES = 500;

  /** On a large grid, this share of the prices at each end is left beyond the colour scale. */
  private static final double OUTLIERS = 0.01;

  private static final List<LegendKey> KEYS =
      List.of(
          Marks.FLOW,
          Marks.BINDING,
          Marks.OVERLOADED,
          new LegendKey(Kind.GENERATOR, Mark.NONE.withArrow(1), "Redispatched up"),
          new LegendKey(Kind.GENERATOR, Mark.NONE.withArrow(-1), "Redispatched down"));

  private final Network network;
  private final Marks marks;
  private final String currency;

  private MarketOverlay(Grid grid) {
    network = grid.network();
    marks = new Marks(grid);
    currency = grid.currency();
  }

  /** One scale for the bus prices of every stage, so that equal colours mean equal prices. */
  public static ColourScale priceScale(Collection<SchemeResult> results) {
    return scaleOf(results.stream().flatMap(result -> result.stages().stream()).toList());
  }

  /** One scale for the prices that are paid in some stages. */
  public static ColourScale scaleOf(List<StageResult> shown) {
    List<double[]> stages = shown.stream().map(each -> each.traded().prices()).toList();
    double[] prices =
        stages.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).sorted().toArray();
    int cut = (int) (OUTLIERS * prices.length);
    if (prices.length > 0 && stages.get(0).length > MANY_PRICES) {
      ColourScale inner = new ColourScale(prices[cut], prices[prices.length - 1 - cut], true);
      if (!inner.isFlat()) {
        return inner;
      }
    }
    return ColourScale.spanning(Arrays.stream(prices));
  }

  /** The outcome or, if there is none, the last stage that solved and the limits that must give. */
  public static Overlay of(Grid grid, SchemeResult result, ColourScale prices) {
    return build(
        grid, result, result.stages().stream().reduce((first, last) -> last), "Price", prices);
  }

  /** One stage of a result, with the limits that must give if it has no outcome. */
  public static Overlay of(Grid grid, SchemeResult result, StageResult stage, ColourScale prices) {
    return of(grid, result, stage, "Price", prices);
  }

  /** The same, with another name for the figures at the buses. */
  public static Overlay of(
      Grid grid, SchemeResult result, StageResult stage, String priceName, ColourScale prices) {
    return build(grid, result, Optional.of(stage), priceName, prices);
  }

  private static Overlay build(
      Grid grid,
      SchemeResult result,
      Optional<StageResult> stage,
      String priceName,
      ColourScale prices) {
    MarketOverlay overlay = new MarketOverlay(grid);
    stage.ifPresent(solved -> overlay.addStage(solved, prices));
    result.causes().forEach(overlay::addCause);
    List<LegendKey> keys = new ArrayList<>(stage.isPresent() ? KEYS : List.of());
    if (stage.stream()
        .flatMap(solved -> solved.units().stream())
        .allMatch(unit -> Math.abs(unit.changeMw()) < Marks.NEGLIGIBLE_MW)) {
      keys.removeIf(key -> key.kind() == Kind.GENERATOR);
    }
    stage.ifPresent(solved -> keys.addAll(overlay.addOutagesAndRemedies(grid, solved)));
    if (!result.causes().isEmpty()) {
      keys.remove(Marks.OVERLOADED);
      keys.add(Marks.link(Marks.OVERLOADED.mark(), "Overloaded, or must give"));
    }
    boolean priced = stage.isPresent() && !Double.isNaN(prices.low());
    Overlay.Scale scale = new Overlay.Scale(priceName + ", " + grid.currency() + "/MWh", prices, 2);
    return new Overlay(
        overlay.marks.toMap(), Optional.of(scale).filter(each -> priced), List.copyOf(keys));
  }

  private void addStage(StageResult result, ColourScale prices) {
    Stage stage = result.stage();
    double[] voltages = stage.voltages();
    for (GridBus bus : network.buses()) {
      double price = result.traded().price(bus.index());
      String figure = Figures.fixed(price, 2);
      String voltage = stage.isAc() ? "\n" + Figures.fixed(voltages[bus.index()], 3) + " p.u." : "";
      String detail =
          (Double.isNaN(price) ? "No price" : figure + " " + currency + "/MWh") + voltage;
      String value = Double.isNaN(price) ? "" : money(figure, currency);
      marks.put(ElementRef.of(bus), Mark.of(value, detail).withColour(prices.colour(price)));
    }
    marks.flows(
        result.branches().stream().mapToDouble(BranchResult::mw).toArray(),
        result.branches().stream().mapToDouble(BranchResult::loading).toArray(),
        stage.linkMw());
    double largest =
        result.units().stream().mapToDouble(unit -> Math.abs(unit.changeMw())).max().orElse(0);
    result.units().forEach(unit -> addUnit(unit, largest));
    for (UnitResult unit : result.units()) {
      stage
          .strategicBids()
          .of(unit.unit().index())
          .filter(StrategicBids.Bidder::isStrategic)
          .ifPresent(bidder -> addBidder(unit, bidder));
    }
    stage.limits().forEach(this::addLimit);
    for (BranchResult branch : result.branches()) {
      if (branch.isOverloaded()) {
        String excess = Figures.brief(branch.overloadMw()) + (stage.isAc() ? " MVA" : " MW");
        marks.change(
            ElementRef.of(branch.branch()),
            mark -> mark.withAlert(Alert.VIOLATED, "Overloaded by " + excess));
      }
    }
    result.findings().forEach(this::addFinding);
  }

  /** A sign such as $ stands before the digits, and a code such as CHF after them. */
  static String money(String figure, String currency) {
    return currency.length() == 1
        ? figure.replaceFirst("(?=\\d)", Matcher.quoteReplacement(currency))
        : figure + " " + currency;
  }

  private void addUnit(UnitResult unit, double largestMove) {
    double move = Marks.share(unit.changeMw(), largestMove);
    boolean charging = unit.unit().isStorage() && unit.mw() <= -Marks.NEGLIGIBLE_MW;
    String amount = charging ? "charges " + Marks.mw(-unit.mw()) : Marks.mw(unit.mw());
    String change = (move > 0 ? "+" : "") + Marks.mw(unit.changeMw());
    Mark mark =
        move == 0
            ? Mark.of(amount, amount)
            : Mark.of(amount + "\n" + change, amount + ", redispatched by " + change)
                .withArrow(move);
    if (unit.shedMw() >= Marks.NEGLIGIBLE_MW) {
      String shed = Marks.mw(unit.shedMw()) + " shed";
      mark = mark.withValue(amount + "\n" + shed).withAlert(Alert.VIOLATED, shed);
    }
    marks.put(ElementRef.of(unit.unit()), mark);
  }

  private void addBidder(UnitResult unit, StrategicBids.Bidder bidder) {
    String offer = Figures.brief(bidder.offer());
    String cost = Figures.brief(bidder.cost());
    String bid =
        offer.equals(cost)
            ? "withholds " + Marks.mw(bidder.withheldMw())
            : "bids " + offer + (unit.unit().isGenerator() ? ", costs " : ", values ") + cost;
    String gain =
        (bidder.gain() < 0 ? "loses " : "gains ")
            + Figures.fixed(Math.abs(bidder.gain()), 0)
            + " "
            + currency
            + "/h";
    String reason =
        "Bids "
            + offer
            + " "
            + currency
            + "/MWh on average, against a true "
            + cost
            + (bidder.withheldMw() > 0 ? ", withholds " + Marks.mw(bidder.withheldMw()) : "")
            + ", and "
            + gain;
    marks.change(
        ElementRef.of(unit.unit()),
        mark ->
            mark.withValue(
                    mark.value() + "\n" + bid + (Math.abs(bidder.gain()) < 0.5 ? "" : "\n" + gain))
                .withAlert(Alert.NONE, reason));
  }

  private void addLimit(BindingLimit limit) {
    String unit =
        " " + currency + (limit.kind() == BindingLimit.Kind.VOLTAGE ? "/h per p.u." : "/MWh");
    String reason =
        "Binding: "
            + limit.label()
            + ", shadow price "
            + Figures.fixed(limit.shadowPrice(), 2)
            + Wording.inCurrency(unit, currency);
    // Without this line, a branch that is half empty would seem to bind for no reason.
    String when = limit.lost().isPresent() ? "\nfull after outage" : "";
    limited(limit)
        .ifPresent(
            element ->
                marks.change(
                    element,
                    mark ->
                        mark.withValue(
                                mark.value().endsWith(when) ? mark.value() : mark.value() + when)
                            .withAlert(Alert.BINDING, reason)));
  }

  private Optional<ElementRef> limited(BindingLimit limit) {
    int index = limit.element();
    if (index < 0) {
      return Optional.empty();
    }
    return switch (limit.kind()) {
      case BRANCH, ANGLE -> Optional.of(ElementRef.of(network.branches().get(index)));
      case INTERFACE ->
          Optional.of(
              new ElementRef(ElementRef.Kind.INTERFACE, network.interfaces().get(index).id()));
      case DC_LINK ->
          Optional.of(new ElementRef(ElementRef.Kind.DC_LINK, network.links().get(index).id()));
      case VOLTAGE -> Optional.of(ElementRef.of(network.buses().get(index)));
      default -> Optional.empty();
    };
  }

  /** Returns the keys of what it has marked. */
  private List<LegendKey> addOutagesAndRemedies(Grid grid, StageResult result) {
    Remedies remedies = result.stage().remedies();
    remedies
        .shiftDeg()
        .forEach(
            (branch, deg) ->
                marks.change(
                    ElementRef.of(network.branches().get(branch)),
                    mark ->
                        mark.withValue(mark.value() + "\nshift " + Figures.fixed(deg, 1) + "°")));
    List<LegendKey> keys = new ArrayList<>(marks.opened(remedies.applyTo(grid).network()));
    Set<ElementRef> atRisk = new HashSet<>();
    for (Finding finding : result.findings()) {
      if (finding.check() == Finding.Check.OUTAGE && atRisk.add(finding.elements().get(0))) {
        String excess = Marks.mw(finding.excess()) + " over";
        marks.change(
            finding.elements().get(0),
            mark ->
                OperationOverlays.atRisk(
                    mark, excess, finding.elements().get(1).id(), finding.message()));
      }
    }
    if (!atRisk.isEmpty()) {
      keys.add(Marks.AT_RISK);
    }
    return keys;
  }

  /** Adds the limits that the audit found broken, beyond the branches' own. */
  private void addFinding(Finding finding) {
    for (ElementRef element : finding.elements().stream().limit(1).toList()) {
      boolean known =
          finding.check() == Finding.Check.OVERLOAD && element.kind() == ElementRef.Kind.BRANCH;
      if (!known
          && finding.check() != Finding.Check.OUTAGE
          && finding.check() != Finding.Check.MONEY) {
        marks.change(element, mark -> mark.withAlert(Alert.VIOLATED, finding.message()));
      }
    }
  }

  /** The first element must give; the others, such as an outage, explain why. */
  private void addCause(Cause cause) {
    for (int i = 0; i < cause.elements().size(); i++) {
      ElementRef element = cause.elements().get(i);
      boolean first = i == 0;
      boolean gives = first || element.kind() != ElementRef.Kind.BRANCH;
      marks.change(
          element, mark -> mark.withAlert(gives ? Alert.VIOLATED : Alert.NONE, cause.message()));
      if (first && Double.isFinite(cause.mw())) {
        String amount = Marks.mw(cause.mw());
        String figure =
            switch (element.kind()) {
              case BRANCH, INTERFACE, DC_LINK -> "needs\n" + amount + " more";
              default -> amount + "\nout of balance";
            };
        marks.changeFirst(element, mark -> mark.withValue(figure));
      }
    }
  }
}
