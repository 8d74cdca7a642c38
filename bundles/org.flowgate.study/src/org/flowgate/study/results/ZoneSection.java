package org.flowgate.study.results;

import java.util.List;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.market.Wording;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.study.StudyException;

/**
 * Lists and draws the zones of a study, if they were proposed and so are in no file of the user's.
 */
final class ZoneSection {
  private static final double WIDTH = 1100;

  private ZoneSection() {}

  static void addTo(HtmlPage page, StudyResults results) throws StudyException {
    Network network = results.grid().network();
    List<Group> zones = network.zones();
    if (!zones.stream().allMatch(ZoneProposal::isProposed)) {
      return;
    }
    page.section("Proposed zones");
    page.paragraph(
        "The zones are connected groups of buses whose nodal prices move together over the periods of the study.");
    page.figure(OneLine.of(results.plan().loadCase()).drawing(Overlay.NONE, WIDTH));
    List<List<String>> members =
        zones.stream()
            .map(
                zone ->
                    network.buses().stream()
                        .filter(bus -> bus.zone() == zone.index())
                        .map(GridBus::id)
                        .toList())
            .toList();
    for (Group zone : zones) {
      List<String> ids = members.get(zone.index());
      page.folded(
          "Zone " + zone.id() + ": " + Wording.count(ids.size(), "bus"),
          () -> page.paragraph(String.join(", ", ids)));
    }
  }
}
