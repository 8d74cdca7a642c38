package org.flowgate.io;

import java.util.List;
import org.flowgate.model.Case;

/**
 * A case as it was read, not yet validated.
 *
 * @param notes what the import assumed or dropped, in sentences for the user
 */
public record Imported(Case model, List<String> notes) {
  public Imported {
    notes = List.copyOf(notes);
  }
}
