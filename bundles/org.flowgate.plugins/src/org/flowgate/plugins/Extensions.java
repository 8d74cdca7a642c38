package org.flowgate.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.flowgate.plugins.internal.Contribution;
import org.flowgate.plugins.internal.Host;

/** Instantiates what plug-ins contribute to an extension point. */
public final class Extensions {
  private static final Set<String> PROBLEMS = new CopyOnWriteArraySet<>();

  private Extensions() {}

  /**
   * Returns a new instance of the {@code class} attribute of each contribution to a point.
   * Flowgate's own come first, then those of other plug-ins by name; within a plug-in the order is
   * that of its {@code plugin.xml}. A broken contribution is skipped and listed by {@link
   * #problems()}.
   *
   * @param pointId the full id of the point, such as {@code org.flowgate.market.schemes}
   */
  public static <T> List<T> load(String pointId, Class<T> type) {
    PROBLEMS.addAll(Dropins.installUnlessSought());
    List<Contribution> contributions = new ArrayList<>(Host.current().contributions(pointId));
    contributions.sort(Contribution.OWN_FIRST);
    List<T> instances = new ArrayList<>();
    for (Contribution contribution : contributions) {
      try {
        instances.add(contribution.instantiate(type));
      } catch (Contribution.BrokenException e) {
        PROBLEMS.add(String.valueOf(e.getMessage()));
      }
    }
    return instances;
  }

  /** Returns one message for each contribution that {@link #load} has had to skip so far. */
  public static List<String> problems() {
    return List.copyOf(PROBLEMS);
  }
}
