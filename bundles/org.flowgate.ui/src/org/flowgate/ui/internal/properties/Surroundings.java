package org.flowgate.ui.internal.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.flowgate.drawing.oneline.Neighbourhood;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Equipment;
import org.flowgate.model.Injection;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The part of an element's form after its chief fields: what it is joined to, as links, and its
 * results by scheme.
 */
final class Surroundings {
  private static final int MOST_LISTED = 20;

  private final CaseContext context;
  private final Section connections;
  private final Section results;
  private final List<EObject> targets = new ArrayList<>();

  private List<EObject> shown = List.of();

  private record Section(Label heading, Link body) {
    static Section in(Composite form) {
      Label heading = Controls.label(form, "", Look.accent());
      heading.setFont(Look.bold());
      GridDataFactory.fillDefaults()
          .span(3, 1)
          .hint(100, SWT.DEFAULT)
          .indent(0, 12)
          .applyTo(heading);
      Link body = new Link(form, SWT.NO_FOCUS);
      body.setBackground(form.getBackground());
      body.setForeground(Look.ink());
      body.setLinkForeground(Look.accent());
      GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(body);
      return new Section(heading, body);
    }

    /** Returns whether anything changed. */
    boolean show(String title, List<String> lines) {
      String text = String.join("\n", lines);
      boolean changed =
          Controls.include(heading, !lines.isEmpty()) | Controls.include(body, !lines.isEmpty());
      heading.setText(Controls.literal(title));
      if (text.equals(body.getText())) {
        return changed;
      }
      // Laying the whole form out again is slow, and is needed only if the text changes its height.
      body.setText(text);
      return changed || body.computeSize(body.getSize().x, SWT.DEFAULT).y != body.getSize().y;
    }
  }

  /** Takes some rows of a form of three columns. */
  Surroundings(Composite form, CaseContext context) {
    this.context = context;
    connections = Section.in(form);
    results = Section.in(form);
    connections
        .body()
        .addListener(
            SWT.Selection, event -> context.reveal(targets.get(Integer.parseInt(event.text))));
  }

  /** Shows the surroundings of a single piece of equipment. Returns whether anything changed. */
  boolean show(List<EObject> objects) {
    Optional<Comparison> comparison = context.shared(Comparison.class).get();
    // While the schemes run again the old figures stay, so that the form does not jump.
    if (objects.equals(shown) && comparison.isEmpty() && Comparer.of(context).isBusy()) {
      return false;
    }
    shown = objects;
    targets.clear();
    if (objects.size() != 1 || !(objects.get(0) instanceof Equipment element)) {
      return connections.show("", List.of()) | results.show("", List.of());
    }
    Optional<SchemeResult> lead =
        comparison.flatMap(all -> ElementResults.lead(all, OverlayChooser.of(context).choice()));
    List<? extends Equipment> joined =
        element instanceof Bus bus ? at(bus) : List.copyOf(Neighbourhood.busesOf(objects));
    List<String> lines = new ArrayList<>();
    for (Equipment other : joined.subList(0, Math.min(MOST_LISTED, joined.size()))) {
      String figure =
          lead.map(
                  result ->
                      ElementResults.of(comparison.orElseThrow().grid(), result, other, element))
              .orElse("");
      lines.add(
          link(
                  other,
                  other instanceof Branch
                      ? String.valueOf(other.getId())
                      : ModelWords.describe(other))
              + farEnd(other, element)
              + (figure.isEmpty() ? "" : ": " + plain(figure)));
    }
    if (joined.size() > MOST_LISTED) {
      lines.add("The model tree lists all " + joined.size() + ".");
    }
    return connections.show(
            "Connections" + lead.map(result -> ", under " + result.label()).orElse(""), lines)
        | results.show("Results", comparison.map(all -> byScheme(all, element)).orElse(List.of()));
  }

  private static List<String> byScheme(Comparison comparison, Equipment element) {
    Map<String, StringJoiner> alike = new LinkedHashMap<>();
    for (SchemeResult result : comparison.results()) {
      String figure = ElementResults.of(comparison.grid(), result, element, element);
      if (!figure.isEmpty()) {
        alike.computeIfAbsent(figure, first -> new StringJoiner(", ")).add(result.label());
      }
    }
    return alike.entrySet().stream()
        .map(each -> plain(each.getValue() + ": " + each.getKey()))
        .toList();
  }

  private List<Equipment> at(Bus bus) {
    return context.session().model().eContents().stream()
        .filter(
            each ->
                each instanceof org.flowgate.model.Link link
                    ? link.getFrom() == bus || link.getTo() == bus
                    : each instanceof Injection unit && unit.getBus() == bus)
        .map(Equipment.class::cast)
        .toList();
  }

  private String farEnd(Equipment other, Equipment here) {
    if (other instanceof org.flowgate.model.Link link) {
      Bus far = link.getFrom() == here ? link.getTo() : link.getFrom();
      return far == null ? "" : " to " + link(far, String.valueOf(far.getId()));
    }
    return "";
  }

  private String link(EObject target, String text) {
    targets.add(target);
    return "<a href=\"" + (targets.size() - 1) + "\">" + plain(text) + "</a>";
  }

  private static String plain(String text) {
    return Controls.literal(text).replace('<', '‹');
  }
}
