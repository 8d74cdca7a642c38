package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A busbar while its connections are being spread along its two sides. */
final class Rail {
  private static final double END_MARGIN = 10;
  private static final double SHORTEST = 60;
  private static final double STUB = 16;
  private static final double STUB_STEP = 9;
  private static final double LABEL_MARGIN = 12;

  private final List<List<Port>> sides = List.of(new ArrayList<>(), new ArrayList<>());
  private final double[] used = new double[2];
  private Busbar bar;
  private boolean settled;

  Rail(Busbar bar) {
    this.bar = bar;
  }

  /** The default length of a bar whose busier side needs so much room. */
  static double lengthFor(double room) {
    return Math.max(SHORTEST, 20 * Math.ceil(room / 20));
  }

  Busbar bar() {
    return bar;
  }

  void add(Port port) {
    sides.get((port.side + 1) / 2).add(port);
    used[(port.side + 1) / 2] += port.room;
  }

  /** The room taken so far on one side. */
  double used(int side) {
    return used[(side + 1) / 2];
  }

  /** Settles the length, once every port has its side. */
  void measure() {
    if (bar.length() == 0) {
      bar = new Busbar(bar.centre(), lengthFor(Math.max(used[0], used[1])), bar.vertical());
    }
  }

  /** How far from the centre a port may be. */
  double reach() {
    return bar.length() / 2 - Math.min(END_MARGIN, bar.length() / 4);
  }

  double clamp(double along) {
    return Math.max(-reach(), Math.min(reach(), along));
  }

  /** Orders the ports so that their lines fan out without crossing, and staggers their stubs. */
  void order() {
    for (List<Port> ports : sides) {
      ports.sort(
          Comparator.<Port>comparingDouble(port -> port.wanted + 0.0)
              .thenComparingDouble(port -> port.lean + 0.0)
              .thenComparingDouble(port -> port.lane));
      for (int i = 0; i < ports.size(); i++) {
        Port port = ports.get(i);
        int outside = port.lean < 0 ? i : ports.size() - 1 - i;
        port.stub = STUB + STUB_STEP * Math.min(outside, 3);
      }
    }
  }

  /** Puts each port as near to its wanted position as its neighbours allow. */
  void spread() {
    for (List<Port> ports : sides) {
      if (!settled && !ports.isEmpty()) {
        spread(ports);
      }
    }
    settled = true;
  }

  void unsettle() {
    settled = false;
  }

  /** Weighted least squares under minimum gaps, by pooling neighbours that would be too close. */
  private void spread(List<Port> ports) {
    int count = ports.size();
    double[] offset = offsets(ports);
    double squeeze = Math.min(1, 2 * reach() / Math.max(1, offset[count - 1]));
    double[] mean = new double[count];
    double[] weight = new double[count];
    int[] first = new int[count + 1];
    int pools = 0;
    for (int i = 0; i < count; i++) {
      mean[pools] = ports.get(i).wanted - offset[i] * squeeze;
      weight[pools] = ports.get(i).firmness;
      first[pools++] = i;
      while (pools > 1 && mean[pools - 2] > mean[pools - 1]) {
        pools--;
        weight[pools - 1] += weight[pools];
        mean[pools - 1] += (mean[pools] - mean[pools - 1]) * weight[pools] / weight[pools - 1];
      }
    }
    first[pools] = count;
    for (int pool = 0; pool < pools; pool++) {
      double base = Math.max(-reach(), Math.min(reach() - offset[count - 1] * squeeze, mean[pool]));
      for (int i = first[pool]; i < first[pool + 1]; i++) {
        ports.get(i).position = Math.rint(base + offset[i] * squeeze);
      }
    }
  }

  /** The position of each port, from the first, when they stand as close as they should. */
  private double[] offsets(List<Port> ports) {
    int count = ports.size();
    double[] needed = new double[count];
    double[] shares = new double[count];
    for (int i = 1; i < count; i++) {
      Port before = ports.get(i - 1);
      Port after = ports.get(i);
      needed[i] = needed[i - 1] + (before.room + after.room) / 2;
      shares[i] = shares[i - 1] + (before.greedy ? 1 : 0) + (after.greedy ? 1 : 0);
    }
    double spare = (2 * reach() - needed[count - 1]) / Math.max(1, shares[count - 1]);
    double extra = Math.max(0, Math.min(LABEL_MARGIN, Math.floor(spare)));
    Arrays.setAll(needed, i -> needed[i] + extra * shares[i]);
    return needed;
  }
}
