package org.flowgate.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.PickUp;

/**
 * The dispatch, prices and payments after one step of a scheme. It is immutable: each {@code with}
 * method returns a copy, and arrays are copied on the way in and out. Flows and metrics are not
 * part of it, because the core works them out itself.
 *
 * <pre>{@code
 * context.publish(Stage.of("market", grid, mw).withPrices(prices).settledAtPrices());
 * }</pre>
 */
public final class Stage {
  /** The usual id of a first stage. */
  public static final String MARKET = "market";

  /** The usual id of a stage that relieves congestion. */
  public static final String REDISPATCH = "redispatch";

  private static final double[] NOTHING = {};

  private final String id;
  private final Grid grid;
  private final double[] mw;
  private double[] linkMw = NOTHING;
  private double[] prices = NOTHING;
  private double[] payments = NOTHING;
  private double[] shedMw = NOTHING;
  private double[] balancingMw = NOTHING;
  private double[] energyPrices = NOTHING;
  private double[] lossPrices = NOTHING;
  private double[] voltages = NOTHING;
  private double[] anglesDeg = NOTHING;
  private double[] mvar = NOTHING;
  private List<BindingLimit> limits = List.of();
  private List<BindingLimit> pricingLimits = List.of();
  private Remedies remedies = Remedies.NONE;
  private Operation operation = Operation.NONE;
  private MoveTerms moveTerms = MoveTerms.NONE;
  private StrategicBids strategicBids = StrategicBids.NONE;
  private List<Cause> waivers = List.of();
  private double shedCost;
  private double minPrice = Double.NaN;
  private double maxPrice = Double.NaN;
  private double operatorIncome = Double.NaN;
  private Optional<Stage> unpaid = Optional.empty();
  private boolean settledAtPrices;

  private Stage(String id, Grid grid, double[] mw) {
    this.id = id;
    this.grid = grid;
    this.mw = mw;
  }

  /** A stage with the whole MW of every unit, and DC links at their schedules. */
  public static Stage of(String id, Grid grid, double[] unitMw) {
    Stage stage = new Stage(id, grid, sized(unitMw, grid.units().size(), "quantities"));
    stage.linkMw = grid.network().links().stream().mapToDouble(l -> l.scheduledMw()).toArray();
    stage.prices = unknown(grid.network().buses().size());
    stage.payments = unknown(unitMw.length);
    stage.shedMw = new double[unitMw.length];
    return stage;
  }

  public Stage withLinkMw(double[] byLink) {
    Stage copy = copy();
    copy.linkMw = sized(byLink, linkMw.length, "link flows");
    return copy;
  }

  /** Sets the price of every bus in $/MWh, NaN where it has none, and drops any explanation. */
  public Stage withPrices(double[] byBus) {
    Stage copy = copy();
    copy.prices = sized(byBus, prices.length, "prices");
    copy.energyPrices = NOTHING;
    copy.lossPrices = NOTHING;
    copy.pricingLimits = List.of();
    copy.settledAtPrices = false;
    return copy;
  }

  /** Takes the bus prices of another stage, with their explanation. */
  public Stage withPricesOf(Stage other) {
    Stage copy = withPrices(other.prices);
    copy.unpaid = Optional.of(marginalCosts());
    copy.energyPrices = other.energyPrices;
    copy.lossPrices = other.lossPrices;
    copy.pricingLimits = other.pricingLimits;
    return copy;
  }

  /** Explains the prices: at each bus, the energy part plus the parts of these limits. */
  public Stage withExplanation(double[] energyByBus, List<BindingLimit> behindPrices) {
    Stage copy = copy();
    copy.energyPrices = sized(energyByBus, prices.length, "energy prices");
    copy.pricingLimits = List.copyOf(behindPrices);
    return copy;
  }

  /** Adds to the explanation the part of each bus price that pays for losses. */
  public Stage withLossPrices(double[] byBus) {
    Stage copy = copy();
    copy.lossPrices = sized(byBus, prices.length, "loss prices");
    return copy;
  }

  /** Sets the reported range, where it is not that of the bus prices. */
  public Stage withPriceRange(double lowest, double highest) {
    Stage copy = copy();
    copy.minPrice = lowest;
    copy.maxPrice = highest;
    return copy;
  }

