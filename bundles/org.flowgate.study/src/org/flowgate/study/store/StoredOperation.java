package org.flowgate.study.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.model.Case;
import org.flowgate.study.StudyException;

/** Which units were on in a period of a coupled study, and what its storage did. */
public final class StoredOperation {
  private StoredOperation() {}

  /** Sets the case of a period as the study's first set-up left it, as far as its tables tell. */
  public static void applyTo(Case model, StudyFolder folder, Plan plan, Grid base, int period)
      throws StudyException {
    Path tables = folder.path().resolve(PeriodTables.folders(plan).get(0));
    Map<String, Double> on = row(tables, SchemeTable.COMMITMENT, base, period);
    Map<String, Double> mw = row(tables, SchemeTable.GENERATION, base, period);
    model.getGenerators().stream()
        .filter(unit -> on.getOrDefault(unit.getId(), 1.0) == 0)
        .forEach(unit -> unit.setInService(false));
    model
        .getStorage()
        .forEach(unit -> unit.setScheduledMw(mw.getOrDefault(unit.getId(), unit.getScheduledMw())));
    if (!on.isEmpty() || !mw.isEmpty()) {
      model.setDescription(
          "The units that were off under "
              + plan.setups().get(0).label()
              + " are out of service"
              + (mw.isEmpty() ? "" : ", and storage is scheduled as it ran")
              + ". Ramps and reserves do not hold in a single period, so its prices may differ from the study's.");
    }
  }

  /** By column; empty for a period that failed, and for a table that was not written. */
  private static Map<String, Double> row(Path tables, SchemeTable table, Grid base, int period)
      throws StudyException {
    Path file = tables.resolve(table.fileName());
    List<String> ids = table.columns(base).toList();
    Map<String, Double> values = new HashMap<>();
    if (Files.exists(file)) {
      try (Stream<String> lines = Files.lines(file)) {
        String[] cells = lines.skip(1L + period).findFirst().orElse("").split(",");
        for (int i = 0; i < ids.size() && cells.length == ids.size() + 1; i++) {
          values.put(ids.get(i), Double.parseDouble(cells[i + 1]));
        }
      } catch (IOException e) {
        throw StudyException.unreadable(file, e);
      } catch (NumberFormatException e) {
        throw new StudyException(file + " has been changed since the study wrote it.");
      }
    }
    return values;
  }
}
