package org.stockade.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockade.calc.Extension;
import org.stockade.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write the extension for LibreOffice Calc, to add by hand or to hand out.")
final class ExtensionCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Where to write. Default: " + Extension.FILE_NAME + ".")
  private Path output = Path.of(Extension.FILE_NAME);

  @Override
  public Integer call() {
    if (!output.toString().endsWith(".oxt")) {
      throw new InputException("Cannot write " + output + ": end its name with .oxt");
    }
    try {
      Files.write(output, Extension.bytes());
    } catch (IOException e) {
      throw new InputException(
          "Cannot write " + output + ": check its folder, or choose another place with -o");
    }
    out().println("Wrote " + output);
    return 0;
  }
}
