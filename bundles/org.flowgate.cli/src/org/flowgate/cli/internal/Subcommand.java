package org.flowgate.cli.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.file.CaseException;
import picocli.CommandLine.ParentCommand;

/** A command of {@link Main}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main parent;

  @Override
  public final Integer call() throws BadInput, CaseException {
    return run(Objects.requireNonNull(parent).terminal());
  }

  /** Returns the {@link Exit} status. */
  abstract int run(Terminal terminal) throws BadInput, CaseException;
}
