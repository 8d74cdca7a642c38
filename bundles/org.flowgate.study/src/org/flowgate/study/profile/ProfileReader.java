package org.flowgate.study.profile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.Case;
import org.flowgate.model.Profile;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;
import org.flowgate.study.StudyException;

/** Gathers profiles from files or from a case, and joins them. */
final class ProfileReader {
  private static final String DEFAULT_START = "2001-01-01";

  private final Case model;
  private final Spool spool;
  private final TargetNames names;
  private final DecimalMark decimalMark;
  private final Map<String, TimeRole> stated;
  private final Set<String> headerKeys = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  ProfileReader(Case model, Spool spool, ProfileOptions options) throws StudyException {
    decimalMark = options.decimalMark();
    stated = options.roles();
    this.model = model;
    this.spool = spool;
    names = new TargetNames(model);
  }

  Profiles read(List<Path> files) throws SheetException, IOException, StudyException {
    for (Path file : files) {
      readFile(file);
    }
    for (Map.Entry<String, TimeRole> column : stated.entrySet()) {
      if (!headerKeys.contains(column.getKey())) {
        throw refusal(
            "No profile has the header '"
                + column.getKey()
                + "', which was stated as its "
                + column.getValue().word()
                + ".");
      }
    }
    if (files.isEmpty()) {
      for (Profile profile : model.getProfiles()) {
        readOwn(profile);
      }
    } else if (!model.getProfiles().isEmpty()) {
      notes.add("The profiles in the case itself were not used, since files were given.");
    }
    if (sources.isEmpty()) {
      throw refusal(
          files.isEmpty()
              ? "The case has no profiles of its own, so a study needs at least one profile file."
              : "No column of the profiles names a zone, load or generator of the case.");
    }
    Merger merger = new Merger(sources, spool, notes::add);
    Spool merged = Spool.temporary();
    boolean handedOver = false;
    try {
      merger.writeTo(merged);
      if (merged.size() == 0) {
        throw refusal("The profiles have no period in which every column has a value.");
      }
      handedOver = true;
      return new Profiles(merged, merger.targets(), merger.periodMinutes(), notes, files);
    } finally {
      if (!handedOver) {
        merged.close();
      }
    }
  }

  private StudyException refusal(String message) {
    return new StudyException(
        message + notes.stream().map(note -> "\n  " + note).collect(Collectors.joining()));
  }

  private void readFile(Path file) throws SheetException, IOException {
    try (Workbook book = Workbook.open(file)) {
      book.readNumbers(decimalMark.symbol(), header -> !names.match(header).targets().isEmpty());
      for (Sheet sheet : book.sheets()) {
        Origin origin = new Origin(file, book.sheets().size() > 1 ? sheet.name() : "");
        new SheetReader(origin, names, spool, notes::add)
            .read(sheet, stated, headerKeys::add)
            .ifPresent(sources::add);
      }
      notes.addAll(book.notes());
    }
  }

  private void readOwn(Profile profile) throws IOException, StudyException {
    Target target = names.of(profile);
    Optional<String> flaw = names.flaw(target);
    int count = profile.getValues().size();
    if (flaw.isPresent() || count == 0) {
      notes.add(
          "A profile was ignored: "
              + flaw.orElse("that of " + target.describe() + " is empty")
              + ".");
      return;
    }
    String text = Objects.toString(profile.getStart(), "");
    DateText start =
        DateText.parse(text.isBlank() ? DEFAULT_START : text)
            .filter(date -> date.dayFirst() == date.monthFirst())
            .orElseThrow(
                () ->
                    new StudyException(
                        "The profile of "
                            + target.describe()
                            + " starts at '"
                            + text
                            + "'. Write a date and time such as 2020-07-01T14:00."));
    int first = start.dayFirst() * ClockTime.DAY + start.clock().map(TimeOfDay::minute).orElse(0);
    int step = profile.getPeriodMinutes();
    if (first + (count + 1L) * step > Integer.MAX_VALUE / 2) {
      throw new StudyException(
          "The periods of the profile of " + target.describe() + " are too long.");
    }
    int[] offsets = new int[count];
    Arrays.fill(
        offsets,
        start
            .clock()
            .filter(TimeOfDay::canBeSigned)
            .map(TimeOfDay::offsetIfSigned)
            .orElse(ClockTime.LOCAL));
    int[] minutes = IntStream.range(0, count).map(i -> first + i * step).toArray();
    Times times = new Times(minutes, offsets, IntStream.rangeClosed(1, count).toArray(), step);
    sources.add(
        new Source(
            new Origin(Path.of("The case"), ""),
            List.of(target),
            times,
            spool.size(),
            new BitSet(),
            ""));
    for (double mw : profile.getValues()) {
      boolean negativeOutput = mw < 0 && target.isNeverNegative();
      if (negativeOutput || Double.isInfinite(mw)) {
        throw new StudyException(
            "The profile of " + target.describe() + " has the value " + mw + ".");
      }
      spool.add(mw);
    }
  }
}
