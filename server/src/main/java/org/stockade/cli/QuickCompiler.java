package org.stockade.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimising compiler to the slow models during a fill of a few seconds, in which
 * it would take a whole core and finish too late to repay it. A jar cannot carry JVM flags, so this
 * uses a compiler directive (JEP 165).
 */
final class QuickCompiler {
  /** A larger file repays the compiler. */
  private static final long MOST_BYTES = 15_000_000;

  private static final String DIRECTIVES =
      """
      [{match: ["org/stockade/model/continuous/*.*", "org/stockade/probability/PhaseType.*",
                "org/apache/commons/math3/analysis/*.*"], c2: {Exclude: true}},
       {match: ["org/stockade/model/*.*", "org/stockade/probability/*.*",
                "org/stockade/forecast/*.*", "org/stockade/replay/*.*",
                "org/stockade/simulation/*.*", "org/ejml/*.*", "org/apache/commons/math3/*.*",
                "org/apache/poi/ss/formula/*.*", "java/util/DualPivotQuicksort.*"], c2: {Exclude: false}},
       {match: "*.*", c2: {Exclude: true}}]
      """;

  private QuickCompiler() {}

  /** It lasts until the process ends, so it is not for a server. */
  static void preferFor(File input) {
    if (input.length() > MOST_BYTES) {
      return;
    }
    try {
      Path file = Files.createTempFile("stockade", ".json");
      try {
        // A command that is refused at once may end before this thread does.
        file.toFile().deleteOnExit();
        Files.writeString(file, DIRECTIVES);
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {"\"" + file + "\""}},
                new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException
        | JMException
        | JMRuntimeException
        | IllegalStateException
        | LinkageError ignored) {
      // On another JVM, or while exiting: the fill runs at its usual speed.
    }
  }
}
