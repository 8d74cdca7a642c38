package org.flowgate.ui.internal.files;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** The banner that appears when another program changes or removes the file of an open case. */
public final class DiskNotice {
  private static final int INTERVAL_MS = 1500;

  private final CaseDocument document;
  private final Composite banner;
  private final Label text;
  private final Button reload;
  private final LiveJob job;

  /** Takes a line of the parent's grid while there is something to say. */
  public DiskNotice(Composite parent, CaseDocument document, Runnable onReload) {
    this.document = document;
    banner = Controls.bar(parent, 3, Look.tint(Look.warning(), 0.16));
    text = Controls.paragraph(banner, "", Look.ink());
    ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
    reload = Controls.button(banner, "Reload", onReload);
    Controls.button(banner, "Keep Mine", this::keep);
    Controls.include(banner, false);
    job = new LiveJob("Watching the file", banner);
    Controls.whileAlive(banner, document.origin().watch(origin -> start()));
    start();
  }

  private void start() {
    show("");
    look();
  }

  /** Polls, because a watch service misses network drives and files that are replaced. */
  private void look() {
    CaseOrigin origin = document.origin().get();
    if (origin.isFile()) {
      job.request(INTERVAL_MS, () -> FileStamp.of(origin.path()), now -> found(origin, now));
    }
  }

  private void found(CaseOrigin origin, FileStamp now) {
    boolean gone = now.equals(FileStamp.MISSING);
    if (now.equals(origin.stamp())) {
      show("");
    } else if (gone) {
      // This editor now holds the only copy, so closing it must ask.
      document.session().markUnsaved();
      show(origin.name() + " has been moved or deleted. Saving writes it again.");
    } else {
      show(
          origin.name()
              + " has been changed by another program."
              + (document.session().isDirty() ? " Reloading drops your unsaved edits." : ""));
    }
    reload.setEnabled(!gone);
    look();
  }

  private void keep() {
    document.session().markUnsaved();
    document.origin().set(CaseOrigin.ofFile(document.origin().get().path()));
  }

  private void show(String message) {
    if (!Controls.literal(message).equals(text.getText())) {
      text.setText(Controls.literal(message));
      Controls.include(banner, !message.isEmpty());
      banner.getParent().layout(new Control[] {text});
    }
  }
}
