package org.flowgate.ui.internal.settings;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.flowgate.drawing.oneline.LabelPart;

/** The preferences of the workbench, which last from one start to the next. */
public final class UserSettings {
  static final String RERUN_SECONDS = "rerunSeconds";
  static final String REOPEN = "reopenCases";
  static final String SNAP = "snapToGrid";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.flowgate.ui");

  static {
    STORE.setDefault(RERUN_SECONDS, 10);
    STORE.setDefault(REOPEN, true);
    STORE.setDefault(SNAP, true);
    LabelPart.usual().forEach(part -> STORE.setDefault(key(part), true));
  }

  private UserSettings() {}

  static IPreferenceStore store() {
    return STORE;
  }

  /** The schemes run again after an edit if their last run took no longer than this. */
  public static int rerunSeconds() {
    return STORE.getInt(RERUN_SECONDS);
  }

  public static void setRerunSeconds(int seconds) {
    STORE.setValue(RERUN_SECONDS, seconds);
  }

  /** Whether a start opens the cases that were open at the last exit. */
  public static boolean reopensCases() {
    return STORE.getBoolean(REOPEN);
  }

  /** Whether the diagram of a case that is opened snaps to the grid. */
  public static boolean snapsToGrid() {
    return STORE.getBoolean(SNAP);
  }

  /** What the diagram of a case that is opened is labelled with. */
  public static Set<LabelPart> labels() {
    return Stream.of(LabelPart.values())
        .filter(part -> STORE.getBoolean(key(part)))
        .collect(Collectors.toSet());
  }

  static String key(LabelPart part) {
    return "labels." + part.name();
  }
}
