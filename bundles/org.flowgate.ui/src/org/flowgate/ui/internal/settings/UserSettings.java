package org.flowgate.ui.internal.settings;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preferences of the workbench, which last from one start to the next. */
public final class UserSettings {
  static final String RERUN_SECONDS = "rerunSeconds";
  static final String REOPEN = "reopenCases";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.flowgate.ui");

  static {
    STORE.setDefault(RERUN_SECONDS, 10);
    STORE.setDefault(REOPEN, true);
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
}
