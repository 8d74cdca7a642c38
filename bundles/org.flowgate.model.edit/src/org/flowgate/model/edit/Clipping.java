package org.flowgate.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Bus;
import org.flowgate.model.BusShape;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.Diagram;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Injection;
import org.flowgate.model.InjectionShape;
import org.flowgate.model.Link;
import org.flowgate.model.LinkShape;
import org.flowgate.model.Zone;
import org.flowgate.model.internal.Deletion;
import org.flowgate.model.internal.FreshIds;

/**
 * Copied elements, frozen as they were, to be pasted any number of times into any case.
 *
 * <p>A bus brings its generators, loads and shunts, and the links to other copied buses. Every
 * element brings its diagram shape.
 */
public final class Clipping {
  /** The frozen copy of each original, elements before shapes. */
  private final Map<EObject, EObject> frozen = new LinkedHashMap<>();

  private Clipping(Collection<EObject> originals) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    originals.forEach(original -> frozen.put(original, copier.copy(original)));
    copier.copyReferences();
  }

  /** Copies elements of one case. */
  public static Clipping of(Collection<? extends EObject> elements) {
    Set<EObject> chosen = new LinkedHashSet<>(elements);
    chosen.removeIf(e -> !(e instanceof Element) || !(e.eContainer() instanceof Case));
    if (!chosen.isEmpty()) {
      Case model = (Case) chosen.iterator().next().eContainer();
      model.eContents().stream().filter(e -> belongsTo(e, chosen)).forEach(chosen::add);
      Diagram diagram = model.getDiagram();
      if (diagram != null) {
        diagram.eContents().stream()
            .filter(shape -> shape.eCrossReferences().stream().anyMatch(chosen::contains))
            .forEach(chosen::add);
      }
    }
    return new Clipping(chosen);
  }

  private static boolean belongsTo(EObject object, Set<EObject> chosen) {
    if (object instanceof Link link) {
      return chosen.contains(link.getFrom()) && chosen.contains(link.getTo());
    }
    return object instanceof Injection injection && chosen.contains(injection.getBus());
  }

  /**
   * Adds copies to a case. Call it inside {@link EditingSession#execute}.
   *
   * <p>A copy keeps its id if that is free. A reference to something that was not copied goes to
   * the element of that id in the case. A missing zone or coordinator is created; an element whose
   * bus is missing is left out.
   *
   * @return the copy of each original element and shape
   */
  public Map<EObject, EObject> pasteInto(Case model) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Map<EObject, EObject> copies = new LinkedHashMap<>();
    frozen.forEach((original, kept) -> copies.put(original, copier.copy(kept)));
    copier.copyReferences();

    Paste paste = new Paste(model, new LinkedHashSet<>(copier.values()));
    List<EObject> orphans = new ArrayList<>();
    for (EObject copy : copier.values()) {
      if (!paste.redirect(copy)) {
        orphans.add(copy);
      }
    }
    copies.values().stream().filter(copy -> !(copy instanceof Link)).forEach(paste::add);
    copies.values().stream().filter(Link.class::isInstance).forEach(paste::add);
    Deletion.delete(model, orphans);
    copies.values().removeIf(copy -> copy.eContainer() == null);
    return copies;
  }

  /** The state of one paste. */
  private static final class Paste {
    private final Case model;
    private final Set<EObject> copies;
    private final Map<EClass, FreshIds> ids = new HashMap<>();
    private final Map<EClass, Map<String, EObject>> existing = new HashMap<>();
    private final Set<Bus> renamed = new LinkedHashSet<>();
    private final boolean hasReferenceBus;

    Paste(Case model, Set<EObject> copies) {
      this.model = model;
      this.copies = copies;
      hasReferenceBus = model.getBuses().stream().anyMatch(Bus::isReference);
    }

    /** Points the copy's references into the case. Returns false if a required one is lost. */
    @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
    boolean redirect(EObject copy) {
      boolean whole = true;
      for (EReference reference : copy.eClass().getEAllReferences()) {
        Object value = reference.isContainment() ? null : copy.eGet(reference);
        if (value instanceof EObject target) {
          EObject local = counterpart(target);
          copy.eSet(reference, local);
          whole &= local != null || !reference.isRequired();
        } else if (value instanceof List<?> targets) {
          List<Object> old = new ArrayList<>(targets);
          targets.clear();
          for (Object target : old) {
            EObject local = counterpart((EObject) target);
            if (local != null) {
              ((List<EObject>) targets).add(local);
            }
          }
        }
      }
      return whole;
    }

    private @Nullable EObject counterpart(EObject target) {
      if (copies.contains(target) || target.eContainer() == model) {
        return target;
      }
      Map<String, EObject> byId = existing.computeIfAbsent(target.eClass(), this::index);
      String id = ((Element) target).getId();
      if (!byId.containsKey(id) && (target instanceof Zone || target instanceof Coordinator)) {
        EObject group = EcoreUtil.copy(target);
        Elements.listOf(model, target.eClass()).add(group);
        byId.put(id, group);
      }
      return byId.get(id);
    }

    private Map<String, EObject> index(EClass type) {
      Map<String, EObject> byId = new HashMap<>();
      Elements.listOf(model, type).forEach(e -> byId.putIfAbsent(((Element) e).getId(), e));
      return byId;
    }

    void add(EObject copy) {
      if (copy instanceof Element element) {
        List<EObject> list = Elements.listOf(model, copy.eClass());
        rename(element, ids.computeIfAbsent(copy.eClass(), type -> FreshIds.forMany(list)));
        if (copy instanceof Bus bus && hasReferenceBus) {
          bus.setReference(false);
        }
        Elements.append(list, copy);
        return;
      }
      if (model.getDiagram() == null) {
        model.setDiagram(FlowgateFactory.eINSTANCE.createDiagram());
      }
      if (copy instanceof BusShape shape) {
        Elements.append(model.getDiagram().getBusShapes(), shape);
      } else if (copy instanceof InjectionShape shape) {
        Elements.append(model.getDiagram().getInjectionShapes(), shape);
      } else if (copy instanceof LinkShape shape) {
        Elements.append(model.getDiagram().getLinkShapes(), shape);
      }
    }

    private void rename(Element element, FreshIds free) {
      String id = String.valueOf(element.getId());
      if (element instanceof Link link && link.getFrom() != null && link.getTo() != null) {
        boolean moved = renamed.contains(link.getFrom()) || renamed.contains(link.getTo());
        link.setId(free.suffixed(moved ? link.getFrom().getId() + "-" + link.getTo().getId() : id));
      } else {
        element.setId(free.like(id));
      }
      if (element instanceof Bus bus && !id.equals(bus.getId())) {
        renamed.add(bus);
      }
    }
  }
}
