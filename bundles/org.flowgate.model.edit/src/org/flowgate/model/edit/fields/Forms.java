package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Participant;
import org.flowgate.model.edit.fields.Field.Caption;
import org.flowgate.model.edit.fields.Field.Kind;

/**
 * Which fields each kind of object has, and in what order. The leading sections hold what a market
 * study needs; the last takes every other feature, so a new one in the model shows up by itself.
 */
public final class Forms {
  /** Fields under a heading, which is empty for the first section. */
  public record Section(String title, List<Field> fields) {}

  /** The title of the section that holds a participant's bid. */
  public static final String BID = "Bid";

  private final Case model;
  private final EClass type;
  private final List<EStructuralFeature> unplaced;
  private final List<Section> sections = new ArrayList<>();

  private Forms(Case model, EClass type) {
    this.model = model;
    this.type = type;
    unplaced = new ArrayList<>(type.getEAllStructuralFeatures());
    unplaced.remove(Literals.CASE__FORMAT_VERSION);
    unplaced.removeIf(
        feature ->
            feature instanceof EReference reference
                && reference.isContainment()
                && reference != Literals.INTERFACE__MEMBERS);
  }

  /** Returns the sections of the form for a kind of object. */
  public static List<Section> of(Case model, EClass type) {
    Forms forms = new Forms(model, type);
    forms.arrange();
    return forms.sections.stream().filter(section -> !section.fields().isEmpty()).toList();
  }

  /** Returns the same fields in one list, as the columns of a table. */
  public static List<Field> fields(Case model, EClass type) {
    return of(model, type).stream().flatMap(section -> section.fields().stream()).toList();
  }

  private void arrange() {
    switch (type.getClassifierID()) {
      case FlowgatePackage.BUS -> {
        place("", "id", "name", "zone", "nominalKv", "inService", "reference");
        place("Voltage", "minVoltage", "maxVoltage", "voltage", "angleDeg");
        placeRest("Location");
      }
      case FlowgatePackage.BRANCH -> {
        place("", "id", "name", "from", "to", "ratingMva", "inService");
        place("Impedance", "reactance", "resistance", "susceptance");
        place("Transformer", "transformer", "tap", "shiftDeg");
        place(
            "Operator's actions",
            "minShiftDeg",
            "maxShiftDeg",
            "tapStepDeg",
            "curativeDeg",
            "switchable");
        place("Further limits", "emergencyRatingMva", "shortTermRatingMva", "limitMw");
        place("Further limits", "currentLimitA", "emergencyCurrentLimitA");
        place("Further limits", "minAngleDeg", "maxAngleDeg");
        placeRest("Shunts at the ends");
      }
      case FlowgatePackage.GENERATOR, FlowgatePackage.LOAD -> arrangeParticipant();
      case FlowgatePackage.STORAGE -> {
        place("", "id", "name", "bus", "technology", "owner", "inService");
        place("Size", "chargeMw", "dischargeMw", "energyMwh");
        place("Losses and cost", "chargeEfficiency", "dischargeEfficiency", "lossPerHour", "price");
        place("In a study", "initialMwh", "finalMwh", "cyclic", "inflowMw");
        placeRest("In a single period");
      }
      case FlowgatePackage.PROFILE -> {
        place("", "target", "technology", "quantity");
        placeRest("");
      }
      case FlowgatePackage.ZONE -> {
        placeRest("");
        sections.add(new Section("Totals", totals(true)));
      }
      case FlowgatePackage.COORDINATOR -> {
        placeRest("");
        sections.add(new Section("Totals", totals(false)));
      }
      default -> placeRest("");
    }
  }

  private void arrangeParticipant() {
    place("", "id", "name", "bus", "coordinator", "inService", "fixedMw");
    place(BID, "minMw", "maxMw");
    add(BID, BidFields.bid());
    if (type == Literals.GENERATOR) {
      place("Plant", "technology", "owner", "installedMw", "co2PerMwh");
    } else {
      place("Consumer", "owner");
    }
    add("Redispatch", BidFields.adjustment());
    if (type == Literals.LOAD) {
      place("Redispatch", "curtailmentPrice", "fixedValue");
    }
    place("Redispatch", "curativeUpMw", "curativeDownMw");
    if (type == Literals.GENERATOR) {
      place("In a study", "rampUpMw", "rampDownMw", "initialMw", "committable", "startCost");
      place("In a study", "minUpHours", "minDownHours", "initialHours");
    }
    placeRest("Power flow");
  }

  private void place(String title, String... names) {
    take(title, Stream.of(names).map(type::getEStructuralFeature).toList());
  }

  private void placeRest(String title) {
    take(title, List.copyOf(unplaced));
  }

  private void take(String title, List<EStructuralFeature> features) {
    unplaced.removeAll(features);
    add(title, features.stream().map(this::field).toList());
  }

  private void add(String title, List<Field> fields) {
    if (sections.isEmpty() || !sections.get(sections.size() - 1).title().equals(title)) {
      sections.add(new Section(title, new ArrayList<>()));
    }
    sections
        .get(sections.size() - 1)
        .fields()
        .addAll(fields.stream().map(field -> field.inCurrencyOf(model)).toList());
  }

  private Field field(EStructuralFeature feature) {
    if (feature == Literals.ELEMENT__ID) {
      return new IdField();
    } else if (feature == Literals.INTERFACE__MEMBERS) {
      return ListFields.members(model);
    } else if (feature instanceof EReference list && list.isMany()) {
      return ListFields.elements(model, list);
    } else if (feature == Literals.PROFILE__VALUES) {
      return ListFields.profileValues();
    } else if (feature == Literals.PROFILE__TARGET) {
      return ListFields.profileTarget(model);
    } else if (feature instanceof EReference reference) {
      return reference.getEReferenceType().isAbstract()
          ? new DerivedField(Caption.of(feature), Kind.TEXT, o -> Lookup.idOf(o.eGet(feature)))
          : new ReferenceField(model, reference);
    }
    return new AttributeField((EAttribute) feature);
  }

  private List<Field> totals(boolean ofZone) {
    List<Field> fields = new ArrayList<>();
    if (ofZone) {
      fields.add(
          new DerivedField(
              new Caption("Buses", "", "The number of buses in the zone."),
              Kind.NUMBER,
              zone -> model.getBuses().stream().filter(bus -> bus.getZone() == zone).count()));
    }
    fields.add(total("Capacity", "generators", model.getGenerators(), ofZone));
    fields.add(total("Demand", "loads", model.getLoads(), ofZone));
    return fields;
  }

  private static Field total(
      String label, String of, List<? extends Participant> participants, boolean ofZone) {
    return new DerivedField(
        new Caption(label, "MW", "The fixed part plus the bid max of its " + of + " in service."),
        Kind.NUMBER,
        group ->
            participants.stream()
                .filter(memberOf(group, ofZone).and(Participant::isInService))
                .mapToDouble(participant -> participant.getFixedMw() + participant.getMaxMw())
                .sum());
  }

  private static Predicate<Participant> memberOf(EObject group, boolean ofZone) {
    return participant -> {
      Bus bus = participant.getBus();
      return ofZone ? bus != null && bus.getZone() == group : participant.getCoordinator() == group;
    };
  }
}
