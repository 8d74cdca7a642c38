package org.flowgate.ui.internal.settings;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.flowgate.drawing.oneline.LabelPart;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Flowgate's page of the preferences. */
@NonNullByDefault({})
public final class SettingsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final String ID = "org.flowgate.ui.preferences";
  private static final int LONGEST_SECONDS = 3600;

  public SettingsPage() {
    super(GRID);
  }

  /** Opens the dialog of the preferences, which also has the pages of plug-ins. */
  public static void open() {
    PreferencesUtil.createPreferenceDialogOn(Dialogs.shell(), ID, null, null).open();
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(UserSettings.store());
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            UserSettings.REOPEN,
            "At the start, &open the cases that were open at the last exit",
            getFieldEditorParent()));
    IntegerFieldEditor rerun =
        new IntegerFieldEditor(
            UserSettings.RERUN_SECONDS,
            "After an edit, &run the schemes again if they take at most (s):",
            getFieldEditorParent(),
            4);
    rerun.setValidRange(0, LONGEST_SECONDS);
    addField(rerun);
    addField(
        new BooleanFieldEditor(
            UserSettings.SNAP,
            "In a case that is opened, &snap the diagram to the grid",
            getFieldEditorParent()));
    for (LabelPart part : LabelPart.values()) {
      addField(
          new BooleanFieldEditor(
              UserSettings.key(part),
              "Diagrams show " + part.title().toLowerCase(Locale.ROOT),
              getFieldEditorParent()));
    }
  }
}
