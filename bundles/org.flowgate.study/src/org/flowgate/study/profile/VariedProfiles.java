package org.flowgate.study.profile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.market.Wording;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Profile;
import org.flowgate.model.Zone;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Selector;
import org.flowgate.model.change.Variant;
import org.flowgate.model.technology.Technology;
import org.flowgate.study.StudyException;

/**
 * The profiles of a case and of its variants. They are read once, against the case as it is stored,
 * so that a zone's profile still means the same loads after a variant has split that zone.
 */
public final class VariedProfiles implements AutoCloseable {
  /** Reads the profiles of a case, from files or from the case itself. */
  public interface Reader {
    Profiles read(Case model) throws StudyException;
  }

  /** A variant as a case, with its profiles. Close them after use. */
  public record Amended(Case model, Profiles profiles, List<String> warnings) {}

  private final Case reference;
  private final Reader reading;
  private final ProfileEffects effects = new ProfileEffects();
  private final Profiles stored;
  private final Profiles base;

  /**
   * Reads the profiles, and then makes the changes to the case.
   *
   * @param model a valid case
   * @param variants those that will be asked for, whose new units may have columns in the files
   * @throws ChangeException if a change does not fit, or leaves the case with an error
   */
  public VariedProfiles(Case model, Variant changes, List<Variant> variants, Reader reading)
      throws StudyException {
    this.reading = reading;
    boolean plain = changes.changes().isEmpty() && variants.isEmpty();
    reference = plain ? model : EcoreUtil.copy(model);
    if (!plain) {
      Stream.concat(Stream.of(changes), variants.stream()).forEach(this::addNewUnits);
      changes.applyTo(model, effects);
      changes.requireValid(() -> model);
      if (editsProfiles(changes)) {
        takeProfiles(model, reference);
      }
    }
    stored = reading.read(reference);
    base = plain ? stored : effects.applyTo(stored, reference, model);
  }

  /** Stands the units that a variant creates at a bus of their own, so that no zone counts them. */
  private void addNewUnits(Variant variant) {
    for (Amendment change : variant.changes()) {
      if (change.operation() == ChangeOperation.CREATE
          && Literals.INJECTION.isSuperTypeOf(change.kinds().get(0))) {
        try {
          new Variant("", List.of(new Amendment(change.target(), "", ChangeOperation.CREATE, "")))
              .applyTo(reference);
        } catch (ChangeException e) {
          // Another variant has made it already, or the fault shows when this one is applied.
          continue;
        }
      }
    }
    Bus apart = FlowgateFactory.eINSTANCE.createBus();
    for (EObject object : reference.eContents()) {
      if (object instanceof Injection unit && unit.getBus() == null) {
        unit.setBus(apart);
      }
    }
  }

  /** Gives a case the profiles of an amended one. Those of zones that are gone stay. */
  private static void takeProfiles(Case amended, Case into) {
    Map<String, Element> elements = new HashMap<>();
    into.eContents().stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .forEach(element -> elements.put(Selector.of(element), element));
    Set<String> zones = amended.getZones().stream().map(Selector::of).collect(Collectors.toSet());
    into.getProfiles()
        .removeIf(
            profile ->
                !(profile.getTarget() instanceof Zone zone) || zones.contains(Selector.of(zone)));
    for (Profile profile : EcoreUtil.copyAll(amended.getProfiles())) {
      if (profile.getTarget() != null) {
        profile.setTarget(elements.get(Selector.of(profile.getTarget())));
      }
      if (profile.getTarget() != null || profile.getTechnology() != null) {
        into.getProfiles().add(profile);
      }
    }
  }

  /** Those of the case with its changes. */
  public Profiles base() {
    return base;
  }

  /**
   * Makes a variant.
   *
   * @param model the case with its changes, and perhaps other zones; it is only read
   * @throws ChangeException if the variant does not fit it, or leaves it with an error
   */
  public Amended of(Variant variant, Case model) throws StudyException {
    ProfileEffects both = effects.copy();
    Case derived =
        variant.requireValid(
            () -> {
              Case copy = new Variant("", List.of()).derive(model);
              variant.applyTo(copy, both);
              return copy;
            });
    Profiles profiles;
    Case own =
        stored.files().isEmpty() && editsProfiles(variant) ? EcoreUtil.copy(reference) : reference;
    if (own != reference) {
      takeProfiles(derived, own);
      try (Profiles edited = reading.read(own)) {
        profiles = both.applyTo(edited, own, derived);
      }
    } else {
      profiles = both.applyTo(stored, reference, derived);
    }
    return new Amended(derived, profiles, withoutWeather(model, derived, profiles));
  }

  private static boolean editsProfiles(Variant variant) {
    return variant.changes().stream().anyMatch(change -> change.kinds().contains(Literals.PROFILE));
  }

  /** A new wind farm that runs flat out in every period would flatter its variant. */
  private static List<String> withoutWeather(Case model, Case derived, Profiles profiles) {
    Set<String> known = new HashSet<>();
    model.getGenerators().forEach(unit -> known.add(unit.getId()));
    profiles.targets().forEach(target -> known.add(target.id()));
    List<String> ids =
        derived.getGenerators().stream()
            .filter(
                unit ->
                    !known.contains(unit.getId())
                        && Technology.of(unit.getTechnology()).isCurtailable())
            .map(Generator::getId)
            .toList();
    return ids.isEmpty()
        ? List.of()
        : List.of(
            "These new units have no profile, so all their capacity is available in every period: "
                + Wording.list(ids)
                + ".");
  }

  @Override
  public void close() throws StudyException {
    try (stored) {
      base.close();
    }
  }
}
