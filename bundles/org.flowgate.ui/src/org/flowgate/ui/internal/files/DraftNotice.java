package org.flowgate.ui.internal.files;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The banner that appears while unsaved edits have no draft from which to recover them. */
public final class DraftNotice {
  private DraftNotice() {}

  /** Takes a line of the parent's grid while there is something to say. */
  public static void addTo(Composite parent, CaseDocument document) {
    Composite banner = Controls.bar(parent, 1, Look.tint(Look.warning(), 0.16));
    Controls.paragraph(
        banner,
        "A crash would lose your unsaved edits, because no recovery draft can be written in "
            + Recovery.CURRENT.folder()
            + ". Save the case, and see that the folder is writable and its disk not full.",
        Look.ink());
    Controls.include(banner, false);
    Controls.whileAlive(
        banner,
        document
            .draftFailing()
            .watch(
                failing -> {
                  Controls.include(banner, failing);
                  parent.layout();
                }));
  }
}
