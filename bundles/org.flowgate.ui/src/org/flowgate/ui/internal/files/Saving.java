package org.flowgate.ui.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Save and Save As, with the questions that keep them from destroying anything. */
public final class Saving {
  private static final String TITLE = "Save";

  private Saving() {}

  /** Saves to the case's file, or asks for one. Returns false if the case was not saved. */
  public static boolean save(CaseDocument document) {
    CaseOrigin origin = document.origin().get();
    if (!origin.isFile()) {
      return saveAs(document);
    }
    FileStamp now = FileStamp.of(origin.path());
    if (now.equals(FileStamp.MISSING)) {
      return saveTo(document, origin.path());
    }
    if (!Files.isWritable(origin.path())) {
      String question = origin.name() + " is read-only. Save the case in another file?";
      return Dialogs.ask(TITLE, question, "Save As…", "Cancel") == 0 && saveAs(document);
    }
    if (now.equals(origin.stamp())) {
      return saveTo(document, origin.path());
    }
    String question =
        origin.name() + " has been changed by another program. Overwriting it loses those changes.";
    return switch (Dialogs.ask(TITLE, question, "Save As…", "Overwrite", "Cancel")) {
      case 0 -> saveAs(document);
      case 1 -> saveTo(document, origin.path());
      default -> false;
    };
  }

  /** Asks for a file and saves there. Returns false if the case was not saved. */
  public static boolean saveAs(CaseDocument document) {
    return Dialogs.chooseCaseFile(
            "Save As",
            document.origin().get().proposal("." + CaseFiles.EXTENSION),
            List.of(new Dialogs.FileType("Flowgate case", CaseFiles.EXTENSION)))
        .map(file -> saveTo(document, file))
        .orElse(false);
  }

  /** Saves to a file, which becomes the case's own. Returns false if that failed. */
  public static boolean saveTo(CaseDocument document, Path file) {
    EditingSession session = document.session();
    nameAfterFile(document, file);
    long revision = session.revision();
    boolean saved =
        Background.await(
            "Saving " + file.getFileName(),
            () -> {
              byte[] content = bytesOf(session);
              try {
                SafeFiles.write(file, out -> out.write(content));
              } catch (IOException e) {
                throw CaseException.unwritable(file.toString(), e);
              }
            });
    if (saved) {
      document.origin().set(CaseOrigin.ofFile(file.toAbsolutePath().normalize()));
      RecentFiles.add(file);
      // A background task may have delivered an edit while the file was being written.
      if (session.revision() == revision) {
        session.markSaved();
      } else {
        session.markUnsaved();
      }
    }
    return saved;
  }

  /** A new case that has not been named takes its file's name, which then heads its reports. */
  private static void nameAfterFile(CaseDocument document, Path file) {
    Case model = document.session().model();
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    if (document.origin().get().kind() == CaseOrigin.Kind.NEW
        && document.name().equals(model.getName())) {
      document.session().execute("Set Name", () -> model.setName(name));
    }
  }

  /** Serialises to memory, so that edits never wait for a slow disk. */
  static byte[] bytesOf(EditingSession session) {
    return session.readStored(
        model -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          try {
            CaseFiles.save(model, out);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return out.toByteArray();
        });
  }
}
