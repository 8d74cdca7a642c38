package org.flowgate.ui.internal.widgets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.file.CaseException;
import org.flowgate.study.StudyException;

/** Messages, questions and file choosers. */
public final class Dialogs {
  private static final AtomicReference<Supplier<OutputGuard>> INPUTS =
      new AtomicReference<>(OutputGuard::new);

  /** A kind of file that a chooser offers, with its extensions without the dot. */
  public record FileType(String name, List<String> extensions) {
    public FileType(String name, String extension) {
      this(name, List.of(extension));
    }

    private String pattern() {
      return extensions.stream()
          .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
          .collect(Collectors.joining(";"));
    }

    private boolean matches(String file) {
      return extensions.stream().anyMatch(e -> file.toLowerCase(Locale.ROOT).endsWith("." + e));
    }
  }

  private Dialogs() {}

  /** Returns the shell that a dialog should belong to. */
  public static @Nullable Shell shell() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return window == null ? Display.getCurrent().getActiveShell() : window.getShell();
  }

  public static void inform(String title, String message) {
    show(MessageDialog.INFORMATION, title, message, "OK");
  }

  public static void error(String title, String message) {
    show(MessageDialog.ERROR, title, message, "OK");
  }

  /** Reports a failure in words. The trace of an unforeseen one goes to the log only. */
  public static void error(String title, Throwable failure) {
    error(title, explain(title, failure));
  }

  private static String explain(String title, Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    } else if (cause instanceof AccessDeniedException denied) {
      return "You have no permission to use " + denied.getFile() + ".";
    } else if (cause instanceof OutOfMemoryError) {
      return "There is not enough memory. Close other cases, or give Java more with -Xmx.";
    } else if (cause instanceof BadValueException
        || cause instanceof CaseException
        || cause instanceof StudyException
        || cause instanceof IOException) {
      return String.valueOf(cause.getMessage());
    }
    ILog.of(Dialogs.class).error(title, failure);
    return "Flowgate met a fault of its own. Your case is still open and can be saved.\n\n"
        + "The details are in "
        + Platform.getLogFileLocation().toOSString();
  }

  /** Asks a question. Returns the index of the answer, or -1 if the dialog was dismissed. */
  public static int ask(String title, String question, String... answers) {
    return show(MessageDialog.QUESTION, title, question, answers);
  }

  private static int show(int kind, String title, String message, String... buttons) {
    return new MessageDialog(shell(), title, null, Controls.literal(message), kind, 0, buttons)
        .open();
  }

  /** Asks for a line of text. The check returns an objection, or "" if there is none. */
  public static Optional<String> askText(
      String title, String prompt, String initial, Function<String, String> check) {
    InputDialog dialog =
        new InputDialog(
            shell(),
            title,
            prompt,
            initial,
            text -> {
              String objection = check.apply(text.strip());
              return objection.isEmpty() ? null : objection;
            });
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  public static Optional<Path> chooseOpen(String title, List<FileType> types) {
    return Optional.ofNullable(chooser(SWT.OPEN, title, types).open()).map(Path::of);
  }

  /** Asks for a file, starting in a folder. */
  public static Optional<Path> chooseOpen(String title, Path folder, List<FileType> types) {
    FileDialog dialog = chooser(SWT.OPEN, title, types);
    dialog.setFilterPath(folder.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for any number of files, starting in a folder. */
  public static List<Path> chooseSeveral(String title, Path folder, List<FileType> types) {
    FileDialog dialog = chooser(SWT.OPEN | SWT.MULTI, title, types);
    dialog.setFilterPath(folder.toString());
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  public static Optional<Path> chooseFolder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Says what the open cases were read from. */
  public static void guardWith(Supplier<OutputGuard> inputs) {
    INPUTS.set(inputs);
  }

  /** Asks where to write, and refuses a file that an open case was read from. */
  public static Optional<Path> chooseSave(String title, Path proposal, List<FileType> types) {
    return chooseCaseFile(title, proposal, types).filter(file -> mayWrite(title, file));
  }

  /** Whether a file or folder is no input of an open case. If it is one, the user is told. */
  public static boolean mayWrite(String title, Path output) {
    try {
      INPUTS.get().get().check(output);
      return true;
    } catch (CaseException e) {
      error(title, String.valueOf(e.getMessage()));
      return false;
    }
  }

  /**
   * Asks where to write a case, which may replace its own file. A name without a known extension
   * gets that of the chosen type.
   */
  public static Optional<Path> chooseCaseFile(String title, Path proposal, List<FileType> types) {
    FileDialog dialog = chooser(SWT.SAVE, title, types);
    dialog.setOverwrite(true);
    dialog.setFilterPath(String.valueOf(proposal.toAbsolutePath().getParent()));
    dialog.setFileName(String.valueOf(proposal.getFileName()));
    String name = dialog.open();
    if (name == null || types.stream().anyMatch(type -> type.matches(name))) {
      return Optional.ofNullable(name).map(Path::of);
    }
    FileType type = types.get(Math.max(0, dialog.getFilterIndex()));
    Path file = Path.of(name + "." + type.extensions().get(0));
    boolean agreed =
        !Files.exists(file) || ask(title, file + " exists. Replace it?", "Replace", "Cancel") == 0;
    return agreed ? Optional.of(file) : Optional.empty();
  }

  private static FileDialog chooser(int style, String title, List<FileType> types) {
    FileDialog dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    dialog.setFilterNames(types.stream().map(FileType::name).toArray(String[]::new));
    dialog.setFilterExtensions(types.stream().map(FileType::pattern).toArray(String[]::new));
    return dialog;
  }
}
