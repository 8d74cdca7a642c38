package org.flowgate.cli.internal;

import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault in a table stops only the calculations that read it. Coal gives 60 MW and gas 40. */
class FaultyTablesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeCase() throws IOException {
    Files.createDirectory(folder.resolve("c"));
    write("buses", "id|N|S");
    write("branches", "id,from,to,x,ratingMva|Tie,N,S,0.1,60");
    write("generators", "id,bus,maxMw|Coal,N,200|Gas,S,200");
    write("loads", "id,bus,fixedMw|Town,S,100");
    write("bids", "generator,price|Coal,10|Gas,30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gas,,tbd", "Gas,,#N/A", "Gas,50,", "Gas,50,x|Gas,150,30"})
  void aBidThatCannotBeReadStopsOnlyMarkets(String rows) throws IOException {
    write("bids", "generator,mw,price|Coal,,10|" + rows);
    assertMentions(run(0, "powerflow @c").err(), "bids.csv, row 3");
    assertMentions(run(0, "contingencies @c").out(), "no market clears");
    run(0, "sensitivities @c --from N --to S");
    assertMentions(run(2, "compare @c").err(), "bids.csv, row 3", "Gas: its bid cannot be read");
    run(2, "convert @c @c");
    run(2, "convert @c @n.pypsa");
    // A copy must not pass for a bid of nothing.
    run(0, "convert @c @copy.xlsx");
    assertMentions(run(2, "compare @copy.xlsx").err(), "Gas: its bid cannot be read");
  }

  @Test
  void aRowThatIsOutOfServiceStopsNothing() throws IOException {
    write("branches", "id,from,to,x,ratingMva,inService|Tie,N,S,0.1,60,1|Plan,N,S,,#REF!,0");
    write("generators", "id,bus,maxMw,inService,fuel|Coal,N,200,,|Gas,S,200,,|New,S,?,no,#N/A");
    write("bids", "generator,price|Coal,10|Gas,30|New,tbd");
    run(0, "powerflow @c");
    assertEquals(1800, cost("branch Tie: ratingMva = 60"), 1e-4);
    Ran ran =
        Ran.command("powerflow", folder.resolve("c"), "--change", "branch Plan: inService = true");
    assertEquals(2, ran.status());
  }

  @Test
  void aDoubtfulDecimalMarkIsAskedForEvenInABid() throws IOException {
    write("branches", "id,from,to,x|Tie,N,S,1");
    write("bids", "generator\tprice|Coal\t1.020|Gas\t30");
    assertMentions(run(2, "powerflow @c").err(), "--decimal-mark");
    run(0, "compare @c --schemes nodal --decimal-mark point");
  }

  @Test
  void aNumberThatAPowerFlowReadsIsRefused() throws IOException {
    write("loads", "id,bus,fixedMw|Town,S,some");
    assertMentions(run(2, "powerflow @c").err(), "loads.csv, row 2");
  }

  /** The envelopes of both gas bids are straight lines from nothing to 5,000 $/h at 200 MW. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "generator,mw,price|Coal,200,10|Gas,50,40|Gas,150,20",
        "generator,linear,quadratic|Coal,10,0|Gas,45,-0.1"
      })
  void aBidThatIsNotConvexIsOfferedItsEnvelope(String bids) throws IOException {
    write("bids", bids);
    assertMentions(run(2, "compare @c").err(), "'generator Gas: bid = convex'");
    assertEquals(60 * 10 + 40 * 25, cost("generator *: bid = convex"), 1e-4);
  }

  /** The flat envelope of 25 $/MWh is worth more than coal and less than gas. */
  @Test
  void aLoadGetsItsEnvelopeToo() throws IOException {
    write("loads", "id,bus,maxMw|Town,S,200");
    write("bids", "participant,mw,price|Coal,200,10|Gas,200,30|Town,150,20|Town,50,40");
    assertEquals(60 * 10, cost("load Town: bid = convex"), 1e-4);
  }

  private double cost(String change) {
    Ran ran =
        Ran.command(
            "compare",
            folder.resolve("c"),
            "--schemes",
            "nodal",
            "--format",
            "json",
            "--change",
            change);
    assertEquals(0, ran.status(), ran.err());
    return JsonParser.parseString(ran.out())
        .getAsJsonObject()
        .getAsJsonArray("results")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("stages")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("metrics")
        .get("productionCost")
        .getAsDouble();
  }

  private Ran run(int status, String line) {
    Ran ran = Ran.line(folder, line);
    assertEquals(status, ran.status(), ran.err());
    return ran;
  }

  private void write(String table, String rows) throws IOException {
    Files.writeString(folder.resolve("c/" + table + ".csv"), rows.replace('|', '\n'));
  }
}
