package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Observation;
import org.flowgate.model.Participant;
import org.flowgate.model.Reading;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.edit.fields.Field.Caption;
import org.flowgate.model.edit.fields.Field.Kind;
import org.flowgate.model.internal.ModelWords;

/** Shows a list of seller-buyer entries as a matrix, in which an empty cell has no entry. */
final class Matrix extends AdapterImpl {
  private final Case model;
  private final EAttribute value;
  private final List<EObject> entries;
  private final EStructuralFeature seller;
  private final EStructuralFeature buyer;
  private final Map<Pair, EObject> index = new HashMap<>();

  private record Pair(@Nullable Object seller, @Nullable Object buyer) {}

  Matrix(Case model, EAttribute value) {
    this.model = model;
    this.value = value;
    EClass type = value.getEContainingClass();
    entries = Elements.listOf(model, type);
    seller = type.getEStructuralFeature("seller");
    buyer = type.getEStructuralFeature("buyer");
    model.eAdapters().add(this);
  }

  @Override
  public void notifyChanged(@Nullable Notification change) {
    if (change != null
        && change.getEventType() == Notification.ADD
        && value.getEContainingClass().isInstance(change.getNewValue())
        && !index.isEmpty()) {
      remember((EObject) change.getNewValue());
    } else {
      index.clear();
    }
  }

  private void remember(EObject entry) {
    index.putIfAbsent(new Pair(entry.eGet(seller), entry.eGet(buyer)), entry);
  }

  /** Returns a column for the seller, then one for each buyer. */
  List<Field> columns() {
    index.clear();
    List<Field> columns = new ArrayList<>();
    columns.add(new DerivedField(Caption.of(seller), Kind.TEXT, Lookup::idOf));
    for (Participant load : model.getLoads()) {
      String help = ModelWords.help(value) + " Buyer: " + place(load) + ".";
      Caption caption = new Caption(Lookup.idOf(load), ModelWords.unit(value), help);
      columns.add(new PartField(caption, value, new Trade(load)).inCurrencyOf(model));
    }
    return columns;
  }

  private static String place(Participant participant) {
    return ModelWords.describe(participant) + " at bus " + Lookup.idOf(participant.getBus());
  }

  /** Returns a column for each generator and load, for a table whose rows are observations. */
  static List<Field> readings(Case model) {
    List<Participant> participants = new ArrayList<>(model.getGenerators());
    participants.addAll(model.getLoads());
    List<Field> columns = new ArrayList<>();
    for (Participant participant : participants) {
      Caption caption = new Caption(ModelWords.describe(participant), "MW", place(participant));
      columns.add(new PartField(caption, Literals.READING__MW, new Read(participant)));
    }
    return columns;
  }

  private final class Trade implements PartField.Part {
    private final Participant load;

    Trade(Participant load) {
      this.load = load;
    }

    @Override
    public @Nullable EObject find(EObject generator) {
      if (index.isEmpty()) {
        entries.forEach(Matrix.this::remember);
      }
      return index.get(new Pair(generator, load));
    }

    @Override
    public Function<EObject, EObject> maker(EObject owner) {
      return generator -> {
        EObject entry = EcoreUtil.create(value.getEContainingClass());
        entry.eSet(seller, generator);
        entry.eSet(buyer, load);
        entries.add(entry);
        return entry;
      };
    }

    @Override
    public Runnable remover(EObject entry) {
      return () -> EcoreUtil.remove(entry);
    }
  }

  private record Read(Participant participant) implements PartField.Part {
    @Override
    public @Nullable EObject find(EObject observation) {
      for (Reading reading : ((Observation) observation).getReadings()) {
        if (reading.getParticipant() == participant) {
          return reading;
        }
      }
      return null;
    }

    @Override
    public Function<EObject, EObject> maker(EObject owner) {
      return observation -> {
        Reading reading = FlowgateFactory.eINSTANCE.createReading();
        reading.setParticipant(participant);
        ((Observation) observation).getReadings().add(reading);
        return reading;
      };
    }

    @Override
    public Runnable remover(EObject reading) {
      return () -> EcoreUtil.remove(reading);
    }
  }
}
