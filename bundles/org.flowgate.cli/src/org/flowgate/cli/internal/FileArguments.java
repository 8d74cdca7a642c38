package org.flowgate.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.table.TableFolder;
import org.flowgate.study.store.StudyFolder;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The files on a command line, sorted into inputs and outputs, so that no command can forget to
 * guard one. {@code --output} and {@code --tables} are outputs. Any other argument with CASE or
 * FILE in its label is an input, and so is a study in a folder that a parameter names.
 */
final class FileArguments {
  private final String command;
  private final OutputGuard guard = new OutputGuard();
  private final List<Path> outputs = new ArrayList<>();
  private final List<Path> tableFolders = new ArrayList<>();

  FileArguments(CommandSpec spec) throws CaseException {
    command = spec.name();
    for (ArgSpec argument : spec.args()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      if (argument.isPositional()) {
        for (Path folder : existing(argument)) {
          addStudy(folder);
        }
      }
      if (name.equals("--output")) {
        outputs.addAll(paths(argument));
      } else if (name.equals("--tables")) {
        tableFolders.addAll(existing(argument));
      } else if (argument.paramLabel().contains("CASE")) {
        existing(argument).forEach(guard::readingCase);
      } else if (argument.paramLabel().contains("FILE")) {
        existing(argument).forEach(guard::reading);
      }
    }
  }

  private void addStudy(Path folder) throws CaseException {
    try {
      guard.readingStudy(new StudyFolder(folder).files());
    } catch (IOException e) {
      throw CaseException.unreadable(folder.toString(), e);
    }
  }

  OutputGuard guard() {
    return guard;
  }

  /** Refuses outputs that would destroy an input, or a file that the command did not write. */
  void requireHarmless() throws CaseException {
    for (Path output : outputs) {
      guard.check(output);
    }
    for (Path folder : tableFolders) {
      try {
        for (Path table : new TableFolder(folder, command).earlier()) {
          guard.check(table);
        }
      } catch (IOException e) {
        throw CaseException.unwritable(folder.toString(), e);
      }
      guard.check(folder);
    }
  }

  private static List<Path> existing(ArgSpec argument) {
    return paths(argument).stream().filter(Files::exists).toList();
  }

  private static List<Path> paths(ArgSpec argument) {
    List<Path> paths = new ArrayList<>();
    for (String value : argument.originalStringValues()) {
      try {
        paths.add(Path.of(value));
      } catch (InvalidPathException e) {
        // An option may take other words beside the name of a file.
        continue;
      }
    }
    return paths;
  }
}
