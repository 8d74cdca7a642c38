package org.flowgate.io;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.flowgate.testing.Samples;

/** Lays out records as a RAW file of one version, with terminators that carry no comment. */
final class RawSample {
  private final int version;
  private final Map<String, String> records = new LinkedHashMap<>();

  /** Starts with buses 1, 2 and 3 of 230, 115 and 20 kV, of which 1 is the swing bus. */
  RawSample(int version) {
    this.version = version;
    String order =
        version == 30
            ? "bus load generator branch transformer area dc vsc switched correction multiterminal multisection zone transfer owner facts"
            : "bus load shunt generator branch "
                + (version >= 34 ? "switch " : "")
                + "transformer area dc vsc correction multiterminal multisection zone transfer owner facts switched"
                + (version >= 32 ? " gne" : "")
                + (version >= 33 ? " machine" : "")
                + (version >= 34 ? " substation" : "");
    for (String section : order.split(" ")) {
      records.put(section, "");
    }
    with("bus", "1,'ONE',230,3", "2,'TWO',115,1", "3,'THREE',20,2");
    with("generator", "1,'1',0,0,900,-900,1.0");
  }

  /** Replaces the lines of a section. */
  RawSample with(String section, String... lines) {
    assertNotNull(records.replace(section, String.join("\n", lines) + "\n"), section);
    return this;
  }

  String text() {
    String header = version == 30 ? "0, 100.0 / PSS/E-30.3" : "0, 100.0, " + version + ", 0, 0, 50";
    String settings = version >= 34 ? "GENERAL, THRSHZ=0.0001\nRATING, 1, \"RATE1\"\n0\n" : "";
    return header + "\nA title\n\n" + settings + String.join("0\n", records.values()) + "0\nQ\n";
  }

  Imported read(Path folder) throws Exception {
    return Samples.read(folder.resolve("case.raw"), text());
  }
}
