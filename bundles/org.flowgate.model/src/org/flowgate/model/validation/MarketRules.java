package org.flowgate.model.validation;

import static org.flowgate.model.validation.Problem.Severity.ERROR;
import static org.flowgate.model.validation.Problem.Severity.WARNING;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Block;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Interface;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.StepBid;
import org.flowgate.model.TransferLimit;
import org.flowgate.model.change.Selector;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.ModelWords;

/** The rules for participants, their bids and the market structure. */
final class MarketRules {
  /** Slopes worked out from the rounded points of a cost curve may dip by this share. */
  private static final double ROUNDING = 1e-4;

  /** Rounded blocks may end short of the range by this share. */
  private static final double SHORT_SHARE = 1e-3;

  private final Case model;
  private final Problems problems;
  private final Set<List<Object>> pairs = new HashSet<>();

  MarketRules(Case model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check() {
    for (Generator generator : model.getGenerators()) {
      checkParticipant(generator, 1);
      problems.ordered(
          WARNING, generator, Literals.GENERATOR__MIN_MVAR, Literals.GENERATOR__MAX_MVAR);
    }
    for (Load load : model.getLoads()) {
      checkParticipant(load, -1);
      problems.ordered(WARNING, load, Literals.LOAD__MIN_MVAR, Literals.LOAD__MAX_MVAR);
    }
    for (Interface group : model.getInterfaces()) {
      problems.ordered(ERROR, group, Literals.INTERFACE__MIN_MW, Literals.INTERFACE__MAX_MW);
      if (group.getMembers().isEmpty()) {
        problems.warning(group, Literals.INTERFACE__MEMBERS, "it has no branches");
      }
    }
    for (TransferLimit limit : model.getTransferLimits()) {
      checkOnce(limit, limit.getFrom(), limit.getTo());
      if (limit.getFrom() != null && limit.getFrom() == limit.getTo()) {
        problems.error(limit, Literals.TRANSFER_LIMIT__TO, "it joins a zone to itself");
      }
    }
    model.getBilateralPrices().forEach(p -> checkOnce(p, p.getSeller(), p.getBuyer()));
    model.getTransactions().forEach(t -> checkOnce(t, t.getSeller(), t.getBuyer()));
    for (SchemeSetup setup : model.getSetups()) {
      if (setup.getSchemeId() == null || setup.getSchemeId().isBlank()) {
        problems.error(setup, Literals.SCHEME_SETUP__SCHEME_ID, "it names no scheme");
      }
    }
  }

  /** The sign is 1 where prices must rise with quantity and -1 where they must fall. */
  private void checkParticipant(Participant participant, int sign) {
    if (!participant.isInService()) {
      return;
    }
    problems.ordered(
        ERROR, participant, Literals.PARTICIPANT__MIN_MW, Literals.PARTICIPANT__MAX_MW);
    String direction = sign > 0 ? "fall" : "rise";
    if (participant.getBid() instanceof QuadraticBid bid && sign * bid.getQuadratic() < 0) {
      problems.error(
          participant,
          Literals.PARTICIPANT__BID,
          "its bid is not convex: the quadratic term makes the price "
              + direction
              + " with quantity"
              + envelopeOffer(participant));
    } else if (participant.getBid() instanceof StepBid bid) {
      checkSteps(participant, bid, sign, direction);
    } else if (participant.getBid() == null && participant.getMaxMw() > participant.getMinMw()) {
      problems.warning(
          participant,
          Literals.PARTICIPANT__BID,
          "it has a bid range but no bid, so no market can be cleared");
    }
    checkRange(participant);
    AdjustmentBid adjustment = participant.getAdjustmentBid();
    if (adjustment != null) {
      problems.ordered(
          ERROR,
          adjustment,
          Literals.ADJUSTMENT_BID__DOWN_PRICE,
          Literals.ADJUSTMENT_BID__UP_PRICE);
    }
  }

  /** Both usually come from a cell that was left empty. */
  private void checkRange(Participant participant) {
    double max = participant.getMaxMw();
    boolean priced =
        participant.getBid() instanceof QuadraticBid bid
                && (bid.getLinear() != 0 || bid.getQuadratic() != 0)
            || participant.getBid() instanceof StepBid steps
                && steps.getBlocks().stream().anyMatch(block -> block.getPrice() != 0);
    if (priced && max == 0 && participant.getMinMw() == 0 && participant.getFixedMw() == 0) {
      problems.warning(
          participant,
          Literals.PARTICIPANT__MAX_MW,
          "it has a bid but no range in which that applies; give it a maxMw");
    } else if (participant.getBid() instanceof StepBid bid && !bid.getBlocks().isEmpty()) {
      double end = bid.getStartMw() + bid.getBlocks().stream().mapToDouble(Block::getMw).sum();
      if (max - end > SHORT_SHARE * Math.max(1, Math.abs(end))) {
        problems.warning(
            participant,
            Literals.PARTICIPANT__BID,
            "its blocks end at "
                + Problems.number(end)
                + " MW, short of its range, so the last price holds for the rest");
      }
    }
  }

  private void checkSteps(Participant participant, StepBid bid, int sign, String direction) {
    List<Block> blocks = bid.getBlocks();
    if (blocks.isEmpty()) {
      problems.error(participant, Literals.PARTICIPANT__BID, "its stepwise bid has no blocks");
    }
    for (int i = 1; i < blocks.size(); i++) {
      double before = blocks.get(i - 1).getPrice();
      double after = blocks.get(i).getPrice();
      if (sign * (after - before) < -ROUNDING * Math.max(1, Math.abs(before))) {
        problems.error(
            participant,
            Literals.PARTICIPANT__BID,
            "its bid is not convex: prices "
                + direction
                + " from "
                + Problems.number(before)
                + " to "
                + Problems.number(after)
                + " "
                + Currencies.of(model)
                + "/MWh at block "
                + (i + 1)
                + envelopeOffer(participant));
        return;
      }
    }
  }

  private static String envelopeOffer(Participant participant) {
    return ". The change '"
        + Selector.of(participant)
        + ": bid = convex' takes its convex envelope instead";
  }

  private void checkOnce(EObject entry, @Nullable EObject first, @Nullable EObject second) {
    if (first != null && second != null && !pairs.add(List.of(entry.eClass(), first, second))) {
      problems.error(
          entry,
          null,
          "there is already one for "
              + ModelWords.describe(first)
              + " and "
              + ModelWords.describe(second));
    }
  }
}
