package org.flowgate.io.internal.tables;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bid;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Injection;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.internal.Reach;
import org.flowgate.sheets.SheetException;

/**
 * Lets a case open despite a cell that a power flow does not read. A number becomes NaN, never its
 * default, so that validation stops whatever does need it. A doubtful decimal mark is still
 * refused, since it is a question for the user about all the tables.
 */
final class UnreadableCells {
  private UnreadableCells() {}

  /** Marks the faults of a row in its object, or throws the first that every calculation meets. */
  static void tolerate(Map<CaseColumn, SheetException> faults, EObject object, Remarks remarks)
      throws SheetException {
    for (Map.Entry<CaseColumn, SheetException> fault : faults.entrySet()) {
      EStructuralFeature feature = fault.getKey().feature();
      // Coordinates only guide a drawing, which does better without them than with NaN.
      boolean number =
          feature.getEType().getName().startsWith("EDouble")
              && feature != Literals.BUS__LONGITUDE
              && feature != Literals.BUS__LATITUDE;
      Reach reach = Reach.of(object, feature);
      // A power flow shares its slack among the units by their maxMw.
      boolean marketOnly =
          reach == Reach.MARKETS
              && number
              && object instanceof Injection
              && feature != Literals.PARTICIPANT__MAX_MW;
      if (fault.getValue().isAboutDecimalMark()
          || reach != Reach.NOTHING && !marketOnly
          || feature.getName().equals("inService")) {
        throw fault.getValue();
      }
      if (number) {
        fault.getKey().set(object, Double.NaN);
      }
      note(fault.getValue(), remarks);
    }
  }

  /** Stands for a bid of which a row cannot be read. */
  static Bid bid() {
    QuadraticBid bid = FlowgateFactory.eINSTANCE.createQuadraticBid();
    bid.setLinear(Double.NaN);
    return bid;
  }

  static void note(SheetException fault, Remarks remarks) {
    remarks.add(
        "What cannot be read stops only the calculations that need it",
        fault.file() + ", " + fault.place() + " (" + fault.reason() + ")");
    remarks.drop("what stands in " + fault.file() + ", " + fault.place());
  }
}
