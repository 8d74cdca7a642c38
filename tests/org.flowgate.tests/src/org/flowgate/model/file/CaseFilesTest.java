package org.flowgate.model.file;

import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFilesTest {
  private static final String ROOT =
      "<f:Case xmlns:f='urn:flowgate:case' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <buses id='1' voltage='1,02'/>                | Bus 1: voltage is '1,02' but must be a number
          <buses id='1' voltage='1f'/>                  | must be a number
          <buses id='1' reference='maybe'/>             | must be true or false
          <buses id='1' colour='red'/>                  | unknown attribute 'colour'
          <batteries/>                                  | <batteries> is not expected
          <buses><buses><buses/></buses></buses>        | <buses> is not expected
          <buses id='1'>text</buses>                    | stray text
          <loads id='D' bus='bus.9'/>                   | 'bus.9', which is not in the case
          <zones id='1'/><loads bus='zone.1'/>          | not of the kind Bus
          <buses id='1'/><buses id='1'/><loads bus='bus.1'/> | several elements
          <loads><bid linear='1'/></loads>              | needs an xsi:type
          <loads><bid xsi:type='f:Bus'/></loads>        | cannot have the type Bus
          <diagram/><diagram/>                          | more than one 'diagram'
          <loads bus='other.flowgate#bus.1'/>           | other files or addresses are not followed
          <loads><bus href='other.flowgate#bus.1'/></loads> | another file or address is not followed
          <buses id='1'></zones>                        | the XML is damaged
          """)
  void faultsAreLocated(String body, String cause) {
    assertRefused(
        () -> Samples.fromXmi(ROOT + body + "\n</f:Case>"), "case.flowgate, line 2:", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE Case [<!ENTITY name SYSTEM 'PRIVATE'>]>",
        "<!DOCTYPE Case [<!ENTITY % outer SYSTEM 'PRIVATE'> %outer;]>",
        "<!DOCTYPE Case SYSTEM 'PRIVATE'>",
        "<!DOCTYPE Case [<!ENTITY a 'aaaaaaaa'><!ENTITY name '&a;&a;&a;&a;&a;&a;&a;&a;'>]>"
      })
  void documentTypesAreRefused(String declaration) throws Exception {
    Path other = Files.writeString(folder.resolve("private.txt"), "not for this case");
    String text =
        declaration.replace("PRIVATE", other.toUri().toString())
            + ROOT
            + "<name>&name;</name></f:Case>";
    assertRefused(() -> Samples.fromXmi(text), "line 1", "DOCTYPE");
  }

  @Test
  void inclusionsAreRefused() throws Exception {
    Path other = Files.writeString(folder.resolve("bus.xml"), "<buses id='1'/>");
    String include =
        "<include xmlns='http://www.w3.org/2001/XInclude' href='" + other.toUri() + "'/>";
    assertRefused(() -> Samples.fromXmi(ROOT + include + "</f:Case>"), "not followed");
  }

  @Test
  void otherFilesAreToldFromCases() {
    assertRefused(() -> Samples.fromXmi("<html/>"), "not a Flowgate case");
    assertRefused(() -> Samples.fromXmi(""), "not a Flowgate case");
    assertRefused(
        () -> CaseFiles.load(folder.resolve("gone.flowgate")), "gone.flowgate", "no such file");
  }

  @Test
  void anUnfinishedCaseSurvives() throws Exception {
    CaseBuilder builder = new CaseBuilder("unfinished");
    builder.line(1, 2, Double.NaN, 10);
    builder.load(3, 5);
    builder.load(1, 5).setBus(null);
    builder.bus(2).setId("1");
    builder.bus(3).setId(null);
    assertTrue(EcoreUtil.equals(builder.model(), reloaded(builder.model())));
  }

  @Test
  void anyTextAndAnyNumberSurvive() throws Exception {
    Random random = new Random(1);
    String[] pieces =
        "_x0041_,_x,005F,_,&,<,\",',%,#,:, ,\n,\r,\t,\0,\u0085,\u2028,\ud800,\uffff,\ud83d\udd0c,a"
            .split(",");
    CaseBuilder builder = new CaseBuilder("texts");
    for (int bus = 1; bus <= 2000; bus++) {
      builder.load(bus, Double.longBitsToDouble(random.nextLong()));
      builder
          .bus(bus)
          .setId(
              random
                  .ints(5, 0, pieces.length)
                  .mapToObj(i -> pieces[i])
                  .collect(Collectors.joining()));
    }
    Case loaded = reloaded(builder.model());
    assertEquals(ids(builder.model().getBuses()), ids(loaded.getBuses()));
    assertTrue(EcoreUtil.equals(builder.model(), loaded));
  }

  @Test
  void aCaseOpensAsAnEmfResource() throws Exception {
    Path file = Files.writeString(folder.resolve("case.flowgate"), Samples.frozenText());
    Resource resource =
        new CaseResourceFactory().createResource(URI.createFileURI(file.toString()));
    resource.load(null);
    ((Case) resource.getContents().get(0)).setBaseMva(10);
    resource.save(null);
    assertEquals(
        Samples.frozenText().replace("baseMva=\"50\"", "baseMva=\"10\""), Files.readString(file));
  }

  private static Case reloaded(Case model) throws Exception {
    model.setFormatVersion(CaseFiles.FORMAT_VERSION);
    return Samples.fromXmi(Samples.xmi(model));
  }
}
