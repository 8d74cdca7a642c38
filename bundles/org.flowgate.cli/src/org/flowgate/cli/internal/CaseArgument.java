package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Imported;
import org.flowgate.io.Overlays;
import org.flowgate.io.RampsAndStarts;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Case;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the options that amend it. A picocli mixin. */
final class CaseArgument {
  private static final int ERRORS_SHOWN = 10;

  @Parameters(
      index = "0",
      paramLabel = "CASE",
      description =
          "A file or folder: Flowgate, xlsx, CSV, MATPOWER, PSS/E, PyPSA, UCTE, CGMES, XIIDM, IEEE CDF or RTS-GMLC.")
  private Path file = Path.of("");

  @Option(
      names = "--bids",
      paramLabel = "FILE",
      description =
          "A CSV or xlsx table of bids, which replace those of the units and technologies that it names. It may also give technology, owner and co2PerMwh.")
  private @Nullable Path bids;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      description = "A CSV or xlsx table with the longitude and latitude of buses.")
  private @Nullable Path coordinates;

  @Option(
      names = "--zones",
      paramLabel = "auto:K",
      description = "Replaces the zones with K connected ones, from prices and sensitivities.")
  private @Nullable String zones;

  @Option(
      names = "--ramps-and-starts",
      description =
          "Also takes the ramps and start costs of a MATPOWER file, which then tie a study's periods together.")
  private boolean rampsAndStarts;

  @Option(
      names = "--change",
      paramLabel = "CHANGE",
      description =
          "Amends the case for this run, such as 'branch L4-7: ratingMva = 200' or 'load *: fixedMw * 1.1'. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description =
          "Says how tables mean a number such as 1.234, where nothing in them settles it.")
  private String decimalMark = "";

  private final List<String> said = new ArrayList<>();

  /** A valid case and its snapshot. */
  record Loaded(Case model, Grid grid) {}

  /** Prints a note about the input, and keeps it for the report. */
  Consumer<String> notes(Terminal terminal) {
    return note -> {
      terminal.warn(note);
      said.add(note);
    };
  }

  /** All that has been said about the input so far. */
  List<String> warnings() {
    // The report must say so, while the user has only just typed it.
    return Stream.concat(
            changes.stream()
                .map(change -> "The case was changed for this run: " + change.strip() + "."),
            said.stream())
        .toList();
  }

  Path file() {
    return file;
  }

  DecimalMark decimalMark() throws BadInput {
    return switch (decimalMark.toLowerCase(Locale.ROOT)) {
      case "" -> DecimalMark.DETECTED;
      case "point", "dot", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default ->
          throw new BadInput("--decimal-mark must be point or comma, not '" + decimalMark + "'.");
    };
  }

  /** Reads and amends the case, valid or not, and prints what was assumed or dropped. */
  Case read(Terminal terminal) throws CaseException, BadInput {
    Case model = readAsStored(terminal);
    amend(model);
    rezone(model, terminal, () -> List.of(Grid.of(model)));
    return model;
  }

  /** The changes of --change, as a variant without a name. */
  Variant changes() throws BadInput {
    List<Amendment> all = new ArrayList<>();
    for (String text : changes) {
      try {
        all.addAll(Amendment.parse(text));
      } catch (ChangeException e) {
        throw new BadInput("--change '" + text + "': " + e.reason() + ".");
      }
    }
    return new Variant("", all);
  }

  private void amend(Case model) throws BadInput {
    try {
      changes().applyTo(model);
    } catch (ChangeException e) {
      throw changeRefused(e);
    }
  }

  static BadInput changeRefused(ChangeException fault) {
    return new BadInput("--change: " + fault.reason() + ".");
  }

  /** Gives the periods whose prices zones are proposed from. */
  interface Periods<E extends Exception> {
    List<Grid> grids() throws E;
  }

  /** Applies --zones, if it was given. */
  <E extends Exception> void rezone(Case model, Terminal terminal, Periods<E> periods)
      throws BadInput, E {
    String wanted = zones;
    if (wanted == null) {
      return;
    }
    if (!wanted.matches("auto:[0-9]{1,9}")) {
      throw new BadInput("--zones needs auto:K, such as auto:4, not '" + wanted + "'.");
    }
    requireValid(model, file);
    try {
      int count = Integer.parseInt(wanted.substring(wanted.indexOf(':') + 1));
      ZoneProposal proposal = ZoneProposal.of(periods.grids(), count, terminal.progress());
      proposal.notes().forEach(notes(terminal));
      proposal.applyTo(model).forEach(notes(terminal));
    } catch (IllegalArgumentException e) {
      throw new BadInput("--zones " + wanted + ": " + e.getMessage());
    }
  }

  private Case readAsStored(Terminal terminal) throws CaseException, BadInput {
    Imported imported = Cases.read(file, decimalMark());
    Case model = imported.model();
    Path bidTable = bids;
    Path coordinateTable = coordinates;
    for (String note : imported.notes()) {
      if (bidTable == null || !imported.bidRequests().contains(note)) {
        notes(terminal).accept(note);
      }
    }
    if (rampsAndStarts) {
      RampsAndStarts.take(model, file).forEach(notes(terminal));
    }
    if (bidTable != null) {
      Overlays.bids(model, bidTable, decimalMark()).forEach(notes(terminal));
    }
    if (coordinateTable != null) {
      Overlays.coordinates(model, coordinateTable, decimalMark()).forEach(notes(terminal));
    }
    return model;
  }

  /** Reads a case that must be valid, and prints its warnings. */
  Loaded load(Terminal terminal) throws CaseException, BadInput {
    return checked(read(terminal), terminal);
  }

  /**
   * Like {@link #load}, for a calculation that reads no market data, and so minds no error in it.
   */
  Loaded loadForPowerFlow(Terminal terminal) throws CaseException, BadInput {
    Case model = read(terminal);
    return checked(model, CaseValidator.validateForPowerFlow(model), terminal);
  }

  /** Like {@link #load}, but leaves out --change and --zones, which a study applies later. */
  Case loadAsStored(Terminal terminal) throws CaseException, BadInput {
    Case model = readAsStored(terminal);
    List<Problem> problems = CaseValidator.validate(model);
    if (!changes.isEmpty() && problems.stream().anyMatch(Problem::isError)) {
      // A change may be there to mend the error.
      Case amended = EcoreUtil.copy(model);
      amend(amended);
      requireValid(amended, file);
      problems =
          CaseValidator.validateForPowerFlow(model).stream().filter(Problem::isError).toList();
    }
    return checked(model, problems, terminal).model();
  }

  private Loaded checked(Case model, Terminal terminal) throws BadInput {
    return checked(model, CaseValidator.validate(model), terminal);
  }

  private Loaded checked(Case model, List<Problem> problems, Terminal terminal) throws BadInput {
    List<String> warnings = new ArrayList<>(requireNoError(problems, file));
    if (model.getName() == null || model.getName().isBlank()) {
      model.setName(String.valueOf(file.getFileName()));
    }
    Grid grid = Grid.of(model);
    warnings.addAll(0, grid.notes());
    terminal.warnBriefly(warnings);
    said.addAll(warnings.subList(0, Math.min(warnings.size(), ERRORS_SHOWN)));
    if (warnings.size() > ERRORS_SHOWN) {
      said.add(
          "The case has "
              + (warnings.size() - ERRORS_SHOWN)
              + " more warnings, which 'flowgate validate' lists.");
    }
    return new Loaded(model, grid);
  }

  /** Returns the warnings of a case without errors. */
  static List<String> requireValid(Case model, Path file) throws BadInput {
    return requireNoError(CaseValidator.validate(model), file);
  }

  private static List<String> requireNoError(List<Problem> problems, Path file) throws BadInput {
    List<String> errors = problems.stream().filter(Problem::isError).map(Problem::message).toList();
    if (errors.size() == 1) {
      throw new BadInput(file + ": " + errors.get(0));
    }
    if (!errors.isEmpty()) {
      throw new BadInput(
          file
              + " has "
              + errors.size()
              + " errors:\n  "
              + String.join("\n  ", errors.subList(0, Math.min(errors.size(), ERRORS_SHOWN)))
              + (errors.size() > ERRORS_SHOWN ? "\n'flowgate validate' lists them all." : ""));
    }
    return problems.stream().map(Problem::message).toList();
  }
}
