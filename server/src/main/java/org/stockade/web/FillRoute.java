package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.stockade.core.Words;
import org.stockade.table.FillOptions;
import org.stockade.table.Filling;
import org.stockade.table.Worklist;
import org.stockade.workbook.Filler;
import org.stockade.workbook.Scratch;

/** POST /api/v1/fill. The server keeps nothing, so progress, summary and files share one reply. */
final class FillRoute {
  private static final String EVENTS = "application/x-ndjson";
  private static final int CHUNK_BYTES = 3 << 16;
  private static final long HEAP_PER_FILL = 512L << 20;

  private record Stage(String stage, double fraction) {}

  private final Capacity uploads = new Capacity(16, Duration.ZERO);
  private final Capacity fills =
      new Capacity(
          (int)
              Math.max(
                  1,
                  Math.min(
                      Runtime.getRuntime().availableProcessors(),
                      Runtime.getRuntime().maxMemory() / HEAP_PER_FILL)),
          Duration.ofSeconds(3));

  void fill(Exchange exchange) throws IOException {
    try (Capacity.Slot place = uploads.take(1);
        Scratch scratch = new Scratch()) {
      Upload upload = Upload.read(exchange, scratch);
      Filler.Job job = upload.job();
      if (exchange.header("Accept").contains(EVENTS)) {
        sendEvents(exchange, upload, scratch);
        return;
      }
      Filler.Outcome outcome;
      try (Capacity.Slot slot = fills.take(1)) {
        outcome =
            exchange.whileConnected(
                () -> run(job, scratch, Filling.Progress.NONE, worklist -> {}), () -> {});
      }
      exchange.setHeader("Stockade-Exit-Code", Integer.toString(outcome.exitCode()));
      if (job.check()) {
        exchange.sendJson(200, describe(outcome));
      } else if (!outcome.writable()) {
        JsonObject body =
            new Refusal(
                    422,
                    Words.sentences(
                        "Nothing was filled.", String.join(" ", outcome.summary().questions())))
                .jsonObject();
        body.add("summary", Exchange.GSON.toJsonTree(outcome.summary()));
        exchange.sendJson(422, body);
      } else {
        sendFile(exchange, nameOf(job, ""), requireNonNull(outcome.files().get("")));
      }
    }
  }

  private void sendEvents(Exchange exchange, Upload upload, Scratch scratch) throws IOException {
    Filler.Job job = upload.job();
    // On disk, so that a slow client holds neither the fill's memory nor its slot.
    Path listings = scratch.file();
    Filler.Viewer viewer = worklist -> list(worklist, upload, listings);
    AtomicReference<Stage> stage = new AtomicReference<>(new Stage("Reading", 0));
    Capacity.Slot slot = fills.take(1);
    try (OutputStream out = exchange.open(200, EVENTS)) {
      Filler.Outcome outcome;
      try (slot) {
        outcome =
            exchange.whileConnected(
                () ->
                    run(
                        job,
                        scratch,
                        (name, fraction) -> stage.set(new Stage(name, fraction)),
                        viewer),
                () -> sendLine(out, requireNonNull(stage.get())));
      } catch (RuntimeException e) {
        // The status has gone, and a reply that merely ended would look like a stopped server.
        sendLine(out, Refusal.of(e).jsonObject());
        return;
      }
      sendLine(out, describe(outcome));
      if (Files.exists(listings)) {
        Files.copy(listings, out);
      }
      for (Map.Entry<String, Path> file : outcome.files().entrySet()) {
        try (InputStream in = Files.newInputStream(file.getValue())) {
          for (byte[] chunk = in.readNBytes(CHUNK_BYTES);
              chunk.length > 0;
              chunk = in.readNBytes(CHUNK_BYTES)) {
            sendLine(
                out,
                Map.of(
                    "file",
                    nameOf(job, file.getKey()),
                    "base64",
                    Base64.getEncoder().encodeToString(chunk)));
          }
        }
      }
      sendLine(out, Map.of("done", true));
    }
  }

  private static void list(Worklist worklist, Upload upload, Path target) throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(target), UTF_8))) {
      if (upload.explain().isPresent()) {
        new WorklistWriter(worklist, out).explain(upload.explain().getAsInt());
      } else if (upload.listings()) {
        new WorklistWriter(worklist, out).writeAll();
      }
    }
  }

  private static Filler.Outcome run(
      Filler.Job job, Scratch scratch, Filling.Progress progress, Filler.Viewer viewer) {
    try {
      return Filler.run(job, scratch, progress, viewer);
    } catch (IOException e) {
      throw Upload.diskFull();
    }
  }

  private static Map<String, Object> describe(Filler.Outcome outcome) {
    return Map.of(
        "summary",
        outcome.summary(),
        "exitCode",
        outcome.exitCode(),
        "inputs",
        FillOptions.inputNames());
  }

  private static String nameOf(Filler.Job job, String suffix) {
    return Filler.withSuffix(job.input().name(), "-filled" + suffix);
  }

  private static void sendLine(OutputStream out, Object event) {
    try {
      out.write((Exchange.GSON.toJson(event) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void sendFile(Exchange exchange, String name, Path file) throws IOException {
    exchange.setHeader(
        "Content-Disposition",
        "attachment; filename=\""
            + name.replaceAll("[^\\w.() -]", "_")
            + "\"; filename*=UTF-8''"
            + URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A"));
    exchange.setHeader("Content-Length", Long.toString(Files.size(file)));
    String type = Site.typeOf(name);
    try (OutputStream out =
        exchange.open(
            200,
            type.startsWith("application/vnd") || type.equals("text/csv")
                ? type
                : "application/octet-stream")) {
      Files.copy(file, out);
    }
  }
}
