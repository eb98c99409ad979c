package org.stockade.install;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the system's programs, and reads what they print in the encoding that they use. */
record Programs(Computer.Kind kind) implements Computer.Runner {
  @Override
  public Computer.Result run(List<String> command) {
    return run(command, this::encoding);
  }

  private static Computer.Result run(List<String> command, Supplier<Charset> encoding) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      byte[] output = process.getInputStream().readAllBytes();
      return new Computer.Result(process.waitFor(), decode(output, encoding));
    } catch (IOException e) {
      return new Computer.Result(-1, command.get(0) + " could not be started");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Computer.Result(-1, "interrupted");
    }
  }

  /** The encoding is asked for only if it matters. Zeros are dropped, for programs in UTF-16. */
  static String decode(byte[] output, Supplier<Charset> encoding) {
    String ascii = new String(output, US_ASCII);
    return (ascii.indexOf('\uFFFD') < 0 ? ascii : new String(output, encoding.get()))
        .replace("\0", "");
  }

  /** On Windows, the console's code page, which is neither Java's default nor the system's. */
  private Charset encoding() {
    return kind == Computer.Kind.WINDOWS
        ? codePage(run(List.of("chcp.com"), () -> US_ASCII).output())
        : UTF_8;
  }

  /** From chcp's answer, in any language: "Aktive Codepage: 850." */
  static Charset codePage(String answer) {
    String number = answer.replaceAll("\\D", "");
    if (number.equals("65001")) {
      return UTF_8;
    }
    // Where Java knows both names, cp is IBM's variant.
    return Stream.of("ms" + number, "cp" + number)
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName)
        .orElse(Charset.defaultCharset());
  }
}
