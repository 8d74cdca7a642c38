package org.flowgate.numerics.program;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Loads the bundled HiGHS, and declares the part of its C interface that is used. */
final class HighsLibrary {
  /** Names a build of HiGHS to use in place of the bundled one. */
  private static final String PROPERTY = "flowgate.highs";

  /** Why it could not be loaded; empty if it was. */
  static final Optional<String> PROBLEM = load();

  /** HiGHS calls it now and then, and stops if the first int of the reply is not zero. */
  public interface Interrupt extends Callback {
    void invoke(
        int type,
        @Nullable Pointer text,
        @Nullable Pointer state,
        Pointer reply,
        @Nullable Pointer user);
  }

  private HighsLibrary() {}

  private static Optional<String> load() {
    try {
      String own = System.getProperty(PROPERTY, "");
      if (own.isEmpty()) {
        return loadBundled();
      }
      register(Path.of(own));
      return Optional.empty();
    } catch (IOException | LinkageError | RuntimeException e) {
      return Optional.of(
          String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceFirst("[.:]$", ""));
    }
  }

  private static Optional<String> loadBundled() throws IOException {
    String name =
        Platform.isWindows()
            ? "highs.dll"
            : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    try (InputStream in =
        HighsLibrary.class.getResourceAsStream(
            "/highs/ortools-" + Platform.RESOURCE_PREFIX + "/" + name)) {
      if (in == null) {
        return Optional.of("there is no build of it for " + Platform.RESOURCE_PREFIX);
      }
      // A folder of its own, which no other user can write to.
      Path folder = Files.createTempDirectory("flowgate-highs");
      Path file = folder.resolve(name);
      try {
        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        register(file);
      } finally {
        // Windows keeps a loaded library, and it is left to the cleaning of temporary files.
        if (file.toFile().delete()) {
          Files.delete(folder);
        }
      }
      return Optional.empty();
    }
  }

  private static void register(Path file) {
    FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
    Native.register(
        HighsLibrary.class,
        NativeLibrary.getInstance(
            file.toAbsolutePath().toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed)));
  }

  static native Pointer create();

  static native void destroy(Pointer highs);

  static native int setStringOptionValue(Pointer highs, String option, String value);

  static native int setCallback(Pointer highs, Interrupt callback, @Nullable Pointer user);

  static native int startCallback(Pointer highs, int type);

  static native int addCols(
      Pointer highs,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      int terms,
      int[] starts,
      int[] rows,
      double[] weights);

  static native int addRows(
      Pointer highs,
      int count,
      double[] lower,
      double[] upper,
      int terms,
      int[] starts,
      int[] columns,
      double[] weights);

  static native int changeColsBoundsBySet(
      Pointer highs, int count, int[] columns, double[] lower, double[] upper);

  static native int changeRowsBoundsBySet(
      Pointer highs, int count, int[] rows, double[] lower, double[] upper);

  static native int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

  static native int changeColsIntegralityBySet(
      Pointer highs, int count, int[] columns, int[] kinds);

  static native int clearIntegrality(Pointer highs);

  static native int clearSolver(Pointer highs);

  static native int changeObjectiveOffset(Pointer highs, double offset);

  static native int setSparseSolution(Pointer highs, int count, int[] columns, double[] values);

  static native int run(Pointer highs);

  static native int getModelStatus(Pointer highs);

  static native int getSolution(
      Pointer highs,
      double[] values,
      double[] reducedCosts,
      double[] activities,
      double[] multipliers);

  static native double getObjectiveValue(Pointer highs);

  static native int getIntInfoValue(Pointer highs, String name, int[] value);

  static native int getDoubleInfoValue(Pointer highs, String name, double[] value);
}
