package org.flowgate.grid;

/**
 * The loss of one element.
 *
 * @param index of the branch, the unit or the DC link, by kind
 */
public record Outage(Kind kind, int index) implements Comparable<Outage> {
  /** What can be lost. */
  public enum Kind {
    BRANCH("branch"),
    GENERATOR("generator"),
    DC_LINK("DC link");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    /** As it stands in a sentence. */
    public String noun() {
      return noun;
    }
  }

  public static Outage ofBranch(int branch) {
    return new Outage(Kind.BRANCH, branch);
  }

  public static Outage ofGenerator(int unit) {
    return new Outage(Kind.GENERATOR, unit);
  }

  public static Outage ofLink(int link) {
    return new Outage(Kind.DC_LINK, link);
  }

  public boolean isBranch() {
    return kind == Kind.BRANCH;
  }

  /** The id of the lost element. */
  public String id(Grid grid) {
    return switch (kind) {
      case BRANCH -> grid.network().branches().get(index).id();
      case GENERATOR -> grid.units().get(index).id();
      case DC_LINK -> grid.network().links().get(index).id();
    };
  }

  /** What follows "after losing": "1-2", "generator G2" or "DC link North". */
  public String label(Grid grid) {
    return isBranch() ? id(grid) : kind.noun() + " " + id(grid);
  }

  /** Branches first, then generators, then DC links, each in the order of the case. */
  @Override
  public int compareTo(Outage other) {
    return kind == other.kind ? Integer.compare(index, other.index) : kind.compareTo(other.kind);
  }
}
