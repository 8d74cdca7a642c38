package org.flowgate.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SizeLimits;
import org.flowgate.plugins.EmbeddedLibraries;

/** A format whose reader needs libraries, which are loaded only once there is a file to read. */
public abstract class LibraryFormat implements CaseFormat {
  /** Reads a file with the libraries of its bundle. It has a public constructor. */
  public interface Importer {
    Case read(Path file, Consumer<String> notes) throws CaseException, IOException;
  }

  private final String name;
  private final List<String> extensions;
  private final String importer;

  /** The importer is a class in the package {@code embedded} below that of the format. */
  protected LibraryFormat(String name, String importer, String... extensions) {
    this.name = name;
    this.importer = importer;
    this.extensions = List.of(extensions);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }

  @Override
  public final Case read(Path file, Consumer<String> notes) throws CaseException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try {
      requireSize(file);
      String embedded = getClass().getPackageName() + ".embedded";
      ClassLoader loader = EmbeddedLibraries.loader(getClass(), embedded);
      // The libraries find their parts as services of this loader.
      thread.setContextClassLoader(loader);
      Class<?> type = loader.loadClass(embedded + "." + importer);
      return type.asSubclass(Importer.class).getConstructor().newInstance().read(file, notes);
    } catch (IOException e) {
      throw CaseException.unreadable(file.toString(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("its importer cannot be loaded: " + e, e);
    } catch (StackOverflowError e) {
      throw new CaseException(file.toString(), "", "its content is nested too deeply");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Refuses a file beyond the limit on size. */
  public static void requireSize(Path file) throws CaseException, IOException {
    if (Files.isRegularFile(file) && Files.size(file) > SizeLimits.FILE_BYTES) {
      throw new CaseException(
          file.toString(), "", "larger than the limit of " + (SizeLimits.FILE_BYTES >> 20) + " MB");
    }
  }

  /** A library's complaint about a file, in one short line that names no Java class. */
  public static CaseException damaged(Path file, String kind, Exception failure) {
    StringJoiner reasons = new StringJoiner(": ");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean slip =
          cause instanceof NullPointerException
              || cause instanceof IndexOutOfBoundsException
              || cause instanceof ClassCastException;
      String text = slip ? "" : String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      text = text.replaceAll("([a-z\\d]+\\.)+[A-Z]\\w*(Exception|Error):? ?|^null$", "").strip();
      text = text.replace("For input string:", "a number is needed, not");
      if (!reasons.toString().contains(text)) {
        reasons.add(text);
      }
    }
    String reason = reasons.setEmptyValue("something is missing or out of place").toString();
    String brief =
        Exports.printable(reason.length() > 300 ? reason.substring(0, 300) + "..." : reason);
    CaseException damaged =
        new CaseException(file.toString(), "", "damaged, or not " + kind + ": " + brief);
    damaged.initCause(failure);
    return damaged;
  }
}
