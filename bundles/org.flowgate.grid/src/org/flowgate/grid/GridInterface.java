package org.flowgate.grid;

import java.util.List;

/** A limit on a signed sum of branch flows. A bound is infinite where there is none. */
public record GridInterface(
    int index, String id, List<Member> members, double minMw, double maxMw) {

  /** A branch in service, counted with the sign 1 or -1. */
  public record Member(int branch, int sign) {}

  /** The sum, given the MW of every branch. */
  public double flowMw(double[] branchMw) {
    double sum = 0;
    for (Member member : members) {
      sum += member.sign() * branchMw[member.branch()];
    }
    return sum;
  }
}
