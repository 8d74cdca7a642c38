package org.flowgate.report.answers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The sums of a set-up by bus index. They colour maps, and let gains be told by zones that the
 * set-up itself did not have.
 */
public final class BusTally {

  private static final List<Sum> KEPT =
      List.of(Sum.MEAN_PRICE, Sum.CONSUMER_BALANCE, Sum.PRODUCER_SURPLUS, Sum.UP, Sum.DOWN);

  /** Where they were not kept. */
  static final BusTally NONE = new BusTally(0);

  private final double[] values;

  BusTally(int buses) {
    values = new double[KEPT.size() * buses];
  }

  /** The number of buses, or 0 if the sums were not kept. */
  public int size() {
    return values.length / KEPT.size();
  }

  /**
   * One of the price paid times its hours, the consumers' balance, the producers' surplus, and the
   * moves up and down.
   */
  public double get(int bus, Sum sum) {
    return values[place(bus, sum)];
  }

  void add(int bus, Sum sum, double amount) {
    values[place(bus, sum)] += amount;
  }

  private int place(int bus, Sum sum) {
    return KEPT.indexOf(sum) * size() + bus;
  }

  /** Adds a period to these sums and returns them; none if the period lacks its own. */
  BusTally plus(BusTally period, double hours) {
    if (period.values.length != values.length) {
      return NONE;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] += hours * period.values[i];
    }
    return this;
  }

  void write(DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    out.writeInt(size());
    out.write(bytes.array());
  }

  static BusTally read(DataInput in) throws IOException {
    BusTally tally = new BusTally(in.readInt());
    byte[] bytes = new byte[tally.values.length * Double.BYTES];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(tally.values);
    return tally;
  }
}
