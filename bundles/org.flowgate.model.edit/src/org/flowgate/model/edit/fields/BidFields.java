package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Block;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.Bids;
import org.flowgate.model.edit.fields.Field.Caption;
import org.flowgate.model.edit.fields.Field.Kind;

/** The bid and the adjustment bid of a participant, flattened into fields of the participant. */
final class BidFields {
  private static final String NONE = "none";
  private static final String QUADRATIC = "quadratic";
  private static final String STEPWISE = "stepwise";

  private BidFields() {}

  static List<Field> bid() {
    return List.of(
        new TextField<>(
                Participant.class,
                Caption.of(Literals.PARTICIPANT__BID),
                Kind.CHOICE,
                Literals.PARTICIPANT__BID,
                BidFields::typeOf,
                BidFields::convert)
            .offering(List.of(NONE, QUADRATIC, STEPWISE)),
        part(Literals.QUADRATIC_BID__LINEAR),
        part(Literals.QUADRATIC_BID__QUADRATIC),
        part(Literals.BID__CONSTANT),
        part(Literals.STEP_BID__START_MW),
        new TextField<>(
                Participant.class,
                new Caption(
                    "Blocks", "MW @ $/MWh", "Size and price of each block: 50 @ 20; 30 @ 25"),
                Kind.LONG_TEXT,
                Literals.STEP_BID__BLOCKS,
                BidFields::blocksOf,
                BidFields::parseBlocks)
            .onlyIf(participant -> participant.getBid() instanceof StepBid));
  }

  static List<Field> adjustment() {
    List<Field> fields = new ArrayList<>();
    EReference slot = Literals.PARTICIPANT__ADJUSTMENT_BID;
    fields.add(
        new TextField<>(
            Participant.class,
            Caption.of(slot),
            Kind.FLAG,
            slot,
            participant -> participant.getAdjustmentBid() == null ? "no" : "yes",
            (participant, text) -> adjust(participant, AttributeField.flag(fields.get(0), text))));
    Literals.ADJUSTMENT_BID.getEAllAttributes().forEach(attribute -> fields.add(part(attribute)));
    return fields;
  }

  private static Runnable adjust(Participant participant, boolean wanted) {
    return wanted == (participant.getAdjustmentBid() != null)
        ? Field.NOTHING
        : () -> participant.setAdjustmentBid(wanted ? Bids.adjustment(participant) : null);
  }

  private static String typeOf(Participant participant) {
    if (participant.getBid() == null) {
      return NONE;
    }
    return participant.getBid() instanceof QuadraticBid ? QUADRATIC : STEPWISE;
  }

  private static Runnable convert(Participant participant, String text) {
    String type = text.isEmpty() ? NONE : text.toLowerCase(Locale.ROOT);
    if (type.equals(typeOf(participant))) {
      return Field.NOTHING;
    }
    return switch (type) {
      case NONE -> () -> participant.setBid(null);
      case QUADRATIC -> () -> participant.setBid(Bids.asQuadratic(participant));
      case STEPWISE -> () -> participant.setBid(Bids.asSteps(participant));
      default -> throw new BadValueException("Bid must be none, quadratic or stepwise");
    };
  }

  private static String blocksOf(Participant participant) {
    List<Block> blocks = participant.getBid() instanceof StepBid bid ? bid.getBlocks() : List.of();
    return blocks.stream()
        .map(block -> NumberText.exact(block.getMw()) + " @ " + NumberText.exact(block.getPrice()))
        .collect(Collectors.joining("; "));
  }

  private static Runnable parseBlocks(Participant participant, String text) {
    List<Block> blocks = new ArrayList<>();
    for (String item : TextField.items(text)) {
      String[] parts = item.split("@");
      if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new BadValueException("Write blocks as MW @ price, such as 50 @ 20; 30 @ 25");
      }
      Block block = Bids.block(0, 0);
      new AttributeField(Literals.BLOCK__MW).parse(block, parts[0].strip()).run();
      new AttributeField(Literals.BLOCK__PRICE).parse(block, parts[1].strip()).run();
      blocks.add(block);
    }
    if (blocks.isEmpty() && !(participant.getBid() instanceof StepBid)) {
      return Field.NOTHING;
    }
    return () -> {
      StepBid bid = participant.getBid() instanceof StepBid old ? old : Bids.asSteps(participant);
      bid.getBlocks().clear();
      bid.getBlocks().addAll(blocks);
      participant.setBid(bid);
    };
  }

  private static Field part(EAttribute attribute) {
    return new PartField(Caption.of(attribute), attribute, new BidPart(attribute));
  }

  private record BidPart(EAttribute attribute) implements PartField.Part {
    private EClass type() {
      return attribute.getEContainingClass();
    }

    private EReference slot() {
      return type() == Literals.ADJUSTMENT_BID
          ? Literals.PARTICIPANT__ADJUSTMENT_BID
          : Literals.PARTICIPANT__BID;
    }

    @Override
    public @Nullable EObject find(EObject owner) {
      return owner.eGet(slot()) instanceof EObject bid && type().isInstance(bid) ? bid : null;
    }

    @Override
    public Function<EObject, EObject> maker(EObject owner) {
      if (owner.eIsSet(slot())) {
        throw new BadValueException(
            "A " + typeOf((Participant) owner) + " bid has no such term: change the bid first");
      }
      return object -> {
        EObject bid = create((Participant) object);
        object.eSet(slot(), bid);
        return bid;
      };
    }

    private EObject create(Participant participant) {
      if (type() == Literals.ADJUSTMENT_BID) {
        return Bids.adjustment(participant);
      }
      return type() == Literals.STEP_BID
          ? Bids.asSteps(participant)
          : Bids.asQuadratic(participant);
    }
  }
}
