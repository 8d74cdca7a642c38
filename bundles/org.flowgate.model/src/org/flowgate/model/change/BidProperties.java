package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.internal.CostPoints;
import org.flowgate.model.internal.Numbers;

/** The bid and the adjustment bid of a generator or load, as fields of its own. */
final class BidProperties {
  /** Reads the first price. Setting it makes the bid flat; adding and scaling move all prices. */
  static final Property PRICE = new Price();

  private BidProperties() {}

  static List<Property> bid() {
    return List.of(
        new Form(),
        new Term(Literals.QUADRATIC_BID__LINEAR),
        new Term(Literals.QUADRATIC_BID__QUADRATIC),
        new Term(Literals.STEP_BID__START_MW),
        new Blocks(),
        new Term(Literals.BID__CONSTANT));
  }

  static List<Property> adjustment() {
    List<Property> fields = new ArrayList<>(List.of(new Adjusts()));
    Literals.ADJUSTMENT_BID.getEAllAttributes().forEach(term -> fields.add(new Term(term)));
    return fields;
  }

  private static EReference slot(EClass part) {
    return part == Literals.ADJUSTMENT_BID
        ? Literals.PARTICIPANT__ADJUSTMENT_BID
        : Literals.PARTICIPANT__BID;
  }

  /** The unit's part of a class, which is made if need be. A new bid keeps the constant. */
  private static EObject part(EObject unit, EClass type) {
    Object present = unit.eGet(slot(type));
    if (present instanceof EObject part && type.isInstance(part)) {
      return part;
    }
    EObject made = EcoreUtil.create(type.isAbstract() ? Literals.QUADRATIC_BID : type);
    if (present instanceof Bid old && made instanceof Bid bid) {
      bid.setConstant(old.getConstant());
    }
    unit.eSet(slot(type), made);
    return made;
  }

  private static final class Form extends Property {
    Form() {
      super(Literals.PARTICIPANT__BID);
    }

    @Override
    Object value(EObject unit) {
      Bid bid = ((Participant) unit).getBid();
      if (bid == null) {
        return "none";
      }
      return bid instanceof StepBid ? "stepwise" : "quadratic";
    }

    @Override
    void set(EObject unit, String text, CaseIndex index) {
      switch (text.toLowerCase(Locale.ROOT)) {
        case "none", "" -> unit.eUnset(Literals.PARTICIPANT__BID);
        case "quadratic" -> part(unit, Literals.QUADRATIC_BID);
        case "stepwise" -> part(unit, Literals.STEP_BID);
        case "convex" -> makeConvex((Participant) unit);
        default ->
            throw new ChangeException(
                "bid must be none, quadratic, stepwise or convex; the field price sets its price");
      }
    }

    /** Replaces a bid that is not convex by its convex envelope over the unit's range. */
    private static void makeConvex(Participant unit) {
      int sign = unit instanceof Load ? -1 : 1;
      if (unit.getBid() instanceof QuadraticBid curve && sign * curve.getQuadratic() < 0) {
        double min = unit.getMinMw();
        double max = unit.getMaxMw();
        if (!Double.isFinite(max - min)) {
          throw new ChangeException(unit.getId() + " needs a finite range for a convex envelope");
        }
        // The chord: q P^2 equals q (min + max) P - q min max at both ends of the range.
        curve.setLinear(curve.getLinear() + curve.getQuadratic() * (min + max));
        curve.setConstant(curve.getConstant() - curve.getQuadratic() * min * max);
        curve.setQuadratic(0);
      } else if (unit.getBid() instanceof StepBid steps && !steps.getBlocks().isEmpty()) {
        CostPoints given = CostPoints.of(steps, sign);
        if (!given.isConvex()) {
          CostPoints used = given.within(CostPoints.least(unit), CostPoints.most(unit));
          unit.setBid(used.envelope().toBid(sign));
        }
      }
    }
  }

  private static final class Adjusts extends Property {
    Adjusts() {
      super(Literals.PARTICIPANT__ADJUSTMENT_BID);
    }

