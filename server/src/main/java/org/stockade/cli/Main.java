package org.stockade.cli;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.install.Computer;
import org.stockade.workbook.Filler;
import picocli.CommandLine;

/** The entry point of the jar. */
@CommandLine.Command(
    name = "stockade",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "How much to order, and when, if suppliers can fail.")
public final class Main {
  /** Nothing was done, and the message says why. */
  static final int REFUSED = 2;

  private static final Map<String, Supplier<Object>> COMMANDS = commands();

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Stockade "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  private Main() {}

  public static void main(String[] args) {
    if (args.length > 1 && args[0].equals("fill")) {
      Thread ahead =
          new Thread(
              () -> {
                QuickCompiler.preferFor(new File(args[1]));
                Filler.prepare();
              });
      ahead.setDaemon(true);
      ahead.start();
    }
    tellPicocliTheEncodings(System.getProperties());
    // No option has these types, and picocli would load their classes at each start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    boolean opened = args.length == 0 && Computer.current().hasDesktop();
    System.exit(
        commandLine(opened ? "start" : args.length > 0 ? args[0] : "")
            .execute(opened ? new String[] {"start"} : args));
  }

  /**
   * Picocli reads sun.stdout.encoding, which Java 19 renamed. ASCII means that no locale is set,
   * and would print Jörg as J?rg.
   */
  static void tellPicocliTheEncodings(Properties system) {
    for (String name : List.of("stdout.encoding", "stderr.encoding")) {
      String encoding =
          system.getProperty(
              name, system.getProperty("sun." + name, system.getProperty("native.encoding", "")));
      system.setProperty(
          "sun." + name,
          Set.of("", "ANSI_X3.4-1968", "US-ASCII").contains(encoding) ? "UTF-8" : encoding);
    }
  }

  /** Reflecting on every command would slow each start, so only the one named is loaded. */
  static CommandLine commandLine(String first) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (name.equals(first) || !COMMANDS.containsKey(first)) {
            line.addSubcommand(name, command.get());
          }
        });
    return line.setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println(explain(failure));
              return REFUSED;
            });
  }

  static String explain(Exception failure) {
    if (failure instanceof InputException || failure instanceof Deadline.Stopped) {
      return failure.getMessage() + (String.valueOf(failure.getMessage()).endsWith(".") ? "" : ".");
    }
    if (failure instanceof IOException) {
      return "Cannot write the working files ("
          + failure.getMessage()
          + "). Make room on the disk that holds "
          + System.getProperty("java.io.tmpdir")
          + ". Nothing was written.";
    }
    return "Stockade failed ("
        + failure
        + "). Nothing was written. Please report this, with the input if you can.";
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("fill", FillCommand::new);
    commands.put("eval", EvalCommand::new);
    commands.put("start", StartCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("install", SetupCommands.Install::new);
    commands.put("uninstall", SetupCommands.Uninstall::new);
    commands.put("doctor", SetupCommands.Examine::new);
    commands.put("extension", ExtensionCommand::new);
    return commands;
  }
}
