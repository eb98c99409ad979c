package org.stockade.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimising compiler to the slow models during a fill of a few seconds, in which
 * it would take a whole core and finish too late to repay it. A jar cannot carry JVM flags, so this
 * uses a compiler directive (JEP 165).
 */
final class QuickCompiler {
  // A smaller file is done before this takes effect, and a larger one repays the compiler.
  private static final long FEWEST_BYTES = 500_000;
  private static final long MOST_BYTES = 15_000_000;
  private static final String DIRECTIVES =
      """
      [{match: "org/stockade/model/continuous/*.*", c2: {Exclude: true}},
       {match: ["org/stockade/model/*.*", "org/ejml/*.*"], c2: {Exclude: false}},
       {match: "*.*", c2: {Exclude: true}}]
      """;

  private QuickCompiler() {}

  /** It lasts until the process ends, so it is not for a server. */
  static void preferFor(File input) {
    long bytes = input.length();
    if (bytes >= FEWEST_BYTES && bytes <= MOST_BYTES) {
      Thread adding = new Thread(QuickCompiler::addDirectives);
      adding.setDaemon(true);
      adding.start();
    }
  }

  private static void addDirectives() {
    try {
      MBeanServer jvm = ManagementFactory.getPlatformMBeanServer();
      Path file = Files.createTempFile("stockade", ".json");
      file.toFile().deleteOnExit();
      try {
        Files.writeString(file, DIRECTIVES);
        jvm.invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "compilerDirectivesAdd",
            new Object[] {new String[] {file.toString()}},
            new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | JMRuntimeException | IllegalStateException ignored) {
      // On another JVM, or while exiting: the fill runs at its usual speed.
    }
  }
}
