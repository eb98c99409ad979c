package org.stockade.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command has: somewhere to write, and an exit code. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  /** Whether a person is watching. On Java 22 to 24 a redirected run may wrongly count too. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  static boolean onTerminal() {
    return System.console() != null;
  }

  final PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }
}
