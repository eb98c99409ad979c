package org.stockade.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.stockade.calc.Extension;
import org.stockade.workbook.Converter;
import org.stockade.workbook.Filler;
import org.stockade.workbook.Scratch;

/** What the server has for LibreOffice Calc: the extension, the templates, and conversion. */
final class CalcRoutes {
  private static final String TEMPLATE_ENDING = Converter.Program.CALC.suffix() + ".xlsx";

  /** Anyone may ask for these, so each is made only once. */
  private final Map<String, byte[]> made = new ConcurrentHashMap<>();

  private final Capacity conversions = new Capacity(4, Duration.ofSeconds(3));

  /** /stockade.oxt, or /templates/NAME-calc.xlsx. */
  Optional<byte[]> file(String path) {
    if (path.equals("/" + Extension.FILE_NAME)) {
      return Optional.of(made.computeIfAbsent(path, name -> Extension.bytes()));
    }
    if (!path.startsWith("/templates/") || !path.endsWith(TEMPLATE_ENDING)) {
      return Optional.empty();
    }
    return Site.resource(path.substring(1, path.length() - TEMPLATE_ENDING.length()) + ".xlsx")
        .map(template -> made.computeIfAbsent(path, name -> forCalc(template)));
  }

  /** POST /api/v1/convert/calc or /excel. */
  void convert(Exchange exchange) throws IOException {
    Converter.Program program = Converter.Program.named(exchange.path().replaceFirst(".*/", ""));
    try (Capacity.Slot slot = conversions.take(1);
        Scratch scratch = new Scratch()) {
      Filler.Source source = Upload.read(exchange, scratch).job().input();
      Path copy = scratch.file();
      List<String> notes = exchange.whileConnected(() -> convert(source, program, copy), () -> {});
      exchange.setHeader("Stockade-Notes", String.join(" ", notes));
      FillRoute.sendFile(exchange, Filler.withSuffix(source.name(), program.suffix()), copy);
    }
  }

  private static List<String> convert(Filler.Source source, Converter.Program program, Path copy) {
    try {
      return Converter.convert(source, program, copy);
    } catch (IOException e) {
      throw Upload.diskFull();
    }
  }

  private static byte[] forCalc(byte[] template) {
    try (Scratch scratch = new Scratch()) {
      Path copy = scratch.file();
      convert(
          Filler.Source.of(Files.write(scratch.file(), template)), Converter.Program.CALC, copy);
      return Files.readAllBytes(copy);
    } catch (IOException e) {
      throw Upload.diskFull();
    }
  }
}
