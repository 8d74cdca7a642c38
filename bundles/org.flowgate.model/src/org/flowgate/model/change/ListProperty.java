package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.flowgate.model.Branch;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Participant;
import org.flowgate.model.Profile;
import org.flowgate.model.Reading;
import org.flowgate.model.internal.Numbers;

/** A list with semicolons between: outages, the branches of an interface, readings or values. */
final class ListProperty extends Property {
  private final EStructuralFeature feature;

  ListProperty(EStructuralFeature feature) {
    super(feature);
    this.feature = feature;
  }

  @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
  private InternalEList<Object> list(EObject object) {
    return (InternalEList<Object>) object.eGet(feature);
  }

  @Override
  Object value(EObject object) {
    return NameLists.join(list(object).stream().map(ListProperty::write).toList());
  }

  /** A year of values is compared without being written out. */
  @Override
  boolean isSame(EObject one, EObject other) {
    return one instanceof Profile ? list(one).equals(list(other)) : super.isSame(one, other);
  }

  private static String write(Object entry) {
    if (entry instanceof InterfaceMember member) {
      return (member.isReversed() ? "-" : "") + idOf(member.getBranch());
    }
    if (entry instanceof Reading reading && reading.getParticipant() != null) {
      return Selector.of(reading.getParticipant()) + " @ " + Numbers.plain(reading.getMw());
    }
    return entry instanceof Double number ? Numbers.plain(number) : idOf(entry);
  }

  @Override
  void set(EObject object, String text, CaseIndex index) {
    List<Object> entries = new ArrayList<>();
    NameLists.split(text).forEach(item -> entries.add(read(item, index)));
    list(object).clear();
    list(object)
        .addAllUnique(feature instanceof EReference ? new LinkedHashSet<>(entries) : entries);
  }

  private Object read(String item, CaseIndex index) {
    if (feature == Literals.INTERFACE__MEMBERS) {
      InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
      member.setReversed(item.startsWith("-") && !index.byId(Literals.BRANCH).containsKey(item));
      member.setBranch(
          (Branch) index.find(Literals.BRANCH, member.isReversed() ? item.substring(1) : item));
      return member;
    }
    if (feature == Literals.OBSERVATION__READINGS) {
      int at = item.lastIndexOf('@');
      Reading reading = FlowgateFactory.eINSTANCE.createReading();
      reading.setMw(Values.number(item.substring(at + 1)));
      reading.setParticipant(
          (Participant) index.find(Literals.PARTICIPANT, item.substring(0, Math.max(at, 0))));
      return reading;
    }
    return feature instanceof EReference reference
        ? index.find(reference.getEReferenceType(), item)
        : Values.number(item);
  }

  @Override
  boolean update(EObject object, DoubleUnaryOperator operation, boolean scaling) {
    if (!(object instanceof Profile profile)) {
      return super.update(object, operation, scaling);
    }
    profile.getValues().replaceAll(operation::applyAsDouble);
    return true;
  }
}
