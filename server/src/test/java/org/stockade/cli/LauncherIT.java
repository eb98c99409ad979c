package org.stockade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  /** The place of a class file's version, and its value for Java 8. */
  private static final int VERSION = 7;

  private static final int JAVA_8 = 52;

  /** No old Java is at hand, so the program is made too new for this one. */
  @Test
  void aJavaThatIsTooOldSaysWhichIsNeeded(@TempDir Path folder) throws Exception {
    ProcessBuilder command = new Jar(folder, "64m").command("doctor");
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("stockade.jar"))) {
      assertThat((int) Files.readAllBytes(jar.getPath("org/stockade/cli/Launcher.class"))[VERSION])
          .isEqualTo(JAVA_8);
      Path main = jar.getPath("org/stockade/cli/Main.class");
      byte[] tooNew = Files.readAllBytes(main);
      tooNew[VERSION] = Byte.MAX_VALUE;
      Files.write(main, tooNew);
    }
    Jar.Run run = Jar.finish(command.start());
    assertThat(run.output()).startsWith("Stockade needs Java 17 or later, and this is Java");
    assertThat(run.exitCode()).isEqualTo(Main.REFUSED);
  }
}