    @Override
    Object value(EObject unit) {
      return unit.eIsSet(Literals.PARTICIPANT__ADJUSTMENT_BID);
    }

    @Override
    void set(EObject unit, String text, CaseIndex index) {
      if (Values.flag(text)
          .orElseThrow(() -> new ChangeException(name() + " must be true or false"))) {
        part(unit, Literals.ADJUSTMENT_BID);
      } else {
        unit.eUnset(Literals.PARTICIPANT__ADJUSTMENT_BID);
      }
    }
  }

  private static final class Term extends Property {
    private final EClass type;
    private final AttributeProperty inner;

    Term(EAttribute attribute) {
      super(attribute);
      type = attribute.getEContainingClass();
      inner = new AttributeProperty(attribute);
    }

    private boolean isIn(EObject unit) {
      return type.isInstance(unit.eGet(slot(type)));
    }

    @Override
    Object value(EObject unit) {
      return isIn(unit) ? inner.value(part(unit, type)) : "";
    }

    @Override
    void set(EObject unit, String text, CaseIndex index) {
      if (isIn(unit) || !text.isEmpty()) {
        inner.set(part(unit, type), text, index);
      }
    }

    @Override
    boolean update(EObject unit, DoubleUnaryOperator operation, boolean scaling) {
      return isIn(unit) && inner.update(part(unit, type), operation, scaling);
    }
  }

  private static final class Blocks extends Property {
    Blocks() {
      super(Literals.STEP_BID__BLOCKS);
    }

    @Override
    Object value(EObject unit) {
      List<Block> blocks =
          ((Participant) unit).getBid() instanceof StepBid bid ? bid.getBlocks() : List.of();
      return String.join(
          "; ",
          blocks.stream()
              .map(block -> Numbers.plain(block.getMw()) + " @ " + Numbers.plain(block.getPrice()))
              .toList());
    }

    @Override
    void set(EObject unit, String text, CaseIndex index) {
      List<Block> blocks = new ArrayList<>();
      for (String item : NameLists.split(text)) {
        String[] parts = item.split("@");
        if (parts.length != 2) {
          throw new ChangeException("write blocks as MW @ price, such as 50 @ 20; 30 @ 25");
        }
        Block block = FlowgateFactory.eINSTANCE.createBlock();
        block.setMw(Values.number(parts[0]));
        block.setPrice(Values.number(parts[1]));
        blocks.add(block);
      }
      if (!blocks.isEmpty() || ((Participant) unit).getBid() instanceof StepBid) {
        StepBid bid = (StepBid) part(unit, Literals.STEP_BID);
        bid.getBlocks().clear();
        bid.getBlocks().addAll(blocks);
      }
    }
  }

  private static final class Price extends Property {
    Price() {
      super("price", "price");
    }

    @Override
    Object value(EObject unit) {
      Bid bid = ((Participant) unit).getBid();
      if (bid instanceof StepBid steps && !steps.getBlocks().isEmpty()) {
        return steps.getBlocks().get(0).getPrice();
      }
      return bid instanceof QuadraticBid curve ? curve.getLinear() : "";
    }

    @Override
    void set(EObject unit, String text, CaseIndex index) {
      double price = Values.number(text);
      QuadraticBid bid = (QuadraticBid) part(unit, Literals.QUADRATIC_BID);
      bid.setLinear(price);
      bid.setQuadratic(0);
    }

    @Override
    boolean update(EObject unit, DoubleUnaryOperator operation, boolean scaling) {
      Bid bid = ((Participant) unit).getBid();
      if (bid instanceof StepBid steps) {
        steps
            .getBlocks()
            .forEach(block -> block.setPrice(operation.applyAsDouble(block.getPrice())));
      } else if (bid instanceof QuadraticBid curve) {
        curve.setLinear(operation.applyAsDouble(curve.getLinear()));
        if (scaling) {
          curve.setQuadratic(operation.applyAsDouble(curve.getQuadratic()));
        }
      }
      return bid != null;
    }
  }
}
