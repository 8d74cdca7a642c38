package org.flowgate.ui.internal.comparison.setup;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.OptionSetting;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.internal.Currencies;

/**
 * Changes the set-ups of a case, one undo step each. A case that has none runs the default schemes,
 * so its first change saves those.
 */
final class SetupEdits {
  private final EditingSession session;

  SetupEdits(EditingSession session) {
    this.session = session;
  }

  List<Setup> setups(Schemes schemes) {
    return Setup.savedOrDefault(session.model(), schemes);
  }

  void add(Scheme scheme) {
    edit("Add " + scheme.name(), saved -> saved.add(Setup.of(scheme.id()).toSaved()));
  }

  void addAll(List<Scheme> schemes) {
    edit(
        "Add Schemes",
        saved -> schemes.forEach(scheme -> saved.add(Setup.of(scheme.id()).toSaved())));
  }

  void duplicate(int index) {
    edit("Duplicate Scheme", saved -> saved.add(index + 1, EcoreUtil.copy(saved.get(index))));
  }

  void remove(int index) {
    edit("Remove Scheme", saved -> saved.remove(index));
  }

  void move(int index, int target) {
    edit("Move Scheme", saved -> saved.add(target, saved.remove(index)));
  }

  void rename(int index, String label) {
    edit("Rename Scheme", saved -> saved.get(index).setLabel(label.isBlank() ? null : label));
  }

  void resetOptions(int index) {
    edit("Reset Options", saved -> saved.get(index).getOptions().clear());
  }

  /** Only values that differ from the default are saved. */
  <T> void setOption(int index, Option<T> option, String typed) {
    edit("Set " + option.label(), saved -> store(saved.get(index), option.id(), option, typed));
  }

  /** Sets an option of an analysis, which every set-up keeps under a key. */
  <T> void setForAll(String key, Option<T> option, String typed) {
    edit(
        "Set " + option.label(), saved -> saved.forEach(setup -> store(setup, key, option, typed)));
  }

  private static <T> void store(SchemeSetup setup, String key, Option<T> option, String typed) {
    String value = option.format(option.parse(typed));
    setup.getOptions().removeIf(setting -> key.equals(setting.getKey()));
    if (!value.equals(option.defaultText())) {
      OptionSetting setting = FlowgateFactory.eINSTANCE.createOptionSetting();
      setting.setKey(key);
      setting.setValue(value);
      setup.getOptions().add(setting);
    }
  }

  private void edit(String label, Consumer<List<SchemeSetup>> change) {
    session.execute(
        label,
        () -> {
          List<SchemeSetup> saved = session.model().getSetups();
          if (saved.isEmpty()) {
            setups(Schemes.installed()).forEach(setup -> saved.add(setup.toSaved()));
          }
          change.accept(saved);
        });
  }

  /** The currency that the units of options are in. */
  String currency() {
    return Currencies.of(session.model());
  }
}
