package org.stockade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;
import org.stockade.table.PolicyTable;
import org.stockade.web.Evaluation;
import org.stockade.web.WebServer;
import org.stockade.workbook.Filler;

/**
 * Loads and compiles what a server's first requests need, on a thread of its own once the server
 * listens. It writes no file, and pauses while a real request is being answered.
 */
final class WarmUp {
  /** Enough for the compiler to start on the code that a sheet of formulas repeats. */
  private static final int REPEATS = 3000;

  /** For a browser that is already waiting for the page. */
  private static final Duration HEAD_START = Duration.ofMillis(250);

  private static final String EVERYDAY_TABLE =
      "POLICY_TABLE({\"SKU\",\"Demand per month\",\"Lead time (days)\",\"On"
          + " hand\";\"A\",250,30,90}, {\"order_cost\",300;\"holding_cost\",5;\"target\",0.95})";

  private WarmUp() {}

  /** {@code ownRequest} asks the server for something, which warms TLS and HTTP. */
  static void start(WebServer server, Runnable ownRequest) {
    Thread thread =
        new Thread(
            () -> {
              try {
                LockSupport.parkNanos(HEAD_START.toNanos());
                giveWay(server);
                ownRequest.run();
                calculate(() -> giveWay(server));
              } catch (IOException | RuntimeException | OutOfMemoryError ignored) {
                // A real request that meets the same trouble will report it.
              }
            },
            "stockade-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void giveWay(WebServer server) {
    while (server.isBusy()) {
      LockSupport.parkNanos(HEAD_START.toNanos());
    }
  }

  /** The likeliest work comes first. */
  static List<Cell> calculate(Runnable beforeEachStep) throws IOException {
    Catalogue catalogue = PolicyTable.catalogue();
    List<Cell> answers = new ArrayList<>();
    beforeEachStep.run();
    answers.addAll(request(catalogue, "REORDER_POINT", "30,60,300,5,0.95,120", 20));
    beforeEachStep.run();
    answers.add(catalogue.evaluate(Call.parse(EVERYDAY_TABLE)));
    beforeEachStep.run();
    Filler.prepare();
    for (SheetFunction function : catalogue.functions()) {
      if (!function.traits().contains(SheetFunction.Trait.SLOW)) {
        beforeEachStep.run();
        answers.add(catalogue.evaluate(Call.parse(function.example())));
      }
    }
    beforeEachStep.run();
    answers.addAll(request(catalogue, "EOQD_Q", "300,5,50,182.5,18.25", REPEATS));
    return answers;
  }

  /** Each call has another demand, since equal ones are solved once. */
  private static List<Cell> request(Catalogue catalogue, String function, String rest, int calls)
      throws IOException {
    String json =
        IntStream.range(250, 250 + calls)
            .mapToObj(
                demand ->
                    "{\"function\":\"" + function + "\",\"args\":[" + demand + "," + rest + "]}")
            .collect(joining(",", "{\"calls\":[", "]}"));
    List<Cell> answers =
        new Evaluation(catalogue, new ByteArrayInputStream(json.getBytes(UTF_8))).solve();
    Evaluation.write(answers, Writer.nullWriter());
    return answers;
  }
}
