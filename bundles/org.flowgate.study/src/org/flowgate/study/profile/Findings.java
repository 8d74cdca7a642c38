package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flowgate.model.internal.Listing;

/** Counts the instances of one kind of flaw, and keeps the first few for a warning. */
final class Findings {
  private static final int NAMED = 8;

  private final List<String> examples = new ArrayList<>();
  private int count;

  void add(Supplier<String> example) {
    if (count++ < NAMED) {
      examples.add(example.get());
    }
  }

  /** Gives one note, led by the heading, if there is anything to report. */
  void report(String heading, Consumer<String> notes) {
    if (count > 0) {
      notes.accept(heading + ": " + Listing.of(examples, count, "; ") + ".");
    }
  }
}
