package org.flowgate.market;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.Cure;

/**
 * What the operator does in a stage besides moving units: the angles of phase shifters, the
 * branches that are opened, and the moves that are planned for after outages. The audit recomputes
 * the flows with them. It is immutable: each {@code with} method returns a copy.
 */
public final class Remedies {
  /** The network as the case stores it, and no plans. */
  public static final Remedies NONE = new Remedies();

  private Map<Integer, Double> shiftDeg = Map.of();
  private List<Integer> opened = List.of();
  private List<Outage> outages = List.of();
  private List<Cure> cures = List.of();
  private boolean curative;
  private boolean leastShift;

  private Remedies() {}

  /**
   * Sets the whole phase shift of some branches, by branch index. The others keep the stored one.
   */
  public Remedies withShiftDeg(Map<Integer, Double> byBranch) {
    Remedies copy = copy();
    copy.shiftDeg = new TreeMap<>(byBranch);
    return copy;
  }

  /** Opens branches, given by index. */
  public Remedies withOpened(List<Integer> branches) {
    Remedies copy = copy();
    copy.opened = List.copyOf(branches);
    return copy;
  }

  /** Names the outages that the stage was secured against. */
  public Remedies withOutages(List<Outage> secured) {
    Remedies copy = copy();
    copy.outages = List.copyOf(secured);
    return copy;
  }

  /**
   * Claims that after each of the {@link #outages} the flows can be brought within the normal
   * ratings. An outage that has no cure here needs none.
   */
  public Remedies withCures(List<Cure> planned) {
    Remedies copy = copy();
    copy.cures = List.copyOf(planned);
    copy.curative = true;
    return copy;
  }

  /**
   * Marks a redispatch that moved the fewest MW. It has no prices of its own, so its moves are paid
   * as bid.
   */
  public Remedies byLeastShift() {
    Remedies copy = copy();
    copy.leastShift = true;
    return copy;
  }

  /** The phase shifts that have been set, in degrees by branch index. */
  public Map<Integer, Double> shiftDeg() {
    return Collections.unmodifiableMap(shiftDeg);
  }

  /** The phase shift of a branch in this stage. */
  public double shiftDeg(GridBranch branch) {
    return shiftDeg.getOrDefault(branch.index(), branch.shiftDeg());
  }

  public List<Integer> opened() {
    return opened;
  }

  public List<Outage> outages() {
    return outages;
  }

  public List<Cure> cures() {
    return cures;
  }

  /** Whether the stage claims to be {@link #withCures curable}. */
  public boolean isCurative() {
    return curative;
  }

  public boolean isLeastShift() {
    return leastShift;
  }

  /** The grid with these angles and openings; the same grid if there are none. */
  public Grid applyTo(Grid grid) {
    List<GridBranch> branches = grid.network().branches();
    Map<Integer, GridBranch> changed = new TreeMap<>();
    shiftDeg.forEach(
        (index, deg) -> {
          if (Double.compare(deg, branches.get(index).shiftDeg()) != 0) {
            changed.put(index, branches.get(index).withShiftDeg(deg));
          }
        });
    opened.forEach(index -> changed.put(index, branches.get(index).opened()));
    return grid.withBranches(changed.values());
  }

  private Remedies copy() {
    Remedies copy = new Remedies();
    copy.shiftDeg = shiftDeg;
    copy.opened = opened;
    copy.outages = outages;
    copy.cures = cures;
    copy.curative = curative;
    copy.leastShift = leastShift;
    return copy;
  }
}
