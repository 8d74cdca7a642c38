package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.ChangeObserver;
import org.flowgate.model.technology.Technology;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Target.Kind;

/**
 * Makes profiles follow the changes to a case. A profile replaces the case's own value in every
 * period, so without this "load +10%" would change nothing in a study.
 *
 * <p>A factor scales the profile, and an amount is added in every period. A new size scales it in
 * proportion, as a larger wind farm has more wind. A new price, or a switching, replaces it.
 */
final class ProfileEffects implements ChangeObserver {
  private static final Map<EClass, Kind> KINDS =
      Map.of(
          Literals.LOAD,
          Kind.LOAD,
          Literals.GENERATOR,
          Kind.GENERATOR,
          Literals.STORAGE,
          Kind.STORAGE,
          Literals.RESERVE,
          Kind.RESERVE,
          Literals.BRANCH,
          Kind.BRANCH,
          Literals.DC_LINK,
          Kind.DC_LINK);

  private record Line(double factor, double offset) {
    static final Line SAME = new Line(1, 0);

    Line then(Line next) {
      return new Line(factor * next.factor, offset * next.factor + next.offset);
    }
  }

  private final Map<Target, Line> lines = new HashMap<>();

  /** The effects of a new installed capacity, which count in place of those of a new bid range. */
  private final Map<Target, Line> resized = new HashMap<>();

  /** Whether each element that a change has switched is in service, by its target for power. */
  private final Map<Target, Boolean> switched = new HashMap<>();

  /** The same effects, to which those of further changes can be added. */
  ProfileEffects copy() {
    ProfileEffects copy = new ProfileEffects();
    copy.lines.putAll(lines);
    copy.resized.putAll(resized);
    copy.switched.putAll(switched);
    return copy;
  }

  private static Target target(Kind kind, String id, ProfileQuantity quantity) {
    return new Target(kind, id, List.of(), quantity);
  }

  @Override
  public void changed(
      Element element, String field, Amendment change, double before, double after) {
    Kind kind = KINDS.get(element.eClass());
    if (kind == null) {
      return;
    }
    if (field.equals("installedMw") && !Double.isNaN(before)) {
      resized.merge(
          target(kind, element.getId(), ProfileQuantity.POWER),
          proportion(before, after),
          Line::then);
    }
    if (field.equals("inService")) {
      switched.put(target(kind, element.getId(), ProfileQuantity.POWER), after != 0);
    }
    quantity(kind, field)
        .ifPresent(
            quantity ->
                lines.merge(
                    target(kind, element.getId(), quantity),
                    line(element, field, quantity, change, before, after),
                    Line::then));
  }

  private static Optional<ProfileQuantity> quantity(Kind kind, String field) {
    return switch (field) {
      case "fixedMw", "mw" -> Optional.of(ProfileQuantity.POWER);
      case "maxMw" ->
          kind == Kind.LOAD
              ? Optional.empty()
              : Optional.of(kind == Kind.DC_LINK ? ProfileQuantity.RATING : ProfileQuantity.POWER);
      case "minMw" -> Optional.of(ProfileQuantity.MINIMUM);
      case "price", "linear" -> Optional.of(ProfileQuantity.PRICE);
      case "ratingMva" -> Optional.of(ProfileQuantity.RATING);
      case "inflowMw" -> Optional.of(ProfileQuantity.INFLOW);
      default -> Optional.empty();
    };
  }

  private static Line line(
      Element element,
      String field,
      ProfileQuantity quantity,
      Amendment change,
      double before,
      double after) {
    if (element instanceof Generator unit && quantity == ProfileQuantity.POWER) {
      Double installed = unit.getInstalledMw();
      if (installed != null && field.equals("maxMw") && !change.scales()) {
        // The bid range is then one hour's weather, and says nothing about the unit's size.
        return proportion(
            installed,
            change.operation() == ChangeOperation.ADD ? installed + change.operand() : after);
      }
      // A generator's profile is its fixed part and its bid range together.
      double other = field.equals("maxMw") ? unit.getFixedMw() : unit.getMaxMw();
      return other == 0 && change.scales()
          ? new Line(change.operand(), 0)
          : proportion(before + other, after + other);
    }
    if (change.scales()) {
      return new Line(change.operand(), 0);
    }
    if (change.operation() == ChangeOperation.ADD) {
      return new Line(1, change.operand());
    }
    if (quantity == ProfileQuantity.PRICE || Double.isInfinite(after)) {
      return Double.isNaN(after) ? Line.SAME : new Line(0, after);
    }
    return before == 0 ? new Line(1, after) : proportion(before, after);
  }

  /** What had no size, or no limit, keeps its profile. */
  private static Line proportion(double before, double after) {
    return Double.isFinite(before) && Double.isFinite(after) && before != 0
        ? new Line(after / before, 0)
        : Line.SAME;
  }

