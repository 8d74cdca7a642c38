package org.flowgate.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.OptionSetting;
import org.flowgate.model.Participant;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Target;
import org.flowgate.study.store.Plan;

/**
 * Makes the grid of each period. All are copies of one snapshot with other units, so they share its
 * factorised network, unless a profile changes that. It is thread-safe.
 */
final class PeriodGrids {
  private final Grid base;
  private final Variations variations;
  private final boolean runDownToZero;
  private final List<Unit> baseUnits;
  private final Map<String, Double> installedMw = new HashMap<>();
  private final List<Direct> direct = new ArrayList<>();
  private final List<Spread> spreads = new ArrayList<>();

  /** A column that is about one unit. */
  private record Direct(int column, int unit) {}

  /**
   * The column of a zone. Its loads with columns of their own take what those say; the others share
   * the rest in proportion to their base loads.
   */
  private record Spread(
      String zone, int column, int[] ownColumns, List<Unit> others, double baseMw) {
    double restMw(double[] mw) {
      double rest = mw[column];
      for (int own : ownColumns) {
        rest -= mw[own];
      }
      return rest;
    }
  }

  PeriodGrids(Plan plan) throws StudyException {
    Case model = withProfiledInService(plan);
    base = Grid.of(model);
    variations = new Variations(model, base, plan.targets());
    runDownToZero = plan.settings().runDownToZero();
    for (Generator generator : model.getGenerators()) {
      installedMw.put(
          generator.getId(), Objects.requireNonNullElse(generator.getInstalledMw(), 0.0));
    }
    baseUnits =
        base.units().stream()
            .map(
                unit ->
                    plan.settings().runDownToZero() && hasMinimum(unit)
                        ? unit.withRange(unit.fixedMw(), unit.maxMw())
                        : unit)
            .toList();
    Map<String, Unit> generators = byId(base.generators());
    Map<String, Unit> loads = byId(base.loads());
    Map<String, Integer> loadColumns = new HashMap<>();
    List<Target> targets = plan.targets();
    for (int column = 0; column < targets.size(); column++) {
      Target target = targets.get(column);
      if (target.isPowerOf(Target.Kind.GENERATOR)) {
        direct.add(new Direct(column, Objects.requireNonNull(generators.get(target.id())).index()));
      } else if (target.isPowerOf(Target.Kind.LOAD)) {
        direct.add(new Direct(column, Objects.requireNonNull(loads.get(target.id())).index()));
        loadColumns.put(target.id(), column);
      }
    }
    for (int column = 0; column < targets.size(); column++) {
      Target target = targets.get(column);
      if (target.isPowerOf(Target.Kind.ZONE)) {
        int[] own =
            target.loads().stream()
                .mapToInt(id -> loadColumns.getOrDefault(id, -1))
                .filter(c -> c >= 0)
                .toArray();
        List<Unit> others =
            target.loads().stream()
                .filter(id -> !loadColumns.containsKey(id))
                .map(id -> Objects.requireNonNull(loads.get(id)))
                .toList();
        spreads.add(
            new Spread(
                target.id(),
                column,
                own,
                others,
                others.stream().mapToDouble(Unit::fixedMw).sum()));
      }
    }
  }

  /** Whether a generator's bid range, as opposed to its fixed part, keeps it above zero. */
  static boolean hasMinimum(Unit unit) {
    return unit.isGenerator() && unit.hasBid() && unit.minMw() > unit.fixedMw();
  }

  /** The case as it stands, but with the profiled generators in service. */
  Grid base() {
    return base;
  }

  /** A generator as it stands in the case, but with its installed size as its maximum. */
  Unit rated(Unit generator) {
    Unit unit = base.units().get(generator.index());
    double installed = installedMw.getOrDefault(unit.id(), 0.0);
    return installed > unit.maxMw() ? unit.withRange(unit.minMw(), installed) : unit;
  }

  Grid grid(Period period) {
    return variations.grid(units(period), period, runDownToZero);
  }

  /** The inflow of each storage unit, given a value for each profile. */
  List<Double> inflows(double[] values) {
    return variations.inflows(values);
  }

  /** The units of a period with their loads and availabilities. */
  List<Unit> units(Period period) {
    double[] mw = period.mw();
    List<Unit> units = new ArrayList<>(baseUnits);
    for (Direct profile : direct) {
      Unit unit = units.get(profile.unit());
      double value = mw[profile.column()];
      units.set(
          unit.index(), unit.isGenerator() ? withAvailable(unit, value) : unit.withFixedMw(value));
    }
    for (Spread spread : spreads) {
      if (spread.baseMw() != 0) {
        double rest = spread.restMw(mw);
        spread
            .others()
            .forEach(
                load ->
                    units.set(
                        load.index(), load.withFixedMw(rest * load.fixedMw() / spread.baseMw())));
      }
    }
    return units;
  }

