package org.flowgate.grid.dc;

import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface.Member;

/**
 * Bounds on a signed sum of DC branch flows in the intact network. A bound is infinite where there
 * is none, or where another limit of the same branch is tighter in that direction.
 *
 * @param element the index of its branch, or of its interface
 * @param id the id of that element
 * @param members the branches that it counts
 */
public record DcLimit(
    Kind kind, int element, String id, List<Member> members, double minMw, double maxMw) {

  /** Where a limit comes from. */
  public enum Kind {
    /** The normal rating of a branch. */
    RATING,
    /** The angle across a branch, as the flow that goes with it. */
    ANGLE,
    INTERFACE
  }

  /** The bounds that one of its ratings sets on a branch. */
  public static DcLimit of(GridBranch branch, GridBranch.Rating rating) {
    return new DcLimit(
        Kind.RATING,
        branch.index(),
        branch.id(),
        List.of(new Member(branch.index(), 1)),
        -rating.dcLimitMw(),
        rating.dcLimitMw());
  }

  /** Names it for users: "3-6", "angle across 3-6", or the id of an interface. */
  public String label() {
    return kind == Kind.ANGLE ? "angle across " + id : id;
  }

  /** Returns the limited flow, given the MW on every branch. */
  public double flowMw(double[] branchMw) {
    double sum = 0;
    for (Member member : members) {
      sum += member.sign() * branchMw[member.branch()];
    }
    return sum;
  }

  /** Returns how far a flow lies outside the bounds; negative inside them. */
  public double excessMw(double flowMw) {
    return Math.max(minMw - flowMw, flowMw - maxMw);
  }

  /** Returns 1 if a flow is nearer to the upper bound, or beyond it, and otherwise -1. */
  public int side(double flowMw) {
    return flowMw - maxMw >= minMw - flowMw ? 1 : -1;
  }
}
