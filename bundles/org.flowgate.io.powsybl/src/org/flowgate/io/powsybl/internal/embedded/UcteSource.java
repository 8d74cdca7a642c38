package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.Network;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.file.CaseException;

/** Reads UCTE-DEF. */
public final class UcteSource extends NetworkSource {
  private static final String NEWEST = "2007.05.01";
  private static final Pattern VERSION = Pattern.compile("\\A##C +(\\d{4}\\.\\d\\d\\.\\d\\d)");

  public UcteSource() {
    super("a UCTE-DEF file", IdStyle.IDS);
  }

  @Override
  Network load(Path file, Consumer<String> notes) throws CaseException {
    String text = Inputs.text(file, notes).stripLeading();
    Matcher version = VERSION.matcher(text);
    if (version.find() && version.group(1).compareTo(NEWEST) > 0) {
      throw new CaseException(
          file.toString(),
          "line 1",
          "UCTE-DEF " + version.group(1) + " is newer than " + NEWEST + ", which Flowgate reads");
    }
    if (text.contains("##N") && !text.contains("##L") && !text.contains("##T")) {
      throw new CaseException(
          file.toString(),
          "",
          "it has neither lines (##L) nor transformers (##T); is it cut short?");
    }
    // Blank lines are no records, but PowSyBl would take them for some.
    String records = text.replaceAll("(?m)^[ \\t\\x1a]*(\\R|\\z)", "");
    return parse(new UcteImporter(), "uct", records, Map.of());
  }
}
