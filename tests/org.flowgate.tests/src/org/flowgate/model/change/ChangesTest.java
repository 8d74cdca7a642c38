package org.flowgate.model.change;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridTargets;
import org.flowgate.grid.Unit;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest {
  private static Case base() {
    CaseBuilder builder = new CaseBuilder("three buses");
    builder.line(1, 2, 0.1, 100);
    builder.line(2, 3, 0.1, CaseBuilder.UNLIMITED).setTransformer(true);
    builder.generator(1, 100, price(0)).setTechnology("Wind Offshore");
    builder.generator(2, 200, CaseBuilder.quadratic(20, 0.1)).setTechnology("CCGT");
    Generator peaker = builder.generator(3, 50, CaseBuilder.steps(20, 60, 30, 80));
    peaker.setTechnology("OCGT");
    peaker.setId("load peak, old: A");
    builder.load(2, 40);
    builder.load(3, 60);
    builder.zone("North", 1, 2);
    builder.zone("South", 3);
    for (int bus = 1; bus <= 3; bus++) {
      builder.bus(bus).setLatitude(54.0 - bus);
    }
    return builder.model();
  }

  private static Case changed(String... changes) {
    return new Variant(
            "v", Stream.of(changes).flatMap(text -> Amendment.parse(text).stream()).toList())
        .derive(base());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "generator G2 | G2",
        "Generators G2; G1 | G2/G1",
        "branch * | 1-2/2-3",
        "line * | 1-2",
        "transformer * | 2-3",
        "generator technology=wind | G1",
        "generator technology = CCGT | G2",
        "generator technology=gas and zone!=South | G2",
        "load zone=south | D3",
        "bus latitude>51 | 1/2",
        "bus latitude >= 51 | 1/2/3",
        "branch zone=North | 1-2",
        "branch to.zone=South | 2-3",
        "unit bus=2 | G2/D2",
        "generator maxMw<100 | load peak, old: A",
        "generator load peak, old: A | load peak, old: A",
        "generator \"load peak, old: A\", load D2 | load peak, old: A/D2",
        "generator price>10 and price<30 | G2"
      })
  void targetsNameElements(String target, String ids) {
    assertEquals(
        ids,
        Selector.parse(target).select(base()).stream()
            .map(found -> ((Element) found).getId())
            .collect(Collectors.joining("/")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G2, D3",
        "*",
        "technology=gas",
        "zone=North",
        "generator latitude<53",
        "load peak, old: A",
        "price>10",
        "maxMw>=100"
      })
  void aTargetMeansTheSameInASnapshot(String target) {
    List<String> inCase =
        Selector.parse(target, Literals.GENERATOR, Literals.STORAGE, Literals.LOAD)
            .select(base())
            .stream()
            .map(found -> ((Element) found).getId())
            .toList();
    assertFalse(inCase.isEmpty());
    assertEquals(
        inCase, GridTargets.units(Grid.of(base()), target).stream().map(Unit::id).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "load *: fixedMw * 1.5 | 90",
        "load zone=South: fixedMw + 10% | 66",
        "D3: fixedMw - 5 | 55",
        "load D3:fixedMw=7 MW | 7",
        "load *: fixedMw *= 50% | 30",
        "load D3: fixedMw = 10; fixedMw * 3 | 30",
        "load D2: fixedMw = 1 | 60"
      })
  void numbersAreSetAddedAndScaled(String change, double mw) {
    assertEquals(mw, changed(change).getLoads().get(1).getFixedMw(), 1e-9);
  }

  @Test
  void aPriceMovesTheWholeBid() {
    List<Unit> scaled = Grid.of(changed("generator technology=gas: price * 2")).generators();
    List<Unit> taxed = Grid.of(changed("generator *: price + 5")).generators();
    for (Unit unit : Grid.of(base()).generators()) {
      assertEquals(unit.bid().repriced(2, 0), scaled.get(unit.index()).bid());
      assertEquals(unit.bid().value(35) + 5 * 35, taxed.get(unit.index()).bid().value(35), 1e-9);
      assertEquals(unit.bid().value(35) + 5 * 35, unit.bid().plusPrice(5).value(35), 1e-9);
    }
  }

  @Test
  void elementsAreCreatedAndRemoved() {
    Case model =
        changed(
            "create dcLink NS: from = 1, to = 3, maxMw = 500",
            "bus latitude>52: zone = Coast",
            "remove bus 2",
            "create transferLimit from=Coast and to=South: limitMw = 9",
            "transferLimit Coast-South: limitMw * 2");
    assertEquals(List.of("1", "3"), Samples.ids(model.getBuses()));
    assertEquals(List.of(), model.getBranches());
    assertEquals(List.of("D3"), Samples.ids(model.getLoads()));
    assertEquals("Coast", model.getDcLinks().get(0).getFrom().getZone().getId());
    assertEquals(18, model.getTransferLimits().get(0).getLimitMw());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "branch 9: ratingMva = 1 | there is no branch '9'; ids look like '1-2'",
        "branch 1-2: colour = 1 | has no field 'colour'",
        "branch 1-2: ratingMva = -1 | must be 0 or more",
        "branch 1-2: ratingMva = big | 'big' is not a number",
        "load zone=East: fixedMw * 2 | nothing in the case matches",
        "branch 2-3: ratingMva * 2 | would change nothing",
        "load D2: name + 1 | can only be set",
        "create bus 1 | already has bus 1",
        "load D2 | write a target",
        "load size>3: fixedMw = 1 | has a field 'size'",
        "load D2: bus = 8 | there is no bus '8'",
        "load D2: fixedMw = 1,000 | not a number"
      })
  void aChangeThatDoesNotFitSaysWhy(String change, String reason) {
    assertMentions(assertThrows(ChangeException.class, () -> changed(change)).reason(), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* 0.8..1.2 by 0.1 | [0.8, 0.9, 1.0, 1.1, 1.2]",
        "= 30..10 by 10 | [30.0, 20.0, 10.0]",
        "+ -1..1.5 by 1 | [-1.0, 0.0, 1.0, 1.5]",
        "=5..5 by 1 | [5.0]",
        "+ 0%..10% by 5% | [0.0, 5.0, 10.0]"
      })
  void aSweepIncludesBothEnds(String range, String values) {
    assertEquals(
        values,
        Sweep.parse("load *: fixedMw " + range).stream()
            .map(one -> one.swept().orElseThrow().value())
            .toList()
            .toString());
  }

  @Test
  void fieldsWithTheSameRangeMoveTogether() {
    assertEquals(
        "[dcLink NS: maxMw = 200, dcLink NS: minMw = -200]",
        Sweep.parse("dcLink NS: maxMw = 0..600 by 200, minMw = -0..600 by 200")
            .get(1)
            .changes()
            .toString());
  }

  @Test
  void aChangeThatBuildsOnAnEarlierOneIsNoProblem() {
    Case model = base();
    for (String text :
        List.of(
            "create bus 4",
            "bus 4: zone = East",
            "zone East: name = Far",
            "load D3: bus = 4",
            "load zone=East: fixedMw * 2")) {
      model.getVariants().addAll(new Variant("v", Amendment.parse(text)).rows());
    }
    assertEquals(Map.of(), VariantCheck.faults(model));
    assertEquals(
        120, Variant.of(model.getVariants()).get(0).derive(model).getLoads().get(1).getFixedMw());
  }

  /** The frozen cases use every feature between them, so every field is written and read. */
  @Test
  void differencesTurnAnyCaseIntoAnyOther() throws Exception {
    List<Case> cases =
        List.of(
            base(),
            Samples.frozen(),
            Samples.fromXmi(Samples.frozenText(2)),
            changed("load D3: bus = 1", "remove bus 3"));
    for (Case from : cases) {
      for (Case to : cases) {
        List<Amendment> changes = Differences.between(from, to);
        assertEquals(from == to, changes.isEmpty());
        Variant saved = Variant.of(new Variant("v", changes).rows()).get(0);
        assertEquals(contents(to), contents(saved.derive(from)));
      }
    }
  }

  /** The lines of a case's file, in any order, without what a variant does not hold. */
  private static List<String> contents(Case model) throws IOException {
    Case copy = EcoreUtil.copy(model);
    List.of(
            Literals.CASE__DIAGRAM,
            Literals.CASE__DIAGRAMS,
            Literals.CASE__SETUPS,
            Literals.CASE__VARIANTS)
        .forEach(copy::eUnset);
    return Samples.xmi(copy).lines().sorted().toList();
  }
}
