package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.Zone;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.table.TextTable;
import org.flowgate.report.variants.VariantSection;
import org.flowgate.study.Cluster;
import org.flowgate.study.Study;
import org.flowgate.study.StudyException;
import org.flowgate.study.StudyStopped;
import org.flowgate.study.VariantStudies;
import org.flowgate.study.Workers;
import org.flowgate.study.profile.ProfileOptions;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.profile.VariedProfiles;
import org.flowgate.study.results.Conclusions;
import org.flowgate.study.results.SchemeTotals;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.results.StudyTables;
import org.flowgate.study.store.FolderConflict;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowgate study}. */
@Command(
    name = "study",
    description = {
      "Runs schemes over the periods of load and generation profiles, such as the hours of a year.",
      "Run the same command again to resume a study that was interrupted."
    })
final class StudyCommand extends Subcommand {
  private static final String RUN_DOWN = "--run-down-to-zero";

  private static final int MOST_FAILURES_NAMED = 5;
  private static final int MOST_ZONING_PERIODS = 200;

  @Mixin private CaseArgument input = new CaseArgument();

  @Option(
      names = "--profiles",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "CSV or xlsx files with a time for each row, and a column of MW for each zone, load or"
              + " generator. Default: the case's own profiles.")
  private List<Path> profileFiles = new ArrayList<>();

  @Option(
      names = "--time-columns",
      paramLabel = "ROLE=HEADER,...",
      description =
          "Says which columns of the profiles give the time, such as date=Datum,end=Stunde. The roles are"
              + " year, month, day, date, dmy, mdy, start, end, hour, period and minute.")
  private String timeColumns = "";

  @Mixin private SetupArguments choice = new SetupArguments();
  @Mixin private VariantArguments varied = new VariantArguments();
  @Mixin private AuditArgument audit = new AuditArgument();

  @Mixin private WindowArguments time = new WindowArguments();

  @Option(
      names = RUN_DOWN,
      description =
          "Lets generators run below their minimum output, down to zero. Without it, a period fails if the minimum outputs"
              + " of the units that cannot be switched off exceed its load.")
  private boolean runDownToZero;

  @Option(
      names = "--no-element-tables",
      description = "Leaves out the large tables with a column for every bus, unit or branch.")
  private boolean noElementTables;

  @Option(names = "--restart", description = "Discards the study in DIR instead of resuming it.")
  private boolean restart;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Solves the periods on Apache Spark, such as spark://host:7077 or local[2].")
  private @Nullable String master;

  @Option(
      names = "--extract",
      paramLabel = "PERIOD",
      description =
          "Runs nothing, but writes one period, such as 2020-07-01T14:00, to -o as a case file.")
  private @Nullable String extracted;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the tables, report.html and summary.json.")
  private Path output = Path.of("");

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Optional<Cluster> cluster = cluster();
    Case model = input.loadAsStored(terminal);
    List<Variant> variants = varied.variants(model, input.notes(terminal));
    if (extracted != null && !variants.isEmpty()) {
      throw new BadInput(
          "--extract writes one case, so it takes no variants. Give their changes with --change.");
    }
    try (VariedProfiles all = profiles(model, variants)) {
      return study(model, all, variants, cluster, terminal);
    } catch (ChangeException e) {
      throw VariantArguments.refusal(e);
    } catch (StudyStopped e) {
      terminal.error(String.valueOf(e.getMessage()));
      return Exit.UNSOLVED;
    } catch (FolderConflict e) {
      throw new BadInput(e.getMessage() + " Add --restart to replace it, or name another folder.");
    } catch (StudyException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }

  private int study(
      Case model,
      VariedProfiles all,
      List<Variant> variants,
      Optional<Cluster> cluster,
      Terminal terminal)
      throws BadInput, CaseException, StudyException {
    Schemes schemes = SetupArguments.installed(terminal);
    Consumer<String> notes = input.notes(terminal);
    Profiles profiles = all.base();
    Settings settings =
        new Settings(runDownToZero, !noElementTables, audit.everyOutage(), time.windows());
    CaseArgument.Periods<StudyException> periods =
        () -> {
          // They have been read, and go on applying to the loads of the old zones.
          model.getProfiles().removeIf(profile -> profile.getTarget() instanceof Zone);
          notes.accept(
              "The zones were proposed from the nodal prices of "
                  + (profiles.size() > MOST_ZONING_PERIODS
                      ? MOST_ZONING_PERIODS + " periods spread over the study"
                      : "all periods")
                  + ", each cleared alone.");
          return Study.plan(model, profiles, List.of(), settings, schemes, Progress.NONE)
              .sample(MOST_ZONING_PERIODS);
        };
    input.rezone(model, terminal, periods);
    Grid grid =
        choice.withPresetZones(
            model, Grid.of(model), variants, periods, terminal.progress(), notes);
    List<Setup> setups = choice.setups(model, grid, schemes, notes);
    Study study =
        Study.plan(model, input.warnings(), profiles, setups, settings, schemes, Progress.NONE);
    study.plan().notes().stream().skip(input.warnings().size()).forEach(terminal::warn);
    String period = extracted;
    if (period != null) {
      guard()
          .writeCase(study.periodCase(indexOf(period, profiles)), output)
          .forEach(terminal::warn);
      return Exit.SOLVED;
    }
    VariantStudies further = new VariantStudies(model, all, settings, schemes);
    further.check(variants);
    StudyResults base =
        study.run(
            new StudyFolder(output),
            restart,
            done -> hire("", study, cluster, done, terminal),
            terminal.progress());
    variants.addAll(varied.reinforcements(model, base::answers, variants, notes));
    StudyResults results =
        further.run(
            base,
            variants,
            (variant, own, done) -> hire(variant.name() + ": ", own, cluster, done, terminal),
            terminal.progress());
    return report(study, results, terminal);
  }

