package org.flowgate.market.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flowgate.market.window.Horizon;
import org.flowgate.market.window.UnitStates;

/** All that one set-up hands on from a window to the next. It is immutable. */
public final class RunState {
  /** That of the last market of the window, from which the next window is cleared. */
  final UnitStates cleared;

  /** That of the outcome. It differs for a scheme that runs period by period. */
  final UnitStates delivered;

  /** That of the market with no network, which has a history of its own. */
  final UnitStates free;

  /** By generator, its cost less its receipts so far in the day, in $. */
  final List<Double> shortfalls;

  RunState(UnitStates cleared, UnitStates delivered, UnitStates free, List<Double> shortfalls) {
    this.cleared = cleared;
    this.delivered = delivered;
    this.free = free;
    this.shortfalls = List.copyOf(shortfalls);
  }

  /** The state that the case gives, for a study that begins with a horizon. */
  public static RunState initial(Horizon first) {
    UnitStates given = UnitStates.initial(first.grid(0), first.isWholeStudy());
    return new RunState(
        given, given, given, Collections.nCopies(first.grid(0).generators().size(), 0.0));
  }

  /** Writes what {@link #read} reads, without loss. */
  public void write(DataOutput out) throws IOException {
    cleared.write(out);
    delivered.write(out);
    free.write(out);
    out.writeInt(shortfalls.size());
    for (double shortfall : shortfalls) {
      out.writeDouble(shortfall);
    }
  }

  public static RunState read(DataInput in) throws IOException {
    UnitStates cleared = UnitStates.read(in);
    UnitStates delivered = UnitStates.read(in);
    UnitStates free = UnitStates.read(in);
    List<Double> shortfalls = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      shortfalls.add(in.readDouble());
    }
    return new RunState(cleared, delivered, free, shortfalls);
  }
}