  /** The zones that have no base load over which to spread what a period gives them. */
  List<String> unspreadZones(Period period) {
    return spreads.stream()
        .filter(
            spread ->
                spread.baseMw() == 0
                    && Math.abs(spread.restMw(period.mw())) > Preflight.TOLERANCE_MW)
        .map(Spread::zone)
        .toList();
  }

  /** Whether the loads with columns of their own exceed the total of their zone. */
  boolean exceedsAZone(Period period) {
    return spreads.stream()
        .anyMatch(
            spread ->
                spread.ownColumns().length > 0
                    && spread.restMw(period.mw()) < -Preflight.TOLERANCE_MW);
  }

  /** A period as a case of its own, which has the study's set-ups and no profiles. */
  Case toCase(Plan plan, Period period) throws StudyException {
    Case model = withProfiledInService(plan);
    model.setName(plan.caseName() + ", " + period.label());
    Grid grid = grid(period);
    variations.copyTo(model, period, grid);
    copy(grid.generators(), model.getGenerators());
    copy(grid.loads(), model.getLoads());
    for (Setup setup : plan.setups()) {
      SchemeSetup saved = FlowgateFactory.eINSTANCE.createSchemeSetup();
      saved.setLabel(setup.label());
      saved.setSchemeId(setup.schemeId());
      setup
          .options()
          .forEach(
              (id, value) -> {
                OptionSetting setting = FlowgateFactory.eINSTANCE.createOptionSetting();
                setting.setKey(id);
                setting.setValue(value);
                saved.getOptions().add(setting);
              });
      model.getSetups().add(saved);
    }
    return model;
  }

  private void copy(List<Unit> units, List<? extends Participant> participants) {
    Map<String, Unit> byId = byId(units);
    for (Participant participant : participants) {
      Unit unit = byId.get(participant.getId());
      if (unit != null && !unit.equals(base.units().get(unit.index()))) {
        if (unit.isGenerator()
            && !unit.bid().equals(base.units().get(unit.index()).bid())
            && unit.maxMw() == 0) {
          participant.setBid(FlowgateFactory.eINSTANCE.createQuadraticBid());
        }
        participant.setFixedMw(unit.fixedMw());
        participant.setMinMw(unit.minMw() - unit.fixedMw());
        participant.setMaxMw(unit.maxMw() - unit.fixedMw());
        participant.setScheduledMw(unit.scheduledMw() - unit.fixedMw());
        if (participant instanceof Load load) {
          load.setFixedMvar(unit.reactive().fixedMvar());
          if (unit.isFlexible()) {
            load.setMvarPerMw(unit.reactive().mvarPerMw());
          }
        }
      }
    }
  }

  /** A generator that has neither a bid nor a range is taken whatever it has available. */
  private static Unit withAvailable(Unit unit, double mw) {
    if (!unit.hasBid() && !unit.isFlexible()) {
      return unit.withFixedMw(mw).withRange(mw, mw).withScheduledMw(mw);
    }
    Unit fitted = unit.fixedMw() > mw ? unit.withFixedMw(mw) : unit;
    // A unit that is not available does not run, so it has no cost at zero output either.
    if (mw == 0 && fitted.bid().value(0) != 0) {
      fitted = fitted.withBid(BidCurve.ZERO);
    }
    return fitted
        .withRange(Math.min(fitted.minMw(), mw), mw)
        .withScheduledMw(Math.min(fitted.scheduledMw(), mw));
  }

  /** Puts in service the generators and links of which a profile says when they are available. */
  static void putInService(Case model, List<Target> targets) {
    Set<String> profiled =
        targets.stream()
            .filter(target -> target.isPowerOf(Target.Kind.GENERATOR))
            .map(Target::id)
            .collect(Collectors.toSet());
    for (Generator generator : model.getGenerators()) {
      generator.setInService(generator.isInService() || profiled.contains(generator.getId()));
    }
    for (Target target : targets) {
      if (target.quantity() == ProfileQuantity.IN_SERVICE) {
        List<? extends Link> links =
            target.kind() == Target.Kind.BRANCH ? model.getBranches() : model.getDcLinks();
        links.stream()
            .filter(link -> link.getId().equals(target.id()))
            .forEach(link -> link.setInService(true));
      }
    }
  }

  private static Case withProfiledInService(Plan plan) throws StudyException {
    Case model = plan.loadCase();
    putInService(model, plan.targets());
    for (Problem problem : CaseValidator.validate(model)) {
      if (problem.isError()) {
        throw new StudyException(
            "With the profiled generators in service, the case has an error. " + problem.message());
      }
    }
    return model;
  }

  private static Map<String, Unit> byId(List<Unit> units) {
    return units.stream().collect(Collectors.toMap(Unit::id, unit -> unit));
  }
}
