package org.flowgate.model.edit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Notes the first old value of every slot that an edit touches.
 *
 * <p>Unlike EMF's {@code ChangeRecorder} it attaches to the model once, so a step costs what it
 * changes and not the size of the case. It stays on removed objects, which an edit may go on to
 * change and an undo may bring back.
 */
public final class Recorder extends AdapterImpl {
  private final Map<Slot, Slot.Value> before = new LinkedHashMap<>();
  private final Map<Slot, Slot.Value> beforePart = new LinkedHashMap<>();
  private boolean recording;

  /** Follows the object and all that it contains, now and later. */
  public void follow(EObject object) {
    if (!object.eAdapters().contains(this)) {
      object.eAdapters().add(this);
      object.eContents().forEach(this::follow);
    }
  }

  /** Starts a step. */
  public void begin() {
    recording = true;
  }

  /** Ends the step; slots that are back at their old value are left out. */
  public UndoStep end(String label) {
    recording = false;
    beforePart.clear();
    return drain(label, before);
  }

  /** What has changed since the step began or this was last called. The step goes on. */
  public UndoStep part() {
    return drain("", beforePart);
  }

  private static UndoStep drain(String label, Map<Slot, Slot.Value> oldValues) {
    List<UndoStep.Entry> entries = new ArrayList<>();
    oldValues.forEach(
        (slot, old) -> {
          Slot.Value now = slot.read();
          if (!now.equals(old)) {
            entries.add(new UndoStep.Entry(slot, old, now));
          }
        });
    oldValues.clear();
    return new UndoStep(label, entries);
  }

  @Override
  @org.eclipse.jdt.annotation.NonNullByDefault({})
  public void notifyChanged(Notification change) {
    if (!(change.getFeature() instanceof EStructuralFeature feature)
        || !(change.getNotifier() instanceof EObject owner)) {
      return;
    }
    if (feature instanceof EReference reference) {
      if (reference.isContainer()) {
        return; // The containing side has the same news, and the position too.
      }
      if (reference.isContainment()) {
        followNewChildren(change);
      }
    }
    if (recording && !feature.isDerived()) {
      Slot slot = new Slot(owner, feature);
      if (!beforePart.containsKey(slot)) {
        Slot.Value old = oldValue(slot, change);
        beforePart.put(slot, old);
        before.putIfAbsent(slot, old);
      }
    }
  }

  private void followNewChildren(Notification change) {
    Object added = change.getNewValue();
    if (added instanceof EObject child) {
      follow(child);
    } else if (added instanceof Collection<?> children) {
      children.stream().map(EObject.class::cast).forEach(this::follow);
    }
  }

  private static Slot.Value oldValue(Slot slot, Notification change) {
    EStructuralFeature feature = slot.feature();
    boolean set = !feature.isUnsettable() || change.wasSet();
    if (feature.isMany()) {
      return new Slot.Value(set, Lists.before((List<?>) slot.owner().eGet(feature, false), change));
    }
    return new Slot.Value(set, change.getOldValue());
  }
}
