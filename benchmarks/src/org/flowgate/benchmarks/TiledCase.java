package org.flowgate.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.io.Cases;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.file.CaseException;

/**
 * Generates a large grid from copies of a real one, laid out in a square and tied to their
 * neighbours. Each copy has its own prices and keeps its own congestion, so the number of binding
 * limits grows with the grid. Arguments: the case, the number of copies, the file to write.
 */
public final class TiledCase {
  private static final int TIES = 4;
  private static final double TIE_REACTANCE = 0.02;
  private static final double TIE_RATING_MVA = 1000;
  private static final double PRICE_SPREAD = 0.1;

  private TiledCase() {}

  public static void main(String[] args) throws CaseException {
    Cases.write(
        of(Cases.read(Path.of(args[0])).model(), Integer.parseInt(args[1])), Path.of(args[2]));
  }

  private static Case of(Case original, int copies) {
    Case whole = FlowgateFactory.eINSTANCE.createCase();
    whole.setBaseMva(original.getBaseMva());
    Random random = new Random(1);
    int side = (int) Math.ceil(Math.sqrt(copies));
    List<List<Bus>> hubs = new ArrayList<>();
    for (int n = 0; n < copies; n++) {
      Case tile = tile(original, n, random);
      hubs.add(hubs(tile, n));
      whole.getZones().addAll(tile.getZones());
      whole.getBuses().addAll(tile.getBuses());
      whole.getBranches().addAll(tile.getBranches());
      whole.getShunts().addAll(tile.getShunts());
      whole.getGenerators().addAll(tile.getGenerators());
      whole.getLoads().addAll(tile.getLoads());
      if (n % side > 0) {
        tie(whole, hubs.get(n - 1), hubs.get(n));
      }
      if (n >= side) {
        tie(whole, hubs.get(n - side), hubs.get(n));
      }
    }
    return whole;
  }

  private static Case tile(Case original, int n, Random random) {
    Case tile = EcoreUtil.copy(original);
    for (Object content : tile.eContents()) {
      if (content instanceof Element element) {
        element.setId(n + ":" + element.getId());
      }
    }
    for (Generator generator : tile.getGenerators()) {
      if (generator.getBid() instanceof QuadraticBid bid) {
        bid.setLinear(bid.getLinear() * (1 + PRICE_SPREAD * random.nextDouble(-1, 1)));
      }
    }
    return tile;
  }

  /** The best-connected buses of the highest voltage. Only the first tile keeps its reference. */
  private static List<Bus> hubs(Case tile, int n) {
    tile.getBuses().forEach(bus -> bus.setReference(bus.isReference() && n == 0));
    List<Bus> ends = new ArrayList<>();
    tile.getBranches().forEach(branch -> ends.addAll(List.of(branch.getFrom(), branch.getTo())));
    Comparator<Bus> strength =
        Comparator.comparingDouble(Bus::getNominalKv)
            .thenComparingInt(bus -> Collections.frequency(ends, bus));
    return tile.getBuses().stream().sorted(strength.reversed()).limit(TIES).toList();
  }

  private static void tie(Case whole, List<Bus> from, List<Bus> to) {
    for (int k = 0; k < TIES; k++) {
      Branch tie = FlowgateFactory.eINSTANCE.createBranch();
      tie.setId("tie" + whole.getBranches().size());
      tie.setFrom(from.get(k));
      tie.setTo(to.get(k));
      tie.setReactance(TIE_REACTANCE);
      tie.setRatingMva(TIE_RATING_MVA);
      whole.getBranches().add(tie);
    }
  }
}
