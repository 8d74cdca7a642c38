package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import org.flowgate.model.Branch;
import org.flowgate.model.file.CaseException;

/** Reads lines, and the breakers between buses that version 34 introduced. */
final class LineReader {
  private final RawCase target;

  LineReader(RawCase target) {
    this.target = target;
  }

  void read() throws CaseException {
    for (Line line : target.raw().lines(Section.BRANCH)) {
      line(line);
    }
    for (Line line : target.raw().lines(Section.SWITCH)) {
      Branch branch = newBranch(line, "B");
      branch.setReactance(line.number(3, "X", 0.0001));
      target.rate(branch, line, 4);
      // Status 2 is a breaker that is stuck closed.
      branch.setInService(line.code(16, "the status", 0, 2) != 0);
      RawCase.name(branch, line.text(20));
      target
          .remarks()
          .add("Switching devices became lines of their small reactance", branch.getId());
    }
  }

  /** Version 34 put a name before the ratings, and made twelve of the three. */
  private void line(Line line) throws CaseException {
    Branch branch = newBranch(line, "L");
    branch.setResistance(line.number(3, "R", 0));
    branch.setReactance(line.number(4, "X"));
    branch.setSusceptance(line.number(5, "B", 0));
    if (target.raw().version() >= 34) {
      RawCase.name(branch, line.text(6));
    }
    target.rate(branch, line, 6 + target.shift(34, 1));
    int shunts = 9 + target.shift(34, 10);
    branch.setFromConductance(line.number(shunts, "GI", 0));
    branch.setFromSusceptance(line.number(shunts + 1, "BI", 0));
    branch.setToConductance(line.number(shunts + 2, "GJ", 0));
    branch.setToSusceptance(line.number(shunts + 3, "BJ", 0));
    branch.setInService(line.isOn(shunts + 4));
  }

  private Branch newBranch(Line line, String prefix) throws CaseException {
    Branch branch = eINSTANCE.createBranch();
    branch.setFrom(target.bus(line, 0));
    branch.setTo(target.bus(line, 1));
    target.identify(
        branch, prefix + branch.getFrom().getId() + "-" + branch.getTo().getId(), line.text(2));
    target.model().getBranches().add(branch);
    return branch;
  }
}
