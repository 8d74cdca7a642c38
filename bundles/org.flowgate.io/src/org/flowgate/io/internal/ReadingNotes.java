package org.flowgate.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.io.Imported;
import org.flowgate.model.Case;

/** Collects the notes of an import, and knows which of them only ask for bids. */
public final class ReadingNotes implements Consumer<String> {
  /** How each request for bids ends. */
  public static final String BIDS_ADVICE =
      "A power flow works; to clear a market, add bids from a table.";

  private final List<String> all = new ArrayList<>();
  private final List<String> bidRequests = new ArrayList<>();

  /** Notes that a file has no bids. The cause is a sentence. */
  public static void askForBids(Consumer<String> notes, String cause) {
    String note = cause + " " + BIDS_ADVICE;
    notes.accept(note);
    if (notes instanceof ReadingNotes collected) {
      collected.bidRequests.add(note);
    }
  }

  @Override
  public void accept(String note) {
    all.add(note);
  }

  public Imported of(Case model) {
    return new Imported(model, all, bidRequests);
  }
}