  /** Reads the profiles, and then applies --change to the case. */
  private VariedProfiles profiles(Case model, List<Variant> variants)
      throws BadInput, StudyException {
    ProfileOptions options = new ProfileOptions(input.decimalMark(), timeColumns);
    try {
      return new VariedProfiles(
          model,
          input.changes(),
          variants,
          of -> time.part(Profiles.read(of, profileFiles, options)));
    } catch (ChangeException e) {
      throw CaseArgument.changeRefused(e);
    }
  }

  private Optional<Cluster> cluster() throws BadInput {
    if (master == null) {
      return Optional.empty();
    }
    return Optional.of(
        Cluster.installed()
            .orElseThrow(
                () ->
                    new BadInput(
                        "--spark needs the optional Spark module, which is not installed. In a checkout of Flowgate,"
                            + " ./flowgate sets it up; docs/studies.md says how to add it elsewhere.")));
  }

  private Workers hire(
      String lead, Study study, Optional<Cluster> cluster, int done, Terminal terminal)
      throws StudyException {
    Plan plan = study.plan();
    int cores = Runtime.getRuntime().availableProcessors();
    String address = Objects.toString(master, "");
    terminal.inform(
        lead
            + (done == 0 ? "Running " : "Resuming after " + Wording.count(done, "period") + ": ")
            + Wording.count(plan.setups().size(), "scheme")
            + " over "
            + Wording.count(plan.periods(), "period")
            + " of "
            + plan.periodMinutes()
            + " minutes"
            + (plan.settings().windows().areCoupled()
                ? " " + plan.settings().windows().describe()
                : "")
            + ", on "
            + (cluster.isPresent() ? "Spark at " + address : Wording.count(cores, "core"))
            + ".");
    return cluster.isPresent() ? cluster.get().connect(address, plan) : study.localWorkers(cores);
  }

  private static int indexOf(String period, Profiles profiles) throws BadInput, StudyException {
    String wanted = period.strip().replaceFirst("^(\\S{10}) ", "$1T");
    for (int index = 0; index < profiles.size(); index++) {
      if (profiles.period(index).label().equals(wanted)) {
        return index;
      }
    }
    throw new BadInput(
        "--extract: there is no period '"
            + period
            + "'. They run from "
            + profiles.period(0).label()
            + " to "
            + profiles.period(profiles.size() - 1).label()
            + ".");
  }

  /** What the schemes said in every period, such as that one follows a nodal commitment. */
  private static String standingNotes(StudyResults results) {
    StringBuilder notes = new StringBuilder();
    for (SchemeTotals scheme : results.schemes()) {
      for (String message : scheme.standingMessages()) {
        notes.append(TextTable.paragraph("- ", scheme.label() + ": " + message));
      }
    }
    return notes.isEmpty() ? "" : "Notes\n" + notes + "\n";
  }

  private static int report(Study study, StudyResults results, Terminal terminal)
      throws CaseException {
    StringBuilder text =
        new StringBuilder(results.plan().caseName() + ": " + results.extent() + "\n\n");
    text.append(TextTable.format(StudyTables.totals(results))).append('\n');
    new AnswerTables(results.answers())
        .brief()
        .forEach(
            table ->
                text.append(table.title())
                    .append("\n\n")
                    .append(TextTable.format(table))
                    .append('\n'));
    results.answers().caveats().forEach(terminal::warn);
    results.analyses().forEach(section -> text.append(section.text().stripLeading()).append('\n'));
    text.append(standingNotes(results)).append("In short\n");
    Conclusions.of(results).forEach(one -> text.append(TextTable.paragraph("- ", one.sentence())));
    results.variantNotes().forEach(terminal::warn);
    text.append(VariantSection.text(results.variantAnswers()));
    terminal.print(text + "\nThe report is " + results.folder().report() + ".\n");
    if (results.allSolved()) {
      return Exit.SOLVED;
    }
    Stream.concat(Stream.of(results), results.variants().stream())
        .filter(one -> one.schemes().stream().anyMatch(scheme -> scheme.failedPeriods() > 0))
        .limit(MOST_FAILURES_NAMED)
        .forEach(
            one ->
                terminal.warn(
                    "Some periods failed; "
                        + one.folder().failedPeriods()
                        + " says which, and why."));
    if (study.oversupply().isPresent()) {
      terminal.warn(
          "Minimum outputs exceed the load in some of them. Run again with "
              + RUN_DOWN
              + " --restart.");
    }
    return Exit.UNSOLVED;
  }
}
