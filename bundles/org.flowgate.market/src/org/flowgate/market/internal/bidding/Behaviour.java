package org.flowgate.market.internal.bidding;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.Wording;

/** Runs a scheme among participants who behave as the {@link BiddingOptions} of its set-up say. */
public final class Behaviour {
  private Behaviour() {}

  /** Owners try a different number of strategies in every period, which no window can follow. */
  public static boolean fitsWindows(Options options) {
    return !BiddingOptions.read(options, BiddingOptions.BIDDING).equals("owners");
  }

  /** With the options at their defaults, and no owners to screen, this just runs the scheme. */
  public static void run(Scheme scheme, SchemeContext run) throws SchemeException {
    RedispatchPractice practice = new RedispatchPractice(run.options(), run.grid());
    String bidding = BiddingOptions.read(run.options(), BiddingOptions.BIDDING);
    boolean screens = wantsScreens(run);
    noteIdleTargets(run);
    if (bidding.equals("cost") && !practice.changesAnything() && !screens) {
      scheme.run(run);
      return;
    }
    Trial shown =
        switch (bidding) {
          case "inc-dec" -> new IncDecGame(scheme, run, practice).play();
          case "owners" -> new OwnersGame(scheme, run, practice).play();
          default -> atCost(scheme, run, practice);
        };
    if (practice.changesAnything() && shown.stageCount() > 1 && shown.moves().isEmpty()) {
      run.message(
          "The scheme chooses its moves in a way of its own, so the pool, mark-ups and compensation have no effect.");
    }
    if (screens && shown.isSolved()) {
      new PowerScreens(run, shown.outcome()).report();
    }
  }

  /** A threshold may well leave nobody, but a technology or owner that nobody has is a slip. */
  private static void noteIdleTargets(SchemeContext run) throws SchemeException {
    for (Option<String> option :
        List.of(BiddingOptions.NOT_REDISPATCHED, BiddingOptions.MARKED_UP)) {
      String target = BiddingOptions.read(run.options(), option);
      if (target.matches("[^<>]*=[^<>]*")
          && BiddingOptions.units(run.options(), option, run.grid()).isEmpty()) {
        run.message(
            "No unit matches '"
                + target.strip()
                + "', which the option "
                + option.id()
                + " names.");
      }
    }
  }

  private static Trial atCost(Scheme scheme, SchemeContext run, RedispatchPractice practice)
      throws SchemeException {
    Trial trial = Trial.of(scheme, run, run.grid(), practice);
    try {
      trial.show(StrategicBids.NONE);
    } catch (SchemeException e) {
      long held =
          run.grid().units().stream()
              .filter(unit -> unit.isFlexible() && !practice.isInPool(unit))
              .count();
      throw held == 0 || trial.stageCount() == 0
          ? e
          : e.after(
              "The option notRedispatched keeps "
                  + Wording.count((int) held, "unit")
                  + " out of the redispatch.");
    }
    return trial;
  }

  /** In a window some units are off, so ranges say little about what they could give. */
  private static boolean wantsScreens(SchemeContext run) {
    String choice = BiddingOptions.read(run.options(), BiddingOptions.SCREENS);
    boolean owned =
        run.grid().generators().stream().anyMatch(unit -> !unit.traits().owner().isEmpty());
    return run.window().isEmpty() && (choice.equals("on") || choice.equals("auto") && owned);
  }
}
