package org.flowgate.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flowgate.model.internal.Listing;

/** Gathers a remark that applies to many elements into one note that names the first few. */
public final class Remarks {
  /** The remark for data that no calculation in Flowgate would read. */
  public static final String UNUSED = "Dropped, since no calculation uses them";

  /** The remark for data that would change a study, and that is read only if the user asks. */
  public static final String ON_REQUEST = "Left out unless asked for, with --ramps-and-starts";

  /** The remark for data that an export cannot hold. */
  public static final String NO_PLACE = "Left out, since the format has no place for them";

  private static final int NAMED = 6;

  private final Map<String, Set<String>> subjects = new LinkedHashMap<>();
  private final List<String> dropped = new ArrayList<>();

  /** Notes that a remark, a sentence without its full stop, applies to a subject. */
  public void add(String remark, String subject) {
    Set<String> known = subjects.get(remark);
    if (known == null) {
      known = new LinkedHashSet<>();
      subjects.put(remark, known);
    }
    known.add(subject);
  }

  /** Records a part of the file, such as "the column x", that is not in the case. */
  public void drop(String part) {
    dropped.add(part);
  }

  /** The parts that were given to {@link #drop}. */
  public List<String> dropped() {
    return List.copyOf(dropped);
  }

  /** Hands over one note for each remark. */
  public void report(Consumer<String> notes) {
    for (Map.Entry<String, Set<String>> remark : subjects.entrySet()) {
      List<String> all = new ArrayList<>(remark.getValue());
      boolean kinds = remark.getKey().equals(UNUSED) || remark.getKey().equals(NO_PLACE);
      int named = kinds ? all.size() : NAMED;
      notes.accept(remark.getKey() + ": " + Listing.of(all, named) + ".");
    }
  }
}
