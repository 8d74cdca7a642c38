package org.flowgate.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.change.Catalogue;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Selector;

/**
 * Finds what a target names in a snapshot, as for the option of a scheme. The kind may be left out,
 * so "G1, G2" and "technology=gas" both name units. Each method throws {@link ChangeException} for
 * a text that is no target, an id that is not in service, or a target of another kind.
 */
public final class GridTargets {
  private GridTargets() {}

  /** Generators, storage and loads. */
  public static List<Unit> units(Grid grid, String target) {
    return select(
        grid,
        target,
        Unit.class,
        "generators, storage or loads",
        Literals.GENERATOR,
        Literals.STORAGE,
        Literals.LOAD);
  }

  public static List<GridBranch> branches(Grid grid, String target) {
    return select(grid, target, GridBranch.class, "branches", Literals.BRANCH);
  }

  public static List<GridLink> links(Grid grid, String target) {
    return select(grid, target, GridLink.class, "DC links", Literals.DC_LINK);
  }

  public static List<GridBus> buses(Grid grid, String target) {
    return select(grid, target, GridBus.class, "buses", Literals.BUS);
  }

  private static <T> List<T> select(
      Grid grid, String target, Class<T> type, String nouns, EClass... kinds) {
    Selector selector = Selector.parse(target, kinds);
    List<Object> found = selector.select(new Things(grid));
    if (!List.of(kinds).containsAll(selector.kinds())
        || !found.stream().allMatch(type::isInstance)) {
      throw new ChangeException("'" + target.strip() + "' must name " + nouns);
    }
    return found.stream().map(type::cast).toList();
  }

  private static final class Things implements Catalogue<Object> {
    private final Grid grid;
    private final Network network;

    Things(Grid grid) {
      this.grid = grid;
      network = grid.network();
    }

    @Override
    public List<Object> all(EClass kind) {
      List<Unit> generators = grid.generators();
      Map<EClass, List<? extends Record>> lists =
          Map.of(
              Literals.GENERATOR,
              generators.subList(0, generators.size() - grid.storage().size()),
              Literals.STORAGE,
              grid.storage(),
              Literals.LOAD,
              grid.loads(),
              Literals.BUS,
              network.buses(),
              Literals.BRANCH,
              network.branches(),
              Literals.DC_LINK,
              network.links());
      return new ArrayList<>(lists.getOrDefault(kind, List.of()));
    }

    @Override
    public String id(Object thing) {
      if (thing instanceof Unit unit) {
        return unit.id();
      }
      if (thing instanceof GridBranch branch) {
        return branch.id();
      }
      return thing instanceof GridLink link ? link.id() : ((GridBus) thing).id();
    }

    @Override
    public String scope() {
      return " in service";
    }

    @Override
    public Optional<Function<Object, List<Object>>> reader(EClass kind, String field) {
      if (field.equals("id")) {
        return Optional.of(thing -> List.of(id(thing)));
      }
      Optional<Function<Object, List<Object>>> own = Optional.empty();
      if (Literals.INJECTION.isSuperTypeOf(kind)) {
        own = ofUnit(field).map(read -> thing -> List.of(read.apply((Unit) thing)));
      } else if (kind == Literals.BRANCH) {
        own = ofBranch(field).map(read -> thing -> List.of(read.apply((GridBranch) thing)));
      }
      return own.or(
          () -> ofBus(field).map(read -> thing -> buses(thing).stream().map(read).toList()));
    }

    private List<GridBus> buses(Object thing) {
      List<Integer> indices = new ArrayList<>();
      if (thing instanceof Unit unit) {
        indices.add(unit.bus());
      } else if (thing instanceof GridBranch branch) {
        indices.addAll(List.of(branch.from(), branch.to()));
      } else if (thing instanceof GridLink link) {
        indices.addAll(List.of(link.from(), link.to()));
      } else {
        indices.add(((GridBus) thing).index());
      }
      return indices.stream().map(network.buses()::get).toList();
    }

    private Optional<Function<Unit, Object>> ofUnit(String field) {
      Map<String, Function<Unit, Object>> fields =
          Map.ofEntries(
              Map.entry("name", Unit::name),
              Map.entry("bus", unit -> network.buses().get(unit.bus()).id()),
              Map.entry("coordinator", unit -> grid.coordinators().get(unit.coordinator()).id()),
              Map.entry("technology", unit -> unit.traits().technology()),
              Map.entry("owner", unit -> unit.traits().owner()),
              Map.entry("co2permwh", unit -> unit.traits().co2PerMwh()),
              Map.entry("committable", unit -> unit.traits().commitment().isPresent()),
              Map.entry(
                  "minuphours",
                  unit ->
                      unit.traits()
                          .commitment()
                          .map(UnitTraits.Commitment::minUpHours)
                          .orElse(0.0)),
              Map.entry(
                  "mindownhours",
                  unit ->
                      unit.traits()
                          .commitment()
                          .map(UnitTraits.Commitment::minDownHours)
                          .orElse(0.0)),
              Map.entry(
                  "startcost",
                  unit ->
                      unit.traits().commitment().map(UnitTraits.Commitment::startCost).orElse(0.0)),
              Map.entry("fixedmw", Unit::fixedMw),
              Map.entry("minmw", unit -> unit.minMw() - unit.fixedMw()),
              Map.entry(
                  "maxmw",
                  unit ->
                      Double.isNaN(unit.traits().statedMaxMw())
                          ? unit.maxMw() - unit.fixedMw()
                          : unit.traits().statedMaxMw()),
              Map.entry(
                  "price", unit -> unit.hasBid() ? unit.bid().priceAbove(unit.fixedMw()) : ""));
      return Optional.ofNullable(fields.get(field));
    }

    private Optional<Function<GridBranch, Object>> ofBranch(String field) {
      Map<String, Function<GridBranch, Object>> fields =
          Map.of(
              "from", branch -> network.buses().get(branch.from()).id(),
              "to", branch -> network.buses().get(branch.to()).id(),
              "ratingmva", branch -> branch.normal().mva(),
              "reactance", GridBranch::reactance,
              "tap", GridBranch::tap,
              "switchable", branch -> branch.control().switchable());
      return Optional.ofNullable(fields.get(field));
    }

    private Optional<Function<GridBus, Object>> ofBus(String field) {
      Map<String, Function<GridBus, Object>> fields =
          Map.of(
              "name", GridBus::name,
              "zone", bus -> network.zones().get(bus.zone()).id(),
              "nominalkv", GridBus::nominalKv,
              "longitude", GridBus::longitude,
              "latitude", GridBus::latitude);
      return Optional.ofNullable(fields.get(field));
    }
  }
}
