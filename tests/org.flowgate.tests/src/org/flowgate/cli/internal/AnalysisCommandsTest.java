package org.flowgate.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.FourBuses;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands contingencies and sensitivities, on four buses that can be worked out by hand. */
class AnalysisCommandsTest {
  @TempDir Path folder;
  private final FourBuses four = new FourBuses();

  private Ran run(String line) throws CaseException {
    four.g1.setScheduledMw(300);
    CaseFiles.save(four.builder.model(), folder.resolve("four.flowgate"));
    return Ran.line(folder, line.replaceFirst("^\\S+", "$0 @four.flowgate"));
  }

  private List<String> csv(String line) throws CaseException {
    Ran ran = run(line + " --format csv");
    assertEquals(0, ran.status(), ran.err());
    return ran.out().lines().map(row -> row.replaceAll("(\\.\\d\\d)\\d+", "$1")).toList();
  }

  @Test
  void listsEachBrokenLimitBeforeAndAfter() throws CaseException {
    assertEquals(
        List.of(
                "Outage,Element,Loading before (%),Loading after (%),Flow before (MW),Flow after (MW),Rating (MW)",
                "1-2,1-4,150,166.66,150,200,120",
                "1-3,1-4,150,166.66,150,200,120",
                "2-4,1-4,150,166.66,150,200,120",
                "3-4,1-4,150,166.66,150,200,120",
                "(none),1-4,150,150,150,150,100")
            .stream()
            .sorted()
            .toList(),
        csv("contingencies").stream().sorted().toList());
  }

  @Test
  void secureOutcomeBreaksNothingWithItsShifterSet() throws CaseException {
    four.withShifter(10, 0);
    Ran ran =
        run(
            "contingencies --scheme nodal --set nodal.security=n-1 --set nodal.phaseShifters=preventive");
    assertTrue(ran.out().contains("none breaks a limit."), ran.out());
  }

  @Test
  void generatorOutageIsPickedUp() throws CaseException {
    // G1 takes 4/5 of the 200 MW of G2, and the diagonal half of G1's 260 MW.
    assertEquals(
        "generator G2,1-4,100,108.33,100,130,120",
        csv("contingencies --scheme nodal --outages G2").get(1));
  }

  @Test
  void splittingOutageSaysWhatItCutsOff() throws CaseException {
    four.builder.line(4, 5, 0.1, 50);
    four.builder.load(5, 12);
    String json = run("contingencies --outages 4-5 --format json").out();
    assertTrue(json.contains("\"outage\": \"4-5\", \"result\": \"splits the network\""), json);
    assertTrue(json.contains("\"loadCutOffMw\": 12,"), json);
  }

  @Test
  void reliefsComeWithTheirPrices() throws CaseException {
    four.withShifter(3, 0);
    List<String> rows = csv("sensitivities --branch 1-4");
    assertEquals("Raise the shift of 1-4,0,26.17,its range,26.17,8.72,1 degree", rows.get(1));
    // G2 for G1 costs 20 and takes 1/4 off; G4 for G1 costs 50 and takes 1/2 off.
    assertEquals("\"Raise G2, lower G1\",80,75,its range,75,0.25,1 MW", rows.get(2));
    assertEquals("\"Raise G4, lower G1\",100,90,its range,90,0.5,1 MW", rows.get(3));
    assertTrue(csv("sensitivities --branch 1-4 --outage 1-2").get(1).endsWith(",5.81,1 degree"));
  }

  @Test
  void reliefEndsWhereAnotherBranchIsFull() throws CaseException {
    // 2-4 carries 75 MW, and 3/8 more of each MW that G2 takes over from G1.
    four.builder.model().getBranches().get(1).setRatingMva(90);
    assertEquals(
        "\"Raise G2, lower G1\",80,10,branch 2-4,75,0.25,1 MW",
        csv("sensitivities --branch 1-4").get(1));
  }

  @Test
  void tradeAndOutageSpreadByHand() throws CaseException {
    assertEquals(
        "1-4,1,4,50,150,170,150,170,0", csv("sensitivities --from 1 --to 4 --mw 40").get(1));
    assertTrue(csv("sensitivities --outage 1-2").contains("1-4,1,4,66.66,150,200,150,166.66"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contingencies --outages L9 | 'L9' names no branch",
        "contingencies --dc --ac | do not go with --dc",
        "contingencies --set nodal.security=n-1 | Name the scheme",
        "sensitivities --from 1 | needs both",
        "sensitivities --from 1 --to 1 | flows nowhere",
        "sensitivities --from 1 --to Atlantis | 'Atlantis' names no bus",
        "sensitivities --branch 1-4 --outage 1-4 | is out",
        "sensitivities --branch * | names 5",
        "contingencies -o @four.flowgate | four.flowgate"
      })
  void badQuestionsAreRefused(String line, String reason) throws CaseException {
    Ran ran = run(line);
    assertEquals(2, ran.status());
    assertTrue(
        ran.err().contains(reason.replace("'", "")) || ran.err().contains(reason), ran.err());
  }
}
