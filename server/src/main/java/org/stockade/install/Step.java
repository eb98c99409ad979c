package org.stockade.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.stockade.core.InputException;

/** One change to the computer. It can be shown without being carried out. */
sealed interface Step {
  /** In plain words. */
  String purpose();

  /** The command or the file. */
  String detail();

  void carryOut(Computer.Runner runner);

  record Run(String purpose, List<String> command, String cure) implements Step {
    Run(String purpose, List<String> command) {
      this(purpose, command, "Try again and agree to the system's question");
    }

    @Override
    public String detail() {
      return command.stream()
          .map(word -> word.contains(" ") ? '"' + word + '"' : word)
          .collect(Collectors.joining(" "));
    }

    @Override
    public void carryOut(Computer.Runner runner) {
      Computer.Result result = runner.run(command);
      if (result.exitCode() != 0) {
        throw new InputException(
            "Could not "
                + purpose
                + ": "
                + result.output().strip().replaceAll("\\s+", " ")
                + ". "
                + cure
                + ", or ask your IT department to run: "
                + detail());
      }
    }
  }

  /** The content is made only if the step is carried out. */
  record Write(String purpose, Path file, Supplier<byte[]> content) implements Step {
    Write(String purpose, Path file, String text) {
      this(purpose, file, () -> text.getBytes(UTF_8));
    }

    @Override
    public String detail() {
      return "write " + file;
    }

    @Override
    public void carryOut(Computer.Runner runner) {
      try {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, content.get());
      } catch (IOException e) {
        throw new InputException(
            "Could not "
                + purpose
                + ": "
                + file
                + " cannot be written. Allow access to that folder, and try again");
      }
    }
  }

  record Delete(String purpose, Path file) implements Step {
    @Override
    public String detail() {
      return "delete " + file;
    }

    @Override
    public void carryOut(Computer.Runner runner) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new InputException("Could not " + purpose + ": delete " + file + " yourself");
      }
    }
  }
}
