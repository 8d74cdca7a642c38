package org.flowgate.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowgate.io.internal.matpower.MatpowerFormat;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.file.CaseException;

/**
 * The ramps and start costs of a MATPOWER file. An import leaves them out, because they tie the
 * periods of a study together and are often placeholders.
 */
public final class RampsAndStarts {
  private RampsAndStarts() {}

  /**
   * Gives the generators of a case those of the file that it was imported from. A unit with a start
   * cost becomes committable.
   *
   * @return what was taken and assumed
   */
  public static List<String> take(Case model, Path file) throws CaseException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".m")) {
      return List.of(
          file.getFileName()
              + " is not a MATPOWER .m file, so there are no further ramps and start costs to take from it. A RAW file has none; give them in a table of bids.");
    }
    List<String> notes = new ArrayList<>();
    Map<String, Generator> stated = new HashMap<>();
    MatpowerFormat.readWithRampsAndStarts(file, notes::add)
        .getGenerators()
        .forEach(unit -> stated.put(unit.getId(), unit));
    int ramps = 0;
    int starts = 0;
    for (Generator unit : model.getGenerators()) {
      Generator source = stated.get(unit.getId());
      if (source != null && Double.isFinite(source.getRampUpMw())) {
        unit.setRampUpMw(source.getRampUpMw());
        unit.setRampDownMw(source.getRampDownMw());
        ramps++;
      }
      if (source != null && source.isCommittable()) {
        unit.setCommittable(true);
        unit.setStartCost(source.getStartCost());
        starts++;
      }
    }
    notes.add(
        0,
        "Generators that were given ramps: "
            + ramps
            + ". Generators that were given a start cost, and may be switched off in a study: "
            + starts
            + ".");
    return notes;
  }
}
