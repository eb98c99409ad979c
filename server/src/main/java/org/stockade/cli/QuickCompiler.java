package org.stockade.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Keeps HotSpot's optimising compiler to the slow models during a fill of a few seconds, in which
 * it would take a whole core and finish too late to repay it. A jar cannot carry JVM flags, so this
 * uses a compiler directive (JEP 165).
 */
final class QuickCompiler {
  /** A larger file repays the compiler. */
  private static final long MOST_BYTES = 15_000_000;

  private static final String INTERNAL = "com.sun.management.internal.";
  private static final String DIRECTIVES =
      """
      [{match: ["org/stockade/model/continuous/*.*", "org/stockade/probability/PhaseType.*",
                "org/apache/commons/math3/analysis/*.*"], c2: {Exclude: true}},
       {match: ["org/stockade/model/*.*", "org/stockade/probability/*.*",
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
        diagnosticCommand("Compiler.directives_add \"" + file + "\"");
      } finally {
        Files.delete(file);
      }
    } catch (IOException
        | ReflectiveOperationException
        | InaccessibleObjectException
        | IllegalStateException
        | LinkageError ignored) {
      // On another JVM, outside the jar or while exiting: the fill runs at its usual speed.
    }
  }

  /**
   * The public way to this is the platform MBean server, which takes a tenth of a second to start.
   * The jar's manifest opens the package instead.
   */
  private static void diagnosticCommand(String command) throws ReflectiveOperationException {
    // Loads the native library.
    Class.forName(INTERNAL + "PlatformMBeanProviderImpl");
    Class<?> commands = Class.forName(INTERNAL + "DiagnosticCommandImpl");
    Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
    Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
    instance.setAccessible(true);
    execute.setAccessible(true);
    Object bean = instance.invoke(null);
    if (bean != null) {
      execute.invoke(bean, command);
    }
  }
}
