package org.flowgate.market.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flowgate.market.Scheme;
import org.flowgate.model.Case;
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

  /** A copy with one option set. */
  public Setup with(String optionId, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(optionId, value);
    return new Setup(label, schemeId, changed);
  }
}
