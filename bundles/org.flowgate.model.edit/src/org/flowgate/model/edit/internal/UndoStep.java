package org.flowgate.model.edit.internal;

import java.util.List;

/** What one edit did: each slot that it changed, with the values before and after. */
public record UndoStep(String label, List<Entry> entries) {
  /** One changed slot. */
  public record Entry(Slot slot, Slot.Value before, Slot.Value after) {}

  /** Returns the step that takes this one back. */
  public UndoStep reversed() {
    return new UndoStep(
        label, entries.stream().map(e -> new Entry(e.slot(), e.after(), e.before())).toList());
  }

  /** Writes the "after" values into the model. */
  public void apply() {
    for (Entry entry : entries) {
      entry.slot().write(entry.after());
    }
  }
}
