package org.flowgate.ui.internal.properties;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.Watched;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.ui.internal.widgets.Controls;

/** Stands in for a form when elements of several kinds are selected, and narrows them to one. */
final class KindChooser extends Composite {
  private final Watched<List<EObject>> selection;

  KindChooser(Composite parent, Watched<List<EObject>> selection) {
    super(parent, SWT.NONE);
    this.selection = selection;
    setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 6).applyTo(this);
  }

  /** Says how many there are of some objects, as in "2 branches" or "5 elements". */
  static String count(List<EObject> objects) {
    EClass first = objects.get(0).eClass();
    String kind =
        objects.stream().allMatch(each -> each.eClass() == first)
            ? ModelWords.kind(first)
            : "Element";
    String noun = kind.startsWith("DC") ? kind : kind.toLowerCase(Locale.ROOT);
    String plural = noun.matches(".*(s|ch)") ? "es" : "s";
    return String.format(
        Locale.ROOT, "%,d %s%s", objects.size(), noun, objects.size() == 1 ? "" : plural);
  }

  /** Offers a button for each kind among the objects. */
  void show(List<EObject> objects) {
    Stream.of(getChildren()).forEach(Control::dispose);
    Map<Integer, List<EObject>> kinds =
        objects.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.eClass().getClassifierID(), TreeMap::new, Collectors.toList()));
    for (List<EObject> same : kinds.values()) {
      Controls.across(
          Controls.button(this, "Edit " + count(same), () -> selection.set(List.copyOf(same))));
    }
  }
}
