package org.flowgate.ui.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Look;

/** The window of the manual: its pages at the left, and one of them at the right. */
public final class Manual {
  public static final String CONTENTS = "README.md";

  private static final String TITLE = "Flowgate Manual";

  private final Shell shell;
  private final List<Path> pages;
  private final org.eclipse.swt.widgets.List contents;
  private final MarkdownText text;
  private final Button back;
  private final Deque<Path> trail = new ArrayDeque<>();

  private Manual(Shell parent, Map<Path, String> titles) {
    pages = List.copyOf(titles.keySet());
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText(TITLE);
    shell.setData(this);
    shell.setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(shell);
    Composite side = Controls.box(shell, 1, Look.panel());
    GridDataFactory.fillDefaults().hint(300, 100).applyTo(side);
    back = Controls.button(Controls.bar(side, 1, Look.panel()), "Back", this::goBack);
    contents = Controls.fill(new org.eclipse.swt.widgets.List(side, SWT.V_SCROLL));
    contents.setBackground(Look.panel());
    titles.values().forEach(contents::add);
    contents.addListener(
        SWT.Selection, event -> show(pages.get(Math.max(0, contents.getSelectionIndex())), ""));
    Controls.rule(shell, false);
    text = new MarkdownText(shell, this::follow);
    Controls.fill(text.control());
    Rectangle screen = parent.getMonitor().getClientArea();
    shell.setSize(Math.min(1120, screen.width - 60), Math.min(820, screen.height - 60));
  }

  /** Opens the manual at a page, given as its file's name and perhaps {@code #a-heading}. */
  public static void open(String place) {
    Shell window = Editors.page().getWorkbenchWindow().getShell();
    try {
      Optional<Manual> open =
          Stream.of(window.getShells())
              .map(Shell::getData)
              .filter(Manual.class::isInstance)
              .map(Manual.class::cast)
              .findFirst();
      Manual manual = open.isPresent() ? open.get() : new Manual(window, titles());
      String[] parts = (place + "#").split("#", -1);
      manual.shell.open();
      manual.show(
          manual.pages.stream()
              .filter(page -> page.endsWith(parts[0]))
              .findFirst()
              .orElse(manual.pages.get(0)),
          parts[1]);
      manual.text.control().setFocus();
    } catch (IOException e) {
      Dialogs.error(TITLE, e);
    }
  }

  /** The pages by their first headings, in the order in which the contents list them. */
  private static Map<Path, String> titles() throws IOException {
    Path home = Product.home().orElse(Path.of("")).toAbsolutePath().normalize();
    Path readme = home.resolve("docs").resolve(CONTENTS);
    String index = "(" + CONTENTS + ")" + (Files.exists(readme) ? Files.readString(readme) : "");
    Map<Path, String> titles = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(home.resolve("docs"))) {
      Comparator<Path> byIndex =
          Comparator.comparingInt(
              file -> index.indexOf("(" + file.getFileName() + ")") & Integer.MAX_VALUE);
      for (Path file :
          files.filter(each -> each.toString().endsWith(".md")).sorted().sorted(byIndex).toList()) {
        titles.put(
            file,
            Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2))
                .findFirst()
                .orElse(String.valueOf(file.getFileName())));
      }
    }
    if (titles.isEmpty()) {
      throw new IOException("There is no manual in " + home.resolve("docs") + ".");
    }
    return titles;
  }

  private void follow(String target) {
    String[] parts = (target + "#").split("#", -1);
    if (target.matches("https?://.*")) {
      Program.launch(target);
      return;
    }
    Path file =
        parts[0].isEmpty() ? trail.element() : trail.element().resolveSibling(parts[0]).normalize();
    if (file.toString().endsWith(".md")) {
      show(file, parts[1]);
    } else {
      Dialogs.inform(TITLE, "That is not a page of the manual. Its place is " + file + ".");
    }
  }

  private void goBack() {
    trail.pop();
    show(trail.pop(), "");
  }

  private void show(Path page, String heading) {
    try {
      text.show(page, Files.readString(page), heading);
      if (!page.equals(trail.peek())) {
        trail.push(page);
      }
      contents.setSelection(pages.indexOf(page));
    } catch (IOException e) {
      Dialogs.error(TITLE, e);
    }
    back.setEnabled(trail.size() > 1);
  }
}
