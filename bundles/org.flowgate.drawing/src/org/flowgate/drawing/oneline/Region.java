package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph.Badge;

/**
 * One connected patch of a zone.
 *
 * @param zone the zone, or empty for a patch of buses that have none
 * @param outline the corners of its edge
 * @param bounds holds the outline
 * @param nameSpots where the zone's name may be centred, the best first
 */
record Region(Optional<Badge> zone, List<Point> outline, Box bounds, List<Point> nameSpots) {}
