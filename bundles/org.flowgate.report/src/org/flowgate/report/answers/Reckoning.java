package org.flowgate.report.answers;

import org.flowgate.grid.Grid;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.table.UnitFormat;

/**
 * The units of some answers, and their figures in sentences.
 *
 * @param overTime whether sums are totals over periods, such as MWh, and not rates, such as MW
 */
public record Reckoning(String currency, boolean overTime) {
  private static final double MILLION = 1e6;
  private static final double GIGA_FROM = 1e4;

  /** The rates of one period of a grid. */
  public static Reckoning of(Grid grid) {
    return new Reckoning(grid.currency(), false);
  }

  /** The quantity that a rate such as "MW" or "$/h", or a price, is shown in. */
  public UnitFormat quantity(String rate) {
    return switch (rate) {
      case "$/h" -> UnitFormat.of(overTime ? currency : currency + "/h", 0);
      case "$/MWh" -> UnitFormat.of(currency + "/MWh", 2);
      case "MW" -> overTime ? UnitFormat.of("MWh", 0) : UnitFormat.POWER;
      case "t/h" -> overTime ? UnitFormat.of("t", 0) : UnitFormat.of(rate, 1);
      default -> UnitFormat.general(rate);
    };
  }

  public UnitFormat money() {
    return quantity("$/h");
  }

  public UnitFormat price() {
    return quantity("$/MWh");
  }

  /** "0.25 $/h", "1,200 $/h" or "4.69 million $". */
  public String money(double amount) {
    double size = Math.abs(amount);
    if (size >= MILLION) {
      return Numbers.fixed(amount / MILLION, 2) + " million " + money().unit();
    }
    return Numbers.fixed(amount, size < 10 && Math.abs(amount - Math.rint(amount)) >= 0.005 ? 2 : 0)
        + " "
        + money().unit();
  }

  /** "30.0 MW", "120 MWh" or "311.2 GWh"; never zero for what is not. */
  public String energy(double amount) {
    UnitFormat quantity = quantity("MW");
    if (overTime && Math.abs(amount) >= GIGA_FROM) {
      return UnitFormat.of("GWh", 1).withUnit(amount / 1000);
    }
    return (amount != 0 && quantity.roundsToZero(amount)
            ? UnitFormat.general(quantity.unit())
            : quantity)
        .withUnit(amount);
  }

  /** ", in 3 of 24 hours", or nothing for one period. */
  public String during(double hours, Tally tally) {
    return overTime
        ? ", in "
            + Numbers.general(hours)
            + " of "
            + Numbers.general(tally.get(Sum.HOURS))
            + " hours"
        : "";
  }
}
