package org.flowgate.model.validation;

import static org.flowgate.model.validation.Problem.Severity.ERROR;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Link;
import org.flowgate.model.Participant;
import org.flowgate.model.Profile;
import org.flowgate.model.Reserve;
import org.flowgate.model.Storage;
import org.flowgate.model.Zone;
import org.flowgate.model.change.NameLists;
import org.flowgate.model.technology.Technology;

/** The rules for what a study over many periods reads: storage, commitment, reserves, profiles. */
final class HorizonRules {
  private final Case model;
  private final Problems problems;

  HorizonRules(Case model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check() {
    Set<String> generators = new HashSet<>();
    Set<String> technologies = new HashSet<>();
    for (Generator generator : model.getGenerators()) {
      generators.add(generator.getId());
      technologies.add(Objects.toString(generator.getTechnology(), ""));
      if (generator.isInService()
          && generator.isCommittable()
          && Double.isInfinite(generator.getMaxMw())) {
        problems.error(
            generator, Literals.PARTICIPANT__MAX_MW, "a committable unit needs a finite bid max");
      }
    }
    for (Storage storage : model.getStorage()) {
      technologies.add(Objects.toString(storage.getTechnology(), ""));
      if (storage.getId() != null && generators.contains(storage.getId())) {
        problems.error(
            storage,
            Literals.ELEMENT__ID,
            "a generator has the same id, and results list the two together");
      }
      checkStorage(storage);
    }
    model.getReserves().forEach(reserve -> checkReserve(reserve, technologies));
    model.getProfiles().forEach(this::checkProfile);
  }

  private void checkStorage(Storage storage) {
    if (!storage.isInService()) {
      return;
    }
    problems.ordered(ERROR, storage, Literals.STORAGE__INITIAL_MWH, Literals.STORAGE__ENERGY_MWH);
    problems.ordered(ERROR, storage, Literals.STORAGE__FINAL_MWH, Literals.STORAGE__ENERGY_MWH);
    problems.ordered(
        ERROR, storage, Literals.STORAGE__SCHEDULED_MW, Literals.STORAGE__DISCHARGE_MW);
    if (-storage.getScheduledMw() > storage.getChargeMw()) {
      problems.error(
          storage,
          Literals.STORAGE__SCHEDULED_MW,
          "it is scheduled to charge more than the "
              + Problems.number(storage.getChargeMw())
              + " MW that it can");
    }
  }

  private void checkReserve(Reserve reserve, Set<String> technologies) {
    for (String zone : NameLists.split(reserve.getZones())) {
      if (model.getZones().stream().noneMatch(known -> zone.equals(known.getId()))) {
        problems.error(reserve, Literals.RESERVE__ZONES, "there is no zone '" + zone + "'");
      }
    }
    List<String> wanted = NameLists.split(reserve.getTechnologies());
    if (!wanted.isEmpty()
        && wanted.stream()
            .noneMatch(
                one -> technologies.stream().anyMatch(name -> Technology.covers(one, name)))) {
      problems.warning(
          reserve, Literals.RESERVE__TECHNOLOGIES, "no unit has any of its technologies");
    }
  }

  private void checkProfile(Profile profile) {
    Element target = profile.getTarget();
    boolean ofTechnology = profile.getTechnology() != null && !profile.getTechnology().isBlank();
    if (target == null) {
      if (!ofTechnology) {
        problems.error(profile, Literals.PROFILE__TARGET, "'Applies to' is not set");
      }
      return;
    }
    String needed =
        switch (profile.getQuantity()) {
          case POWER ->
              target instanceof Zone || target instanceof Participant || target instanceof Reserve
                  ? ""
                  : "a zone, a load, a generator or a reserve";
          case MINIMUM -> target instanceof Participant ? "" : "a generator or a load";
          case PRICE ->
              target instanceof Participant || target instanceof Storage
                  ? ""
                  : "a generator, a load or storage";
          case RATING -> target instanceof Link ? "" : "a branch or a DC link";
          case INFLOW -> target instanceof Storage ? "" : "storage";
          case IN_SERVICE ->
              target instanceof Link || target instanceof Participant || target instanceof Storage
                  ? ""
                  : "a branch, a DC link or a unit";
        };
    if (!needed.isEmpty()) {
      problems.error(profile, Literals.PROFILE__TARGET, "it must apply to " + needed);
    }
  }
}
