package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.XMLImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowgate.model.file.CaseException;

/** Reads XIIDM. */
public final class XiidmSource extends NetworkSource {
  private static final int NEWEST_MINOR = 14;
  private static final Pattern VERSION =
      Pattern.compile(".*/schema/iidm/(?:equipment/)?(\\d{1,4})_(\\d{1,4})");

  public XiidmSource() {
    super("an XIIDM file", IdStyle.IDS);
  }

  @Override
  Network load(Path file, Consumer<String> notes) throws CaseException, IOException {
    byte[] content = Files.readAllBytes(file);
    Matcher version =
        XmlCheck.namespaces(file.toString(), content).stream()
            .map(VERSION::matcher)
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(
                () ->
                    new CaseException(
                        file.toString(),
                        "",
                        "unknown format; this XML is neither XIIDM nor CGMES"));
    if (Integer.parseInt(version.group(1)) > 1
        || Integer.parseInt(version.group(2)) > NEWEST_MINOR) {
      throw new CaseException(
          file.toString(),
          "",
          "XIIDM "
              + version.group(1)
              + "."
              + version.group(2)
              + " is newer than Flowgate reads. Export it with iidm.export.xml.version set to 1."
              + NEWEST_MINOR);
    }
    return parse(new XMLImporter(), "xiidm", content, Map.of());
  }
}
