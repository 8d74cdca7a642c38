package org.flowgate.cli.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.model.file.CaseException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command of {@link Main}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main parent;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public final Integer call() throws BadInput, CaseException {
    new FileArguments(Objects.requireNonNull(spec)).requireHarmless();
    return run(Objects.requireNonNull(parent).terminal());
  }

  /** Knows the inputs on the command line. Only an output that is a case needs to ask it. */
  final OutputGuard guard() throws CaseException {
    return new FileArguments(Objects.requireNonNull(spec)).guard();
  }

  /** Returns the {@link Exit} status. */
  abstract int run(Terminal terminal) throws BadInput, CaseException;
}
