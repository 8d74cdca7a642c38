package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * Wires a diagram anew round the buses that an edit has touched, and keeps the other glyphs.
 *
 * <p>A connection that moves along its bar pushes its neighbours, which pull at the far ends of
 * their lines, so a change spreads from bus to bus until it dies out. The patch therefore has a
 * rim, and grows until that comes out as it was before.
 */
final class Patch {
  private static final int FIRST_RADIUS = 2;

  /** The outermost buses of a patch lack some of their lines, which disturbs those within reach. */
  private static final int MARGIN = 3;

  private static final int FAR = Integer.MAX_VALUE;

  private final OneLine before;
  private final Topology topology;
  private final Arrangement arrangement;

  /** For each bus, the fewest links between it and one that was touched, as far as is known. */
  private final int[] hops;

  private int explored;

  Patch(OneLine before, Topology topology, Arrangement arrangement, Set<EObject> edited) {
    this.before = before;
    this.topology = topology;
    this.arrangement = arrangement;
    Set<EObject> touched = arrangement.differences(before.arrangement());
    touched.addAll(edited);
    touched.addAll(before.topology().busesOf(touched));
    touched.addAll(topology.busesOf(touched));
    hops = topology.buses().stream().mapToInt(bus -> touched.contains(bus) ? 0 : FAR).toArray();
  }

  /** All glyphs of the new diagram, in the order of {@link Wiring#glyphs}. */
  List<Glyph> glyphs(Captions captions) {
    for (int radius = FIRST_RADIUS; ; radius *= 2) {
      int outermost = radius + 1 + MARGIN;
      explore(outermost);
      Topology part = topology.within(bus -> hops[bus] <= outermost);
      Map<EObject, Glyph> fresh = new HashMap<>();
      new Wiring(part, arrangement)
          .glyphs(captions)
          .forEach(glyph -> fresh.put(glyph.element(), glyph));
      if (isUnchanged(radius + 1, fresh)) {
        return merged(radius, fresh);
      }
    }
  }

  private void explore(int distance) {
    for (; explored < distance; explored++) {
      for (Topology.Wire wire : topology.wires()) {
        if (Math.min(hops[wire.from()], hops[wire.to()]) == explored) {
          hops[wire.from()] = Math.min(hops[wire.from()], explored + 1);
          hops[wire.to()] = Math.min(hops[wire.to()], explored + 1);
        }
      }
    }
  }

  /** Whether everything that touches a bus of the rim is drawn as before. */
  private boolean isUnchanged(int rim, Map<EObject, Glyph> fresh) {
    List<EObject> elements = new ArrayList<>();
    topology.forEach(
        (element, from, to) -> {
          if (hops[from] == rim || hops[to] == rim) {
            elements.add(element);
          }
        });
    return elements.stream()
        .allMatch(element -> before.glyph(element).equals(Optional.ofNullable(fresh.get(element))));
  }

  private List<Glyph> merged(int radius, Map<EObject, Glyph> fresh) {
    List<Glyph> glyphs = new ArrayList<>();
    topology.forEach(
        (element, from, to) -> {
          boolean inside = Math.min(hops[from], hops[to]) <= radius;
          glyphs.add(
              (inside ? Optional.ofNullable(fresh.get(element)) : before.glyph(element))
                  .orElseThrow());
        });
    return List.copyOf(glyphs);
  }
}
