package org.flowgate.diagram.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.drawing.oneline.Scene;

/** Saves the diagram, with its overlay and legend, as an SVG or PNG file. */
public final class ImageExport {
  private static final String TITLE = "Export Image";

  private ImageExport() {}

  /** Asks for the file, and writes it in the background. */
  public static void ask(Board board) {
    FileDialog dialog = new FileDialog(board.canvas().getShell(), SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setFilterNames(new String[] {"SVG drawing (*.svg)", "PNG image (*.png)"});
    dialog.setFilterExtensions(new String[] {"*.svg", "*.png"});
    String title =
        Objects.toString(board.model().getName(), "").replaceAll("[^\\p{L}\\p{N}_]+", " ").strip();
    dialog.setFileName((title.isEmpty() ? "diagram" : title.replace(' ', '-')) + ".svg");
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    Path chosen = Path.of(name);
    Path file =
        ImageFiles.isImage(chosen)
            ? chosen
            : Path.of(name + (dialog.getFilterIndex() == 1 ? ".png" : ".svg"));
    if (!file.equals(chosen)
        && file.toFile().exists()
        && !MessageDialog.openQuestion(board.canvas().getShell(), TITLE, "Replace " + file + "?")) {
      return;
    }
    Scene scene = board.scene();
    Display display = board.canvas().getDisplay();
    Job.create(
            "Writing " + file.getFileName(),
            monitor -> {
              try {
                ImageFiles.write(scene.diagram().drawing(scene.overlay()), file);
              } catch (IOException e) {
                display.asyncExec(
                    () -> MessageDialog.openError(display.getActiveShell(), TITLE, e.getMessage()));
              }
            })
        .schedule();
  }
}
