package org.flowgate.market.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.OptionSetting;
import org.flowgate.model.SchemeSetup;

/**
 * A scheme to run and its options as text.
 *
 * @param label the heading of its column; empty for the name of the scheme
 */
public record Setup(String label, String schemeId, Map<String, String> options) {
  public Setup {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** A scheme with its defaults. */
  public static Setup of(String schemeId) {
    return new Setup("", schemeId, Map.of());
  }

  public static Setup of(SchemeSetup saved) {
    Map<String, String> options = new LinkedHashMap<>();
    for (OptionSetting setting : saved.getOptions()) {
      options.put(Objects.toString(setting.getKey(), ""), Objects.toString(setting.getValue(), ""));
    }
    return new Setup(
        Objects.toString(saved.getLabel(), ""), Objects.toString(saved.getSchemeId(), ""), options);
  }

  /** The saved set-ups of a case, or else the default schemes. */
  public static List<Setup> savedOrDefault(Case model, Schemes schemes) {
    return model.getSetups().isEmpty()
        ? schemes.all().stream().filter(Scheme::isDefault).map(s -> of(s.id())).toList()
        : model.getSetups().stream().map(Setup::of).toList();
  }

  /** The same set-up as an element that a case can save. */
  public SchemeSetup toSaved() {
    SchemeSetup saved = FlowgateFactory.eINSTANCE.createSchemeSetup();
    saved.setLabel(label.isEmpty() ? null : label);
    saved.setSchemeId(schemeId);
    options.forEach(
        (id, value) -> {
          OptionSetting setting = FlowgateFactory.eINSTANCE.createOptionSetting();
          setting.setKey(id);
          setting.setValue(value);
          saved.getOptions().add(setting);
        });
    return saved;
  }

  /** A copy with one option set. */
  public Setup with(String optionId, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(optionId, value);
    return new Setup(label, schemeId, changed);
  }

  /**
   * A copy with a way out: where it has no outcome, it runs again with this option set, and its
   * result says so. Several are tried in the order given, each on top of the last.
   */
  public Setup orElse(String optionId, String value) {
    String earlier = options.getOrDefault(Options.OR_ELSE, "");
    return with(Options.OR_ELSE, (earlier.isEmpty() ? "" : earlier + ";") + optionId + "=" + value);
  }

  /** What to run where this has no outcome; empty if it has no way out left. */
  public Optional<Setup> relaxed() {
    String[] ways = options.getOrDefault(Options.OR_ELSE, "").split(";", 2);
    String[] first = ways[0].split("=", 2);
    return first.length < 2
        ? Optional.empty()
        : Optional.of(
            with(Options.OR_ELSE, ways.length < 2 ? "" : ways[1]).with(first[0].strip(), first[1]));
  }
}
