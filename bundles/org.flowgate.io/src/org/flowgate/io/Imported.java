package org.flowgate.io;

import java.util.List;
import org.flowgate.model.Case;

/**
 * A case as it was read, not yet validated.
 *
 * @param notes what the import assumed or dropped, in sentences for the user
 * @param bidRequests those of the notes that only ask for bids, which {@link Overlays#bids} answers
 */
public record Imported(Case model, List<String> notes, List<String> bidRequests) {
  public Imported {
    notes = List.copyOf(notes);
    bidRequests = List.copyOf(bidRequests);
  }

  public Imported(Case model, List<String> notes) {
    this(model, notes, List.of());
  }
}
