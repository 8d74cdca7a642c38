package org.flowgate.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.flowgate.testing.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.market.Stage;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;

class FormatVersionTest {
  @Test
  void theFrozenCaseSetsEveryFeatureAndUsesEveryClass() throws Exception {
    List<EObject> objects = new ArrayList<>();
    for (int format = 1; format <= CaseFiles.FORMAT_VERSION; format++) {
      Case model = Samples.fromXmi(Samples.frozenText(format));
      objects.add(model);
      model.eAllContents().forEachRemaining(objects::add);
    }
    List<String> unused = new ArrayList<>();
    for (EClassifier classifier : FlowgatePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        List<EObject> instances = objects.stream().filter(type::isInstance).toList();
        if (instances.isEmpty()) {
          unused.add(type.getName());
        }
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
          if (instances.stream().noneMatch(object -> object.eIsSet(feature))) {
            unused.add(type.getName() + "." + feature.getName());
          }
        }
      }
    }
    assertEquals(List.of(), unused, "a new feature needs a new format version and frozen case");
  }

  @Test
  void theFrozenCaseIsSavedAsItWasRead() throws Exception {
    assertEquals(Samples.frozenText(), Samples.xmi(Samples.frozen()));
  }

  @Test
  void theFrozenCaseKeepsItsMeaning() throws Exception {
    Case model = Samples.frozen();
    assertEquals("<Harbour> \"A\"", model.getBuses().get(0).getName());
    assertEquals("S\u00fcd 2", model.getBuses().get(1).getZone().getId());
    assertSame(model.getLoads().get(0), model.getProfiles().get(0).getTarget());
    assertEquals(List.of(80.0, 80.0, 72.5), model.getProfiles().get(0).getValues());

    // The line carries 60 MW and the link delivers 9 of its 10. The load takes 100 and the shunt 1.
    Stage stage = Runs.solve(Runs.grid(model), "nodal").stage();
    assertArrayEquals(new double[] {70, 32, 100}, stage.mw(), 1e-6);
    assertArrayEquals(new double[] {10 + 0.02 * 65, 30}, stage.prices(), 1e-6);
  }

  /** A value at its default is not saved, so a changed default would change every old file. */
  @Test
  void theDefaultsOfAllFormatsHold() {
    Set<String> defaults = new TreeSet<>();
    FlowgatePackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof EStructuralFeature feature
                  && feature.getDefaultValueLiteral() != null) {
                defaults.add(
                    feature.getEContainingClass().getName()
                        + "."
                        + feature.getName()
                        + "="
                        + feature.getDefaultValueLiteral());
              }
            });
    String frozen =
        """
        Case.baseMva=100 Equipment.inService=true Bus.minVoltage=0.9 Bus.maxVoltage=1.1
        Bus.voltage=1 Branch.reactance=0.1 Branch.tap=1 Branch.ratingMva=Infinity
        Branch.limitMw=Infinity Branch.currentLimitA=Infinity Branch.minAngleDeg=-Infinity
        Branch.maxAngleDeg=Infinity DcLink.minMw=-100 DcLink.maxMw=100
        Generator.controlsVoltage=true Generator.voltageSetpoint=1 Generator.minMvar=-Infinity
        Generator.maxMvar=Infinity AdjustmentBid.maxUpMw=Infinity AdjustmentBid.maxDownMw=Infinity
        Interface.minMw=-Infinity Interface.maxMw=Infinity TransferLimit.limitMw=Infinity
        Profile.periodMinutes=60
        Case.currency=$ Generator.rampUpMw=Infinity Generator.rampDownMw=Infinity
        Storage.chargeEfficiency=1 Storage.dischargeEfficiency=1 Reserve.minutes=10
        """;
    assertEquals(new TreeSet<>(List.of(frozen.split("\\s+"))), defaults);
  }

  @Test
  void aNewerFormatIsRefusedByNameBeforeItsContentIsJudged() throws Exception {
    String newer =
        Samples.frozenText(1)
            .replace("formatVersion=\"1\"", "formatVersion=\"7\" weather=\"yes\"")
            .replace("urn:flowgate:case", "urn:flowgate:case:7");
    assertRefused(
        () -> Samples.fromXmi(newer), "line 2", "format version 7", "up to version 2", "Update");
  }

  @Test
  void everyOlderFormatHasAMigration() {
    assertEquals(CaseFiles.FORMAT_VERSION, Migrations.CURRENT.newestVersion());
  }

  @Test
  void migrationsRunInOrderFromTheVersionOfTheFile() throws Exception {
    Migrations.Step renameNodes =
        new Migrations.Step() {
          @Override
          public String rewrite(String tag, Map<String, String> attributes) {
            if (!tag.equals("nodes")) {
              return tag;
            }
            attributes.put("nominalKv", attributes.remove("kv"));
            return "buses";
          }
        };
    Migrations.Step markReference =
        new Migrations.Step() {
          @Override
          public void complete(Case model) {
            model.getBuses().get(0).setReference(true);
          }
        };
    Migrations migrations = new Migrations(List.of(renameNodes, markReference));

    Case oldest = migrate(1, "<nodes id='1' kv='110'/>", migrations);
    assertEquals(3, oldest.getFormatVersion());
    assertEquals(110, oldest.getBuses().get(0).getNominalKv());
    assertTrue(oldest.getBuses().get(0).isReference());
    assertFalse(migrate(3, "<buses id='1'/>", migrations).getBuses().get(0).isReference());
    assertRefused(() -> migrate(2, "<nodes id='1'/>", migrations), "<nodes> is not expected");
  }

  private static Case migrate(int version, String body, Migrations migrations)
      throws CaseException {
    String text =
        "<Case xmlns='urn:flowgate:case' formatVersion='" + version + "'>" + body + "</Case>";
    return XmiReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "old", migrations);
  }
}
