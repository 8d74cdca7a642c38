package org.flowgate.io.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Participant;
import org.flowgate.model.technology.Technology;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/** The columns by which the rows of a table of bids say whose they are. */
final class Bidders {
  /** The header that an export writes. */
  static final String HEADER = "participant";

  private static final List<String> ANY = List.of(HEADER, "id", "unit", "name");
  private static final List<String> GENERATOR = List.of("generator", "gen");
  private static final List<String> LOAD = List.of("load");
  private static final List<String> BUS = List.of("bus", "bus id", "bus number");

  static final List<String> KEYS =
      Stream.of(ANY, GENERATOR, LOAD, BUS).flatMap(List::stream).toList();

  private final Directory directory;
  private final int any;
  private final int generators;
  private final int loads;
  private final int buses;
  private final int technologies;

  Bidders(Binding binding, Directory directory) throws SheetException {
    this.directory = directory;
    any = binding.key(ANY);
    generators = binding.key(GENERATOR);
    loads = binding.key(LOAD);
    buses = binding.key(BUS);
    technologies = binding.indexOf(Literals.GENERATOR__TECHNOLOGY);
    binding.require(
        IntStream.of(any, buses, generators, loads, technologies).max().orElse(-1), HEADER);
  }

  /**
   * The technology that a row is for, or "" if it is for one unit. It stands in its own column, or
   * in place of an id.
   */
  String technology(Row row) {
    int column = row.isEmpty(generators) ? any : generators;
    if (!row.isEmpty(loads) || !row.isEmpty(buses)) {
      return "";
    }
    if (row.isEmpty(column)) {
      return row.text(technologies);
    }
    String text = row.text(column);
    if (!directory.matches(Literals.PARTICIPANT, text).isEmpty()) {
      return "";
    }
    String name = text.replaceFirst("(?i)^(generators? +)?technology *= *", "");
    boolean known =
        !name.equals(text)
            || Technology.of(name).label().equalsIgnoreCase(name)
            || directory.generators().stream()
                .anyMatch(unit -> Technology.covers(name, unit.getTechnology()));
    return known ? name : "";
  }

  Participant find(Row row) throws SheetException {
    if (!row.isEmpty(generators) && !row.isEmpty(loads)) {
      throw row.error(loads, "a row is for a generator or for a load, not for both");
    }
    if (!row.isEmpty(loads)) {
      return (Participant) directory.find(Literals.LOAD, row, loads);
    }
    int column = row.isEmpty(generators) ? any : generators;
    if (!row.isEmpty(buses)) {
      return atBus(row, column);
    }
    if (row.isEmpty(column)) {
      throw row.error(column, "the row names no generator, load or technology");
    }
    return (Participant)
        directory.find(column == any ? Literals.PARTICIPANT : Literals.GENERATOR, row, column);
  }

  /** Beside a bus, a generator needs only its PSS/E machine id, or nothing if it is alone there. */
  private Participant atBus(Row row, int column) throws SheetException {
    Element bus = directory.find(Literals.BUS, row, buses);
    List<Generator> plant = directory.generatorsAt(bus);
    String text = row.text(column);
    if (row.isEmpty(column) && plant.size() == 1) {
      return plant.get(0);
    }
    String machine = "G" + bus.getId() + (text.equals("1") ? "" : "_" + text);
    for (String name : row.isEmpty(column) ? List.<String>of() : List.of(text, machine)) {
      List<Element> found = directory.matches(Literals.PARTICIPANT, name);
      found.removeIf(unit -> ((Participant) unit).getBus() != bus);
      if (found.size() == 1) {
        return (Participant) found.get(0);
      }
    }
    List<String> ids = plant.stream().limit(8).map(Generator::getId).toList();
    throw row.error(
        row.isEmpty(column) ? buses : column,
        "bus "
            + bus.getId()
            + (ids.isEmpty()
                ? " has no generator"
                : " has the generators "
                    + String.join(", ", ids)
                    + "; name one under '"
                    + HEADER
                    + "'"));
  }
}
