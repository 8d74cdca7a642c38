package org.flowgate.drawing.oneline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.oneline.Glyph.Badge;
import org.flowgate.drawing.oneline.Glyph.Caption;
import org.flowgate.market.Wording;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;
import org.flowgate.model.Equipment;
import org.flowgate.model.Generator;
import org.flowgate.model.Interface;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.Shunt;
import org.flowgate.model.StepBid;
import org.flowgate.model.Storage;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.technology.Technology;

/** Words the elements of one case, and gives its zones and coordinators their colours. */
final class Captions {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Map<@Nullable Element, Badge> badges = new HashMap<>();

  /** For each member of an interface, the names and limits of its interfaces, one a line. */
  private final Map<@Nullable Branch, String> corridors = new HashMap<>();

  /** Names that several buses have, as those of one substation often do. */
  private final Set<String> sharedNames = new HashSet<>();

  private final boolean zoned;
  private final String currency;

  Captions(Case model) {
    currency = Objects.toString(model.getCurrency(), "$");
    enrol(model.getZones(), Palette::series);
    // Starting elsewhere in the palette keeps the first coordinators apart from the first zones.
    enrol(model.getCoordinators(), index -> Palette.series(index + 2));
    for (Interface corridor : model.getInterfaces()) {
      String line = describe(corridor);
      corridor
          .getMembers()
          .forEach(member -> corridors.merge(member.getBranch(), line, (a, b) -> a + "\n" + b));
    }
    Set<String> names = new HashSet<>();
    for (Bus bus : model.getBuses()) {
      String name = text(bus.getName());
      if (!name.isEmpty() && !names.add(name)) {
        sharedNames.add(name);
      }
    }
    zoned = model.getBuses().stream().map(Bus::getZone).distinct().limit(2).count() > 1;
  }

  /** Whether an element that has not changed itself is worded by others as by these. */
  boolean agreeWith(Captions other) {
    return badges.equals(other.badges)
        && corridors.equals(other.corridors)
        && currency.equals(other.currency)
        && sharedNames.equals(other.sharedNames);
  }

  /** Whether the buses are in more than one zone, or some in one and some in none. */
  boolean isZoned() {
    return zoned;
  }

  private void enrol(List<? extends Element> groups, IntFunction<Colour> colours) {
    for (int i = 0; i < groups.size(); i++) {
      Element group = groups.get(i);
      String id = text(group.getId());
      String name = text(group.getName()).isEmpty() ? id : text(group.getName());
      String initials = id.length() <= 2 ? id : Integer.toString(i + 1);
      badges.put(group, new Badge(name, initials, colours.apply(i)));
    }
  }

  Optional<Badge> badge(@Nullable Element group) {
    return Optional.ofNullable(badges.get(group));
  }

  Caption of(Equipment element) {
    Optional<Badge> badge =
        element instanceof Participant unit ? badge(unit.getCoordinator()) : Optional.empty();
    String id = Objects.toString(element.getId(), "");
    String name = text(element.getName());
    String note = Wording.inCurrency(note(element), currency);
    if (element instanceof Bus && sharedNames.contains(name)) {
      name = id + " " + name;
    } else if (element instanceof Branch branch && corridors.containsKey(branch)) {
      note = (note + "\n" + corridors.get(branch)).strip();
    }
    return new Caption(id, name, note, badge, technology(element));
  }

  private static Technology technology(Equipment element) {
    if (element instanceof Storage store) {
      return Technology.of(store.getTechnology());
    }
    return element instanceof Generator unit
        ? Technology.of(unit.getTechnology())
        : Technology.OTHER;
  }

  private static String describe(Interface corridor) {
    String name =
        text(corridor.getName()).isEmpty() ? text(corridor.getId()) : text(corridor.getName());
    String low = quantity(corridor.getMinMw(), " MW");
    String high = quantity(corridor.getMaxMw(), " MW");
    if (low.isEmpty() || high.isEmpty()) {
      return name + (low.isEmpty() ? "" : " ≥ " + low) + (high.isEmpty() ? "" : " ≤ " + high);
    }
    return name
        + (low.equals("−" + high) ? " ±" : ": " + Figures.brief(corridor.getMinMw()) + " to ")
        + high;
  }

  private static String note(Equipment element) {
    if (element instanceof Branch branch) {
      return branch.getLimitMw() < branch.getRatingMva()
          ? quantity(branch.getLimitMw(), " MW")
          : quantity(branch.getRatingMva(), " MVA");
    }
    if (element instanceof Bus bus) {
      double kv = DiagramScope.levelOf(bus);
      return kv > 0 ? quantity(kv, " kV") : "";
    }
    if (element instanceof Storage store) {
      return (quantity(store.getDischargeMw(), " MW")
              + "\n"
              + quantity(store.getEnergyMwh(), " MWh"))
          .strip();
    }
    if (element instanceof DcLink link) {
      return quantity(Math.max(link.getMaxMw(), -link.getMinMw()), " MW");
    }
    if (element instanceof Participant unit) {
      return (quantity(unit.getFixedMw() + unit.getMaxMw(), " MW") + "\n" + price(unit)).strip();
    }
    return element instanceof Shunt shunt ? quantity(shunt.getSusceptanceMvar(), " MVAr") : "";
  }

  /** The price of the first MW that is bid, with a sign if later ones differ. */
  private static String price(Participant unit) {
    String perMwh = Currencies.unit(" $/MWh", unit);
    String onwards = unit instanceof Generator ? "≥" : "≤";
    if (unit.getMaxMw() <= 0) {
      return "";
    }
    if (unit.getBid() instanceof QuadraticBid bid) {
      return (bid.getQuadratic() == 0 ? "" : onwards) + quantity(bid.getLinear(), perMwh);
    }
    if (unit.getBid() instanceof StepBid bid && !bid.getBlocks().isEmpty()) {
      return (bid.getBlocks().size() == 1 ? "" : onwards)
          + quantity(bid.getBlocks().get(0).getPrice(), perMwh);
    }
    return "";
  }

  private static String quantity(double value, String unit) {
    return Double.isFinite(value) ? Figures.brief(value) + unit : "";
  }

  private static String text(@Nullable String text) {
    return text == null || text.isEmpty() ? "" : SPACES.matcher(text.strip()).replaceAll(" ");
  }
}
