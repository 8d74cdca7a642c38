package org.flowgate.market.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.plugins.Extensions;

/** A catalogue of schemes. */
public final class Schemes {
  private static final String POINT = "org.flowgate.market.schemes";

  private final Map<String, Scheme> byId = new LinkedHashMap<>();
  private final Map<String, Integer> displayOrders = new HashMap<>();
  private final List<Scheme> inOrder;
  private final List<String> problems = new ArrayList<>();

  private Schemes(List<? extends Scheme> candidates) {
    // The first keeps its id, so that no plug-in takes the place of one of Flowgate's own.
    for (Scheme scheme : candidates) {
      if (isSound(scheme) && byId.putIfAbsent(scheme.id(), scheme) != null) {
        skip(scheme, "another scheme has the id '" + scheme.id() + "'");
      }
    }
    inOrder =
        byId.values().stream()
            .sorted(
                Comparator.comparingInt((Scheme s) -> displayOrders.getOrDefault(s.id(), 0))
                    .thenComparing(Scheme::id))
            .toList();
  }

  /** The schemes that are contributed now, drop-ins included. */
  public static Schemes installed() {
    return new Schemes(Extensions.load(POINT, Scheme.class));
  }

  /** A catalogue of just these, for tests and embedding. */
  public static Schemes of(List<? extends Scheme> schemes) {
    return new Schemes(schemes);
  }

  /** In display order. */
  public List<Scheme> all() {
    return inOrder;
  }

  public Optional<Scheme> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** One sentence for each scheme that was left out because its declaration is faulty. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  private boolean isSound(Scheme scheme) {
    try {
      if (!scheme.id().matches("[A-Za-z0-9_-]+")) {
        return skip(scheme, "its id may hold only letters, digits, hyphens and underscores");
      }
      if (scheme.name().isBlank() || scheme.description().isBlank()) {
        return skip(scheme, "it needs a name and a description");
      }
      Options.of(scheme.options(), Map.of());
      displayOrders.putIfAbsent(scheme.id(), scheme.displayOrder());
      return true;
    } catch (RuntimeException | LinkageError e) {
      return skip(scheme, "its declaration failed with " + e);
    }
  }

  private boolean skip(Scheme scheme, String cause) {
    problems.add("The scheme " + scheme.getClass().getName() + " was skipped: " + cause + ".");
    return false;
  }
}
