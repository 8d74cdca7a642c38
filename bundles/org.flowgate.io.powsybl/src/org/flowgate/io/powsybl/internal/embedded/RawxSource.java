package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.Network;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.psse.converter.extensions.PsseModelExtension;
import com.powsybl.psse.model.pf.PsseBus;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.file.CaseException;

/** Reads PSS/E's RAWX. As from a RAW file, each bus counts as one closed node. */
public final class RawxSource extends NetworkSource {
  public RawxSource() {
    super("a RAWX file of version 35", IdStyle.NUMBERS);
  }

  @Override
  Network load(Path file, Consumer<String> notes) throws CaseException {
    return parse(
        new PsseImporter(),
        "rawx",
        Inputs.text(file, notes),
        Map.of("psse.import.ignore-node-breaker-topology", "true"));
  }

  @Override
  void complete(NetworkMapping mapping) {
    PsseModelExtension extension = mapping.network().getExtension(PsseModelExtension.class);
    PssePowerFlowModel source = extension.getPsseModel();
    for (PsseBus bus : source.getBuses()) {
      mapping.buses().group(bus.getI(), bus.getArea(), bus.getZone());
    }
  }
}
