package org.stockade.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockade.Fixtures;
import org.stockade.cli.BigSheet;
import org.stockade.cli.Jar;

/** Whole processes, from start to exit. The contenders take turns, so that drift hits all alike. */
record FillRuns(Path folder) {
  private static final int ROUNDS = 5;

  void measure() throws Exception {
    BigSheet.write(folder.resolve("100k.xlsx"), 100_000);
    BigSheet.writeUncertain(folder.resolve("uncertain.xlsx"), 100_000);
    BigSheet.write(folder.resolve("1m.xlsx"), 1_000_000);
    Files.copy(
        Fixtures.PROJECT.resolve("excel-templates/textbook-items.xlsx"),
        folder.resolve("sample.xlsx"));
    Map<String, ProcessBuilder> runs = new LinkedHashMap<>();
    runs.put("fill, the sample", new Jar(folder, "256m").command("fill", "sample.xlsx"));
    runs.put("fill, 100,000 rows, 256 MB", new Jar(folder, "256m").command("fill", "100k.xlsx"));
    runs.put(
        "fill, 100,000 reorder rows, 512 MB",
        new Jar(folder, "512m").command("fill", "uncertain.xlsx"));
    runs.put("streaming copy, 100,000 rows, 256 MB", baseline("stream", "256m"));
    runs.put("XSSFWorkbook, 100,000 rows, 6 GB", baseline("load", "6g"));
    runs.put("fill, 1,000,000 rows, 512 MB", new Jar(folder, "512m").command("fill", "1m.xlsx"));
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, ProcessBuilder> run : runs.entrySet()) {
        double seconds =
            Benchmarks.seconds(
                () ->
                    assertThat(Jar.finish(run.getValue().start()))
                        .matches(done -> done.exitCode() == 0));
        times.computeIfAbsent(run.getKey(), name -> new ArrayList<>()).add(seconds);
      }
    }
    times.forEach(
        (name, seconds) ->
            System.out.printf(
                "%-40s median %.2f s (%.2f to %.2f)%n",
                name,
                Benchmarks.median(seconds),
                Collections.min(seconds),
                Collections.max(seconds)));
  }

  private ProcessBuilder baseline(String kind, String heap) {
    return new ProcessBuilder(
            Jar.JAVA,
            "-Xmx" + heap,
            "-cp",
            System.getProperty("java.class.path"),
            Baselines.class.getName(),
            kind,
            "100k.xlsx",
            kind + ".xlsx")
        .directory(folder.toFile())
        .redirectErrorStream(true);
  }
}
