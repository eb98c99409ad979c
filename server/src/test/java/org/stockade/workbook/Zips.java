package org.stockade.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A package as text by part name, read by the JDK and not by the code under test. */
public final class Zips {
  private Zips() {}

  public static Map<String, String> read(Path zip) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile in = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        parts.put(entry.getName(), new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1));
      }
    }
    return parts;
  }

  public static Path write(Map<String, String> parts, Path zip) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    return zip;
  }

  public static Path edit(Path zip, String part, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = read(zip);
    String before = parts.getOrDefault(part, "");
    parts.put(part, change.apply(before));
    assertThat(parts.get(part)).as("the edit of " + part).isNotEqualTo(before);
    return write(parts, zip);
  }
}
