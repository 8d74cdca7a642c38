package org.flowgate.model.edit.internal;

import java.util.List;

/** What one edit did: each slot that it changed, with the values before and after. */
public record Step(String label, List<Entry> entries) {
  /** One changed slot. */
  public record Entry(Slot slot, Slot.Value before, Slot.Value after) {}

  /** Returns the step that takes this one back. */
  public Step reversed() {
    return new Step(
        label, entries.stream().map(e -> new Entry(e.slot(), e.after(), e.before())).toList());
  }

  /** Writes the "after" values into the model. */
  public void apply() {
    for (Entry entry : entries) {
      entry.slot().write(entry.after());
    }
  }
}
