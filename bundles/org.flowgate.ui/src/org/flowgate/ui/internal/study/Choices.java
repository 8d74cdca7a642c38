package org.flowgate.ui.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.plugins.Product;
import org.flowgate.study.profile.ProfileOptions;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.ui.internal.files.CaseOrigin;

/**
 * What the user has chosen for the study of a case. It is remembered between sittings, so that an
 * interrupted study is one click from being resumed.
 *
 * @param folder as typed
 * @param settings but for their windows, which are those of the time
 */
public record Choices(
    List<Path> profiles,
    String folder,
    Settings settings,
    ProfileOptions reading,
    TimeChoices time) {
  static Choices recall(CaseOrigin origin) {
    Properties stored = new Properties();
    String proposal = origin.proposal("") + "-study";
    try (InputStream in = Files.newInputStream(file(origin))) {
      stored.load(in);
      return new Choices(
          stored.getProperty("profiles", "").lines().map(Path::of).toList(),
          stored.getProperty("folder", proposal),
          new Settings(
              Boolean.parseBoolean(stored.getProperty("runDownToZero")),
              Boolean.parseBoolean(stored.getProperty("elementTables")),
              Boolean.parseBoolean(stored.getProperty("auditOutages"))),
          new ProfileOptions(
              DecimalMark.valueOf(stored.getProperty("decimalMark", "DETECTED")),
              stored.getProperty("timeColumns", "")),
          TimeChoices.recall(stored));
    } catch (IOException | IllegalArgumentException e) {
      return new Choices(
          List.of(), proposal, Settings.DEFAULT, ProfileOptions.DETECTED, TimeChoices.DEFAULT);
    }
  }

  void remember(CaseOrigin origin) {
    if (origin.kind() == CaseOrigin.Kind.NEW) {
      return;
    }
    Properties stored = new Properties();
    stored.setProperty(
        "profiles", profiles.stream().map(Path::toString).collect(Collectors.joining("\n")));
    stored.setProperty("folder", folder);
    stored.setProperty("runDownToZero", String.valueOf(settings.runDownToZero()));
    stored.setProperty("elementTables", String.valueOf(settings.elementTables()));
    stored.setProperty("auditOutages", String.valueOf(settings.auditOutages()));
    time.remember(stored);
    stored.setProperty("decimalMark", reading.decimalMark().name());
    stored.setProperty("timeColumns", reading.timeColumns());
    try {
      Files.createDirectories(file(origin).resolveSibling(""));
      SafeFiles.write(file(origin), out -> stored.store(out, origin.path().toString()));
    } catch (IOException e) {
      ILog.of(Choices.class).warn("Cannot store the choices of a study", e);
    }
  }

  /** Nothing if what is typed is no path. */
  Optional<StudyFolder> studyFolder() {
    try {
      return folder.isBlank()
          ? Optional.empty()
          : Optional.of(new StudyFolder(Path.of(folder.strip()).toAbsolutePath()));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Path file(CaseOrigin origin) {
    byte[] name = origin.path().toAbsolutePath().toString().getBytes(UTF_8);
    return Product.userHome()
        .resolve("studies")
        .resolve(UUID.nameUUIDFromBytes(name) + ".properties");
  }
}
