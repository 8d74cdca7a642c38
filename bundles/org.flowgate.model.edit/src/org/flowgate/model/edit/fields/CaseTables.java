package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Block;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.Delivery;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Interface;
import org.flowgate.model.Profile;
import org.flowgate.model.StepBid;
import org.flowgate.model.TransferLimit;
import org.flowgate.model.VariantChange;
import org.flowgate.model.Zone;
import org.flowgate.model.edit.Assignments;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.Bids;
import org.flowgate.model.edit.Elements;

/** The tables through which a whole case can be edited. */
public final class CaseTables {
  private final Case model;

  private CaseTables(Case model) {
    this.model = model;
  }

  /** Returns the tables of a case: first the network, then the market. */
  public static List<CaseTable> of(Case model) {
    return new CaseTables(model).all();
  }

  private List<CaseTable> all() {
    return List.of(
        table("Buses", Literals.BUS, hint -> Elements.addBus(model)),
        table("Branches", Literals.BRANCH, between((a, b) -> Elements.addLine(model, a, b))),
        table("Generators", Literals.GENERATOR, at(Elements::addGenerator)),
        table("Loads", Literals.LOAD, at(Elements::addLoad)),
        table("Storage", Literals.STORAGE, at(Elements::addStorage)),
        table("Shunts", Literals.SHUNT, at(Elements::addShunt)),
        table("DC links", Literals.DC_LINK, between((a, b) -> Elements.addDcLink(model, a, b))),
        table("Zones", Literals.ZONE, hint -> Elements.addZone(model)),
        table("Coordinators", Literals.COORDINATOR, hint -> Elements.addCoordinator(model)),
        table("Interfaces", Literals.INTERFACE, this::addInterface),
        table("Contingencies", Literals.CONTINGENCY_LIST, this::addContingencyList),
        table("Transfer limits", Literals.TRANSFER_LIMIT, hint -> addTransferLimit()),
        matrix("Bilateral prices", Literals.BILATERAL_PRICE__PRICE),
        matrix("Transactions", Literals.TRANSACTION__MW),
        new CaseTable(
            "Observations",
            Literals.OBSERVATION,
            model.getObservations(),
            this::observationColumns,
            hint -> Elements.addObservation(model)),
        table("Profiles", Literals.PROFILE, hint -> addProfile()),
        table("Reserves", Literals.RESERVE, hint -> Elements.addReserve(model)),
        table("Rights", Literals.RIGHT, between((a, b) -> Elements.addRight(model, a, b))),
        table(
            "Bids for rights",
            Literals.RIGHT_BID,
            between((a, b) -> Elements.addRightBid(model, a, b))),
        table("Deliveries", Literals.DELIVERY, between(this::addDelivery)),
        table("Variants", Literals.VARIANT_CHANGE, hint -> addChange()));
  }

  /** Returns the columns for the blocks of a stepwise bid. */
  public static List<Field> blockColumns() {
    return List.of(
        new AttributeField(Literals.BLOCK__MW), new AttributeField(Literals.BLOCK__PRICE));
  }

  /** Returns the blocks of a stepwise bid as a table. */
  public static CaseTable blocks(StepBid bid) {
    return new CaseTable(
        "Blocks",
        Literals.BLOCK,
        bid.getBlocks(),
        () ->
            blockColumns().stream()
                .map(
                    field ->
                        EcoreUtil.getRootContainer(bid) instanceof Case model
                            ? field.inCurrencyOf(model)
                            : field)
                .toList(),
        hint -> {
          Block block = Bids.block(1, 0);
          bid.getBlocks().add(block);
          return block;
        });
  }

  private CaseTable table(String title, EClass type, Function<List<EObject>, EObject> adder) {
    List<Field> columns = Forms.fields(model, type);
    return new CaseTable(title, type, Elements.listOf(model, type), () -> columns, adder);
  }

  private CaseTable matrix(String title, EAttribute value) {
    Matrix matrix = new Matrix(model, value);
    return new CaseTable(
        title, value.getEContainingClass(), model.getGenerators(), matrix::columns, null);
  }

  private List<Field> observationColumns() {
    List<Field> columns = new ArrayList<>(Forms.fields(model, Literals.OBSERVATION));
    columns.addAll(Matrix.readings(model));
    return columns;
  }

  private Function<List<EObject>, EObject> at(BiFunction<Case, Bus, EObject> add) {
    return hint -> add.apply(model, buses(hint, 1, "Add a bus first").get(0));
  }

  private Function<List<EObject>, EObject> between(BiFunction<Bus, Bus, EObject> add) {
    return hint -> {
      List<Bus> ends = buses(hint, 2, "Add two buses first");
      return add.apply(ends.get(0), ends.get(1));
    };
  }

  /** Prefers the selected buses, then those of the selected elements. */
  private List<Bus> buses(List<EObject> hint, int count, String whenTooFew) {
    List<EObject> near = new ArrayList<>(hint);
    hint.forEach(selected -> near.addAll(selected.eCrossReferences()));
    List<Bus> buses =
        Stream.concat(Assignments.only(Bus.class, near).stream(), model.getBuses().stream())
            .distinct()
            .limit(count)
            .toList();
    if (buses.size() < count) {
      throw new BadValueException(whenTooFew);
    }
    return buses;
  }

  private EObject addInterface(List<EObject> hint) {
    Interface group = Elements.addInterface(model);
    Assignments.toInterface(hint, group);
    return group;
  }

  private EObject addContingencyList(List<EObject> hint) {
    ContingencyList list = Elements.addContingencyList(model);
    Assignments.toContingencyList(hint, list);
    return list;
  }

  private EObject addTransferLimit() {
    for (Zone from : model.getZones()) {
      for (Zone to : model.getZones()) {
        if (from != to
            && model.getTransferLimits().stream()
                .noneMatch(limit -> limit.getFrom() == from && limit.getTo() == to)) {
          TransferLimit limit = FlowgateFactory.eINSTANCE.createTransferLimit();
          limit.setFrom(from);
          limit.setTo(to);
          model.getTransferLimits().add(limit);
          return limit;
        }
      }
    }
    throw new BadValueException(
        model.getZones().size() < 2 ? "Add two zones first" : "Every pair of zones has its limit");
  }

  private EObject addDelivery(Bus source, Bus sink) {
    Delivery delivery = FlowgateFactory.eINSTANCE.createDelivery();
    delivery.setSource(source.getId());
    delivery.setSink(sink.getId());
    model.getDeliveries().add(delivery);
    return delivery;
  }

  /** A new row continues the variant of the last one. */
  private EObject addChange() {
    List<VariantChange> rows = model.getVariants();
    VariantChange row = FlowgateFactory.eINSTANCE.createVariantChange();
    row.setVariant(rows.isEmpty() ? "Variant 1" : rows.get(rows.size() - 1).getVariant());
    rows.add(row);
    return row;
  }

  private EObject addProfile() {
    if (model.getLoads().isEmpty()) {
      throw new BadValueException("Add a load first");
    }
    Profile profile = FlowgateFactory.eINSTANCE.createProfile();
    profile.setTarget(model.getLoads().get(0));
    model.getProfiles().add(profile);
    return profile;
  }
}
