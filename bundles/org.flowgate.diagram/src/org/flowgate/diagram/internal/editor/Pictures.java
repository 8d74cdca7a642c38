package org.flowgate.diagram.internal.editor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.flowgate.diagram.internal.canvas.View;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Headed;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.drawing.Png;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.Scene;
import org.flowgate.model.NamedDiagram;

/**
 * Prints the diagram as it is shown, with its overlay and legend, or saves it as SVG, PNG or PDF.
 *
 * @param writable whether a chosen file may be written; it tells the user why not
 */
public record Pictures(Board board, Headline headline, Predicate<Path> writable) {
  private static final List<String> ENDINGS = List.of(".svg", ".png", ".pdf");
  private static final String PDF = ".pdf";

  /** A whole diagram is printed as if it were so many pixels wide, which keeps its text legible. */
  private static final double PRINTED_WIDTH = 1100;

  private static final double MARGIN_INCHES = 0.4;

  /** Half the pixels along the longer side of a print. */
  private static final double RASTER_SIZE = 1650;

  /** Asks for a file of any of the formats, and writes it in the background. */
  public void exportImage() {
    export("Export Image", ENDINGS.get(0));
  }

  /** As {@link #exportImage}, proposing a PDF. */
  public void exportPdf() {
    export("Export PDF", PDF);
  }

  private void export(String title, String ending) {
    extent(title, Double.POSITIVE_INFINITY)
        .ifPresent(
            picture ->
                chooseFile(title, ending)
                    .filter(writable)
                    .ifPresent(file -> write(picture, file, title)));
  }

  private void write(Supplier<Drawing> picture, Path file, String title) {
    UnaryOperator<Drawing> heading =
        file.toString().toLowerCase(Locale.ROOT).endsWith(PDF)
            ? heading()
            : UnaryOperator.identity();
    Display display = board.canvas().getDisplay();
    Job.create(
            "Writing " + file.getFileName(),
            monitor -> {
              try {
                ImageFiles.write(heading.apply(picture.get()), file);
              } catch (IOException e) {
                display.asyncExec(
                    () -> MessageDialog.openError(display.getActiveShell(), title, e.getMessage()));
              }
            })
        .schedule();
  }

  /** Asks for a printer, and fits the diagram on one page under its title. */
  public void print() {
    extent("Print", PRINTED_WIDTH)
        .ifPresent(
            picture -> {
              Drawing drawing = heading().apply(picture.get());
              String title = title();
              PrintDialog dialog = new PrintDialog(shell());
              PrinterData proposal = new PrinterData();
              proposal.orientation =
                  drawing.width() > drawing.height() ? PrinterData.LANDSCAPE : PrinterData.PORTRAIT;
              dialog.setPrinterData(proposal);
              PrinterData chosen = dialog.open();
              if (chosen != null) {
                Display display = board.canvas().getDisplay();
                Job.create(
                        "Printing",
                        monitor -> {
                          if (!print(drawing, chosen, title)) {
                            display.asyncExec(
                                () ->
                                    MessageDialog.openError(
                                        display.getActiveShell(),
                                        "Print",
                                        "The printer did not take the page. File > Export can write it as a PDF."));
                          }
                        })
                    .schedule();
              }
            });
  }

  /**
   * Printers differ in how they take transformed drawing, so they get an image of about 300 dpi.
   */
  private static boolean print(Drawing drawing, PrinterData data, String title) {
    double scale = RASTER_SIZE / Math.max(drawing.width(), drawing.height());
    try {
      byte[] png =
          Png.of(
              new Drawing(
                  scale * drawing.width(),
                  scale * drawing.height(),
                  surface -> drawing.paint(surface.transformed(scale, 0, 0))));
      Printer printer = new Printer(data);
      try {
        boolean started = printer.startJob(title);
        if (started) {
          printPage(printer, new ImageData(new ByteArrayInputStream(png)));
          printer.endJob();
        }
        return started;
      } finally {
        printer.dispose();
      }
    } catch (IOException | SWTError | SWTException failure) {
      ILog.of(Pictures.class).warn("Printing failed", failure);
      return false;
    }
  }

  private static void printPage(Printer printer, ImageData picture) {
    Image image = new Image(printer, picture);
    GC gc = new GC(printer);
    try {
      printer.startPage();
      Rectangle page = printer.getClientArea();
      double margin = MARGIN_INCHES * printer.getDPI().x;
      double scale =
          Math.min(
              (page.width - 2 * margin) / picture.width,
              (page.height - 2 * margin) / picture.height);
      int width = (int) (scale * picture.width);
      Rectangle source = image.getBounds();
      gc.drawImage(
          image,
          0,
          0,
          source.width,
          source.height,
          (page.width - width) / 2,
          (int) margin,
          width,
          (int) (scale * picture.height));
      printer.endPage();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  /** Asks whether the view or the whole is wanted, unless the whole is in view. */
  private Optional<Supplier<Drawing>> extent(String title, double widest) {
    if (board.canvas().camera().isFitting()
        || board.canvas().view().visible().contains(board.diagram().bounds())) {
      return Optional.of(picture(true, widest));
    }
    int answer =
        new MessageDialog(
                shell(),
                title,
                null,
                "Only a part of the diagram is in view. Which do you want?",
                MessageDialog.QUESTION,
                0,
                "The View",
                "The Whole Diagram",
                "Cancel")
            .open();
    return answer == 0 || answer == 1
        ? Optional.of(picture(answer == 1, widest))
        : Optional.empty();
  }

  /** Takes the scene as it is now. The drawing may then be made on any thread. */
  private Supplier<Drawing> picture(boolean whole, double widest) {
    Scene scene = board.scene();
    View view = board.canvas().view();
    if (whole) {
      return () -> scene.diagram().drawing(scene.overlay(), widest);
    }
    return () ->
        DiagramLegend.under(
            new Drawing(
                view.width(),
                view.height(),
                surface -> scene.paint(view.onto(surface), view.zoom(), view.visible())),
            scene.diagram(),
            scene.overlay());
  }

  /** A page that leaves the office says what it shows. */
  private UnaryOperator<Drawing> heading() {
    String title = title();
    String sentence = headline.sentence();
    return picture -> Headed.of(picture, title, sentence);
  }

  private String title() {
    return Stream.concat(
            Stream.ofNullable(board.model().getName()),
            board.scope().named().map(NamedDiagram::getName).stream())
        .collect(Collectors.joining(": "));
  }

  private Optional<Path> chooseFile(String title, String ending) {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterNames(
        new String[] {"SVG drawing (*.svg)", "PNG image (*.png)", "PDF page (*.pdf)"});
    dialog.setFilterExtensions(ENDINGS.stream().map(each -> "*" + each).toArray(String[]::new));
    dialog.setFilterIndex(ENDINGS.indexOf(ending));
    String stem = title().replaceAll("[^\\p{L}\\p{N}_]+", " ").strip();
    dialog.setFileName((stem.isEmpty() ? "diagram" : stem.replace(' ', '-')) + ending);
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null || ImageFiles.isImage(Path.of(name))) {
      return Optional.ofNullable(name).map(Path::of);
    }
    return Optional.of(Path.of(name + ENDINGS.get(Math.max(0, dialog.getFilterIndex()))))
        .filter(
            file ->
                !file.toFile().exists()
                    || MessageDialog.openQuestion(shell(), title, "Replace " + file + "?"));
  }

  private Shell shell() {
    return board.canvas().getShell();
  }
}
