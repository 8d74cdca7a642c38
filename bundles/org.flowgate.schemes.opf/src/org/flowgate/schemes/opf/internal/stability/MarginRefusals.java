package org.flowgate.schemes.opf.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowgate.grid.Network;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.opf.internal.LimitWording;
import org.flowgate.schemes.opf.internal.Refusals;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfLimit;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.stability.SecureMarket.Unsecurable;

/** Says why a margin cannot be kept, and what the user can do about it. */
final class MarginRefusals {
  private final Network network;
  private final LimitWording words;
  private final Refusals refusals;
  private final String asked;

  MarginRefusals(OpfCircuit circuit, double margin) {
    network = circuit.grid().network();
    words = new LimitWording(network);
    refusals = new Refusals(circuit);
    asked = Wording.number(margin);
  }

  /** Four decimals, rounded down, so that the figure shown can be asked for. */
  static String format(double margin) {
    return String.format(Locale.ROOT, "%.4f", Math.floor(margin * 1e4) / 1e4 + 0.0);
  }

  /** The verdict on a margin above the largest one. */
  SchemeException beyond(OpfSolution largest, List<Unsecurable> unsecurable) {
    return verdict(List.of(reach(largest)), unsecurable);
  }

  /** Says that the default margin gave way to a smaller one. */
  String lowered(OpfSolution largest, double kept) {
    return "The default margin of "
        + asked
        + " cannot be kept, so this is the outcome at "
        + Wording.number(kept)
        + ". "
        + reach(largest).message();
  }

  private Cause reach(OpfSolution largest) {
    List<OpfLimit> limits = words.heaviest(largest);
    String reach = "The largest margin that any bids allow is " + format(largest.margin());
    if (largest.margin() < -Screening.TOLERANCE) {
      reach +=
          " (all load would have to fall by " + Wording.amount(-100 * largest.margin(), "%") + ")";
    }
    return limits.isEmpty()
        ? new Cause(reach + ", where the voltage collapses.", List.of(), Double.NaN)
        : refusals.blame(reach + ", held by ", limits);
  }

  /** The verdict where outages leave no margin at all. */
  SchemeException because(List<Unsecurable> unsecurable) {
    return verdict(List.of(), unsecurable);
  }

  private SchemeException verdict(List<Cause> first, List<Unsecurable> unsecurable) {
    List<Cause> causes = new ArrayList<>(first);
    unsecurable.forEach(found -> causes.add(cause(found)));
    String message = "A margin of " + asked + " cannot be kept. " + causes.get(0).message();
    if (!unsecurable.isEmpty()) {
      message +=
          " No schedule keeps it after "
              + names(unsecurable)
              + "; the option skipUnsecurable leaves such outages out.";
    }
    return SchemeException.infeasible(message, causes);
  }

  String leftOut(List<Unsecurable> unsecurable) {
    return "The margin is not kept after " + names(unsecurable) + ", left out as unsecurable.";
  }

  private String names(List<Unsecurable> unsecurable) {
    return Wording.count(unsecurable.size(), "outage")
        + " ("
        + Wording.list(unsecurable.stream().map(found -> words.branch(found.outage())).toList())
        + ")";
  }

  private Cause cause(Unsecurable found) {
    String reach =
        Double.isNaN(found.margin())
            ? "no loading meets every limit"
            : "the largest margin is " + format(found.margin());
    List<ElementRef> elements = new ArrayList<>();
    culprits(found).forEach(limit -> elements.add(words.element(limit)));
    elements.add(ElementRef.of(network.branches().get(found.outage())));
    return new Cause(
        "With " + words.branch(found.outage()) + " out, " + reach + " (" + obstacle(found) + ").",
        elements,
        Double.NaN);
  }

  private List<OpfLimit> culprits(Unsecurable found) {
    List<OpfLimit> broken =
        found.best().limits().stream()
            .filter(l -> l.excess() > 0 && !l.kind().isBalance())
            .toList();
    return (broken.isEmpty()
            ? words.heaviest(found.best(), l -> found.alone() || l.state() == found.outage())
            : broken)
        .stream().limit(1).toList();
  }

  private String obstacle(Unsecurable found) {
    return culprits(found).stream().map(words::name).findFirst().orElse("voltage collapse");
  }

  void addTable(Details details, List<Unsecurable> unsecurable) {
    DetailTable table =
        details
            .table("unsecurableOutages", "Outages after which no schedule keeps the margin")
            .column("Outage")
            .column("Largest margin")
            .column("Held by")
            .column("Unsecurable");
    unsecurable.forEach(
        found ->
            table.row(
                words.branch(found.outage()),
                found.margin(),
                obstacle(found),
                found.alone() ? "alone" : "with other outages"));
  }
}