  /** Sets what each generator receives and each load pays in $/h, earlier stages included. */
  public Stage withPayments(double[] byUnit) {
    Stage copy = copy();
    copy.payments = sized(byUnit, mw.length, "payments");
    copy.settledAtPrices = false;
    return copy;
  }

  /**
   * Settles every unit's whole quantity at its {@link #unitPrice}. Fixed quantities on an island
   * without a market, and so without a price, are not paid for.
   */
  public Stage settledAtPrices() {
    double[] amounts = new double[mw.length];
    for (Unit unit : grid.units()) {
      double price = unitPrice(unit.index());
      boolean unpriced = Double.isNaN(price) && (!unit.isFlexible() || mw[unit.index()] == 0);
      amounts[unit.index()] = unpriced ? 0 : price * mw[unit.index()];
    }
    Stage copy = withPayments(amounts);
    copy.settledAtPrices = true;
    return copy;
  }

  /**
   * States what the operator keeps by the scheme's own account, in $/h. The audit checks that the
   * payments leave exactly this.
   */
  public Stage withOperatorIncome(double income) {
    Stage copy = copy();
    copy.operatorIncome = income;
    return copy;
  }

  /** Sets the phase shifts, open branches and curative plans that go with the quantities. */
  public Stage withRemedies(Remedies taken) {
    Stage copy = copy();
    copy.remedies = taken;
    return copy;
  }

  /** Sets the limits that bind in this stage. */
  public Stage withLimits(List<BindingLimit> binding) {
    Stage copy = copy();
    copy.limits = List.copyOf(binding);
    return copy;
  }

  /**
   * Declares load that is cut below its lower bound. The quantities of the stage are what is
   * served.
   *
   * @param cost of all of it in $/h; it counts in the congestion cost
   */
  public Stage withShedding(double[] mwByUnit, double cost) {
    Stage copy = copy();
    copy.shedMw = sized(mwByUnit, mw.length, "shed quantities");
    copy.shedCost = cost;
    return copy;
  }

  /**
   * Makes it a state of the AC network, which the audit checks with the AC equations. The
   * quantities of the generators must cover the losses.
   *
   * @param mvarByUnit produced by each generator and consumed by each load
   */
  public Stage withAcState(double[] voltageByBus, double[] angleDegByBus, double[] mvarByUnit) {
    Stage copy = copy();
    copy.voltages = sized(voltageByBus, prices.length, "voltages");
    copy.anglesDeg = sized(angleDegByBus, prices.length, "angles");
    copy.mvar = sized(mvarByUnit, mw.length, "reactive powers");
    return copy;
  }

  /**
   * Declares how much of each generator's quantity covers losses as a slack, outside the market.
   * The audit does not hold that part against the generator's bounds.
   */
  public Stage withBalancingMw(double[] byUnit) {
    Stage copy = copy();
    copy.balancingMw = sized(byUnit, mw.length, "balancing quantities");
    return copy;
  }

  /** Sets which units are on, what storage holds and who holds reserve, in a period of a window. */
  public Stage withOperation(Operation of) {
    Stage copy = copy();
    copy.operation = of;
    return copy;
  }

  /** {@link Operation#NONE}, unless the period was cleared together with others. */
  public Operation operation() {
    return operation;
  }

  /** Sets the offers and prices by which the moves that lead to this stage are paid. */
  public Stage withMoveTerms(MoveTerms terms) {
    Stage copy = copy();
    copy.moveTerms = terms;
    return copy;
  }

  public MoveTerms moveTerms() {
    return moveTerms;
  }

  /** The core sets these on every stage of a run in which participants bid strategically. */
  public Stage withStrategicBids(StrategicBids bids) {
    Stage copy = copy();
    copy.strategicBids = bids;
    return copy;
  }

  public StrategicBids strategicBids() {
    return strategicBids;
  }

  /**
   * Declares limits after outages that the scheme set aside, each with its element first. The audit
   * lists them, so that the outcome is not ranked as secure.
   */
  public Stage withWaivers(List<Cause> setAside) {
    Stage copy = copy();
    copy.waivers = List.copyOf(setAside);
    return copy;
  }

  public List<Cause> waivers() {
    return waivers;
  }

  public String id() {
    return id;
  }

  public double[] mw() {
    return mw.clone();
  }

  public double mw(int unit) {
    return mw[unit];
  }

  public double[] linkMw() {
    return linkMw.clone();
  }

  public double[] prices() {
    return prices.clone();
  }

  public double price(int bus) {
    return prices[bus];
  }

