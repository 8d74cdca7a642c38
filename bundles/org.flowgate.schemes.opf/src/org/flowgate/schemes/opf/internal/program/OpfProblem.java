package org.flowgate.schemes.opf.internal.program;

import java.util.List;

/**
 * What a program asks.
 *
 * @param stressed the stressed points: {@link StatePoint#INTACT}, or the branch that is out
 * @param minMargin the least λ that they must reach
 * @param maxMargin the λ beyond which no more is sought
 */
public record OpfProblem(Goal goal, List<Integer> stressed, double minMargin, double maxMargin) {
  /** With λ = −1 there is no load left. */
  private static final double LEAST_MARGIN = -1;

  /** What is optimised, and over what. */
  public enum Goal {
    /** The bids that give the most welfare. */
    WELFARE,
    /** The bids that give the largest margin. */
    MARGIN,
    /** The largest margin of the starting bids. There is no operating point. */
    MARGIN_OF_SCHEDULE
  }

  /** The market with no stressed point. */
  public static OpfProblem market() {
    return clearing(List.of(), 0);
  }

  /** The market whose stressed points must reach a margin. */
  public static OpfProblem clearing(List<Integer> stressed, double margin) {
    return new OpfProblem(Goal.WELFARE, List.copyOf(stressed), margin, margin);
  }

  /** The largest margin, up to a cap, that any bids allow. */
  public static OpfProblem largestMargin(List<Integer> stressed, double cap) {
    return new OpfProblem(Goal.MARGIN, List.copyOf(stressed), LEAST_MARGIN, cap);
  }

  /** The largest margin, up to a cap, of the starting bids in one state. */
  public static OpfProblem marginOfSchedule(int state, double cap) {
    return new OpfProblem(Goal.MARGIN_OF_SCHEDULE, List.of(state), LEAST_MARGIN, cap);
  }

  /** Whether the starting bids reach a margin in one state. */
  public static OpfProblem scheduleAt(int state, double margin) {
    return new OpfProblem(Goal.MARGIN_OF_SCHEDULE, List.of(state), margin, margin);
  }
}
