package org.flowgate.market.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;

/**
 * Why a bus has its price: energy + losses + the parts + the rest add up to it, in $/MWh.
 *
 * @param parts the largest first
 * @param rest what the listed parts do not account for
 */
public record PriceExplanation(
    double price, double energy, double losses, List<Part> parts, double rest) {

  private static final double NEGLIGIBLE = 1e-9;

  /** The part of one limit, which is minus its shadow price times the sensitivity. */
  public record Part(BindingLimit limit, double sensitivity, double amount) {}

  /** Explains one bus. It costs a network solve for each binding limit. */
  public static PriceExplanation of(Stage stage, int bus) {
    List<Part> parts = new ArrayList<>();
    double rest = stage.price(bus) - stage.energyPrice(bus) - stage.lossPrice(bus);
    for (BindingLimit limit : stage.pricingLimits()) {
      double[] sensitivities = limit.sensitivities().get();
      double amount = sensitivities.length == 0 ? 0 : -limit.shadowPrice() * sensitivities[bus];
      if (Math.abs(amount) > NEGLIGIBLE) {
        parts.add(new Part(limit, sensitivities[bus], amount));
        rest -= amount;
      }
    }
    parts.sort(Comparator.comparingDouble(part -> -Math.abs(part.amount())));
    return new PriceExplanation(
        stage.price(bus), stage.energyPrice(bus), stage.lossPrice(bus), List.copyOf(parts), rest);
  }
}
