package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Diagram;
import org.flowgate.model.NamedDiagram;

/**
 * Which diagram of a case is drawn, and how much of it. Read it on the model's own thread.
 *
 * @param named one of the case's further diagrams, or empty for that of the whole network
 * @param hiddenKv the voltage levels whose buses are left out
 * @param labels what is written beside the elements
 */
public record DiagramScope(
    Optional<NamedDiagram> named, Set<Double> hiddenKv, Set<LabelPart> labels) {
  /** The whole network, with the usual labels. */
  public static final DiagramScope WHOLE =
      new DiagramScope(Optional.empty(), Set.of(), LabelPart.usual());

  public DiagramScope {
    hiddenKv = Set.copyOf(hiddenKv);
    labels = Set.copyOf(labels);
  }

  /** The nominal voltage of a bus in kV, or 0 if it has none. */
  public static double levelOf(Bus bus) {
    Double kv = bus.getNominalKv();
    return kv == null ? 0 : kv;
  }

  public DiagramScope on(Optional<NamedDiagram> diagram) {
    return new DiagramScope(diagram, hiddenKv, labels);
  }

  public DiagramScope hiding(Set<Double> levels) {
    return new DiagramScope(named, levels, labels);
  }

  public DiagramScope labelling(Set<LabelPart> parts) {
    return new DiagramScope(named, hiddenKv, parts);
  }

  /** Whether it may leave some buses out. */
  boolean isPart() {
    return named.isPresent() || !hiddenKv.isEmpty();
  }

  /** The buses that have a place on the diagram, whether or not their level is hidden. */
  public List<Bus> members(Case model) {
    return named.<List<Bus>>map(NamedDiagram::getBuses).orElse(model.getBuses());
  }

  /** Where the case keeps the diagram, if it has one yet. */
  Optional<Diagram> stored(Case model) {
    return named.<Diagram>map(diagram -> diagram).or(() -> Optional.ofNullable(model.getDiagram()));
  }

  /** What is drawn of the whole network. */
  Topology cut(Topology whole) {
    Topology members = named.map(diagram -> whole.among(diagram.getBuses())).orElse(whole);
    return hiddenKv.isEmpty()
        ? members
        : members.within(bus -> !hiddenKv.contains(levelOf(members.buses().get(bus))));
  }
}