  /**
   * The price of a unit: that of its bus, less what one more MW of a generator costs by making its
   * own outage worse. At the bus price it would want to produce more than is secure.
   */
  public double unitPrice(int unit) {
    int bus = grid.units().get(unit).bus();
    double price = prices[bus];
    Optional<Outage> own = Optional.of(Outage.ofGenerator(unit));
    for (BindingLimit limit : pricingLimits) {
      if (limit.lost().equals(own)) {
        double[] pickUp = PickUp.of(grid).injectionsPerMw(own.orElseThrow(), bus);
        double[] parts = limit.priceParts();
        for (int other = 0; other < parts.length; other++) {
          price += parts[other] * pickUp[other];
        }
      }
    }
    return price;
  }

  public Remedies remedies() {
    return remedies;
  }

  public double[] payments() {
    return payments.clone();
  }

  public double payment(int unit) {
    return payments[unit];
  }

  public double shedMw(int unit) {
    return shedMw[unit];
  }

  public double balancingMw(int unit) {
    return balancingMw.length == 0 ? 0 : balancingMw[unit];
  }

  public double shedCost() {
    return shedCost;
  }

  /** The energy part of a bus price: all of it, where the stage gives no explanation. */
  public double energyPrice(int bus) {
    return energyPrices.length == 0 ? prices[bus] : energyPrices[bus];
  }

  /** The loss part of a bus price; 0 in a lossless stage. */
  public double lossPrice(int bus) {
    return lossPrices.length == 0 ? 0 : lossPrices[bus];
  }

  /** The limits that bind in this stage. */
  public List<BindingLimit> limits() {
    return limits;
  }

  /** The limits behind the bus prices, which may be those of an earlier stage. */
  public List<BindingLimit> pricingLimits() {
    return pricingLimits;
  }

  /** NaN where no bus has a price. */
  public double minPrice() {
    return Double.isNaN(minPrice) ? knownPrices().min().orElse(Double.NaN) : minPrice;
  }

  /** NaN where no bus has a price. */
  public double maxPrice() {
    return Double.isNaN(maxPrice) ? knownPrices().max().orElse(Double.NaN) : maxPrice;
  }

  /** NaN where the scheme states none. */
  public double operatorIncome() {
    return operatorIncome;
  }

  /** The stage with the prices that it had before {@link #withPricesOf}; else the stage itself. */
  public Stage marginalCosts() {
    return unpaid.filter(before -> !Double.isNaN(before.minPrice())).orElse(this);
  }

  public boolean isSettledAtPrices() {
    return settledAtPrices;
  }

  public boolean isAc() {
    return voltages.length > 0;
  }

  /** Per unit, by bus; empty unless the stage is AC. */
  public double[] voltages() {
    return voltages.clone();
  }

  /** By bus; empty unless the stage is AC. */
  public double[] anglesDeg() {
    return anglesDeg.clone();
  }

  /** By unit; empty unless the stage is AC. */
  public double[] mvar() {
    return mvar.clone();
  }

  private DoubleStream knownPrices() {
    return Arrays.stream(prices).filter(price -> !Double.isNaN(price));
  }

  private static double[] unknown(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private static double[] sized(double[] values, int size, String what) {
    if (values.length != size) {
      throw new IllegalArgumentException(
          "Expected " + size + " " + what + ", got " + values.length);
    }
    return values.clone();
  }

  private Stage copy() {
    Stage copy = new Stage(id, grid, mw);
    copy.linkMw = linkMw;
    copy.unpaid = unpaid;
    copy.prices = prices;
    copy.payments = payments;
    copy.shedMw = shedMw;
    copy.balancingMw = balancingMw;
    copy.energyPrices = energyPrices;
    copy.lossPrices = lossPrices;
    copy.voltages = voltages;
    copy.anglesDeg = anglesDeg;
    copy.mvar = mvar;
    copy.limits = limits;
    copy.pricingLimits = pricingLimits;
    copy.remedies = remedies;
    copy.operation = operation;
    copy.waivers = waivers;
    copy.moveTerms = moveTerms;
    copy.strategicBids = strategicBids;
    copy.shedCost = shedCost;
    copy.minPrice = minPrice;
    copy.maxPrice = maxPrice;
    copy.operatorIncome = operatorIncome;
    copy.settledAtPrices = settledAtPrices;
    return copy;
  }
}
