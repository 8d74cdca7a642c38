package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.market.ElementRef;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Storage;

/** Translates between the references in results and the elements of a case or of its copy. */
public final class ElementRefs {
  private ElementRefs() {}

  public static Set<ElementRef> of(Collection<?> elements) {
    Set<ElementRef> refs = new LinkedHashSet<>();
    for (Object object : elements) {
      if (object instanceof Element element && element.getId() != null) {
        kind(element).ifPresent(kind -> refs.add(new ElementRef(kind, element.getId())));
      }
    }
    return refs;
  }

  /** The elements that the case still has. */
  public static List<EObject> find(Case model, Set<ElementRef> refs) {
    List<EObject> found = new ArrayList<>();
    for (ElementRef.Kind kind : refs.stream().map(ElementRef::kind).distinct().toList()) {
      for (Element element : elements(model, kind)) {
        if (refs.contains(new ElementRef(kind, Objects.toString(element.getId(), "")))) {
          found.add(element);
        }
      }
    }
    return found;
  }

  private static Optional<ElementRef.Kind> kind(Element element) {
    if (!(element.eContainer() instanceof Case model)) {
      return Optional.empty();
    }
    if (element instanceof Storage || element instanceof Generator) {
      return Optional.of(ElementRef.Kind.GENERATOR);
    }
    Object siblings = model.eGet(element.eContainingFeature());
    return Arrays.stream(ElementRef.Kind.values())
        .filter(kind -> kind != ElementRef.Kind.GENERATOR && elements(model, kind) == siblings)
        .findFirst();
  }

  private static List<? extends Element> elements(Case model, ElementRef.Kind kind) {
    return switch (kind) {
      case BUS -> model.getBuses();
      case BRANCH -> model.getBranches();
      case DC_LINK -> model.getDcLinks();
      case GENERATOR ->
          Stream.<Element>concat(model.getGenerators().stream(), model.getStorage().stream())
              .toList();
      case LOAD -> model.getLoads();
      case INTERFACE -> model.getInterfaces();
      case ZONE -> model.getZones();
      case COORDINATOR -> model.getCoordinators();
    };
  }
}