  /**
   * The profiles of an amended case. Close them too.
   *
   * @param reference the case that the given profiles were read against
   */
  Profiles applyTo(Profiles profiles, Case reference, Case amended) throws StudyException {
    Set<Target> present = present(amended);
    Columns columns = new Columns(profiles.targets(), reference);
    Map<Target, ToDoubleFunction<double[]>> all = new LinkedHashMap<>();
    for (Target target : profiles.targets()) {
      boolean whole =
          target.loads().stream()
              .map(id -> target(Kind.LOAD, id, ProfileQuantity.POWER))
              .allMatch(load -> present.contains(load) && !lines.containsKey(load));
      all.putAll(whole ? Map.of(target, columns.of(target)) : columns.spread(target));
    }
    for (Generator unit : amended.getGenerators()) {
      Target own = target(Kind.GENERATOR, unit.getId(), ProfileQuantity.PRICE);
      if (lines.containsKey(own) && !all.containsKey(own)) {
        columns.ofTechnology(unit).ifPresent(values -> all.put(own, values));
      }
    }
    all.keySet()
        .removeIf(
            one -> {
              Target element = target(one.kind(), one.id(), ProfileQuantity.POWER);
              return KINDS.containsValue(one.kind()) && !present.contains(element)
                  || one.quantity() == ProfileQuantity.IN_SERVICE && switched.containsKey(element);
            });
    List<ToDoubleFunction<double[]>> formulas = new ArrayList<>();
    all.forEach(
        (target, values) -> {
          Line line = resized.getOrDefault(target, lines.getOrDefault(target, Line.SAME));
          double least = target.isNeverNegative() ? 0 : Double.NEGATIVE_INFINITY;
          formulas.add(
              row -> Math.max(least, line.factor() * values.applyAsDouble(row) + line.offset()));
        });
    return profiles.derive(
        List.copyOf(all.keySet()),
        row -> formulas.stream().mapToDouble(one -> one.applyAsDouble(row)).toArray());
  }

  /** The elements that a profile can still be about. It would put a switched-off generator back. */
  private Set<Target> present(Case amended) {
    Set<Target> present = new HashSet<>();
    for (EObject object : amended.eContents()) {
      Kind kind = KINDS.get(object.eClass());
      if (kind != null
          && object.eCrossReferences().stream()
              .noneMatch(other -> other instanceof Bus bus && !bus.isInService())) {
        present.add(target(kind, ((Element) object).getId(), ProfileQuantity.POWER));
      }
    }
    present.removeIf(element -> !switched.getOrDefault(element, true));
    return present;
  }

  /** Reads the values of targets from a period. */
  private static final class Columns {
    private final Map<Target, Integer> places = new LinkedHashMap<>();
    private final Map<String, Double> baseMw = new HashMap<>();

    Columns(List<Target> targets, Case reference) {
      targets.forEach(target -> places.put(target, places.size()));
      reference.getLoads().forEach(load -> baseMw.put(load.getId(), load.getFixedMw()));
    }

    ToDoubleFunction<double[]> of(Target target) {
      int place = Objects.requireNonNull(places.get(target));
      return row -> row[place];
    }

    /** The price that a unit has from its technology; of several, the last counts. */
    Optional<ToDoubleFunction<double[]>> ofTechnology(Generator unit) {
      return places.keySet().stream()
          .filter(
              one ->
                  one.kind() == Kind.TECHNOLOGY
                      && one.quantity() == ProfileQuantity.PRICE
                      && Technology.covers(one.id(), unit.getTechnology()))
          .reduce((first, last) -> last)
          .map(this::of);
    }

    /**
     * A column for each load of a zone that has none, with its share as it was before any change.
     */
    Map<Target, ToDoubleFunction<double[]>> spread(Target zone) {
      List<Target> loads =
          zone.loads().stream().map(id -> target(Kind.LOAD, id, ProfileQuantity.POWER)).toList();
      List<ToDoubleFunction<double[]>> own =
          loads.stream().filter(places::containsKey).map(this::of).toList();
      List<Target> others = loads.stream().filter(load -> !places.containsKey(load)).toList();
      double total = others.stream().mapToDouble(load -> baseMw.getOrDefault(load.id(), 0.0)).sum();
      ToDoubleFunction<double[]> whole = of(zone);
      Map<Target, ToDoubleFunction<double[]>> shares = new LinkedHashMap<>();
      for (Target load : total == 0 ? List.<Target>of() : others) {
        double mw = baseMw.getOrDefault(load.id(), 0.0);
        shares.put(
            load,
            row ->
                (whole.applyAsDouble(row)
                        - own.stream().mapToDouble(one -> one.applyAsDouble(row)).sum())
                    * mw
                    / total);
      }
      return shares;
    }
  }
}
