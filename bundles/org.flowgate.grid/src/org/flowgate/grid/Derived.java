package org.flowgate.grid;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One lazily made object for each type. A maker may itself ask for another type. */
final class Derived {
  private final Map<Class<?>, Slot> slots = new ConcurrentHashMap<>();

  <T> T get(Class<T> type, Supplier<T> maker) {
    return type.cast(slots.computeIfAbsent(type, key -> new Slot()).get(maker));
  }

  private static final class Slot {
    private Optional<Object> value = Optional.empty();

    synchronized Object get(Supplier<?> maker) {
      if (value.isEmpty()) {
        value = Optional.of(Objects.requireNonNull(maker.get()));
      }
      return value.get();
    }
  }
}
