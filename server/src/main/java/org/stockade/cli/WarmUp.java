package org.stockade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;
import org.stockade.table.PolicyTable;
import org.stockade.web.Evaluation;
import org.stockade.workbook.Filler;

/**
 * Loads and compiles what a server's first requests need, on a thread of its own once the server
 * listens. It writes no file, and takes none of the places that requests wait for.
 */
final class WarmUp {
  /** Enough for the compiler to start on the code that a sheet of formulas repeats. */
  private static final int REPEATS = 3000;

  private static final String EVERYDAY_TABLE =
      "POLICY_TABLE({\"SKU\",\"Demand per month\",\"Lead time (days)\",\"On"
          + " hand\";\"A\",250,30,90}, {\"order_cost\",300;\"holding_cost\",5;\"target\",0.95})";

  private WarmUp() {}

  /** {@code ownRequest} asks the server for something, which warms TLS and HTTP. */
  static void start(Runnable ownRequest) {
    Thread thread =
        new Thread(
            () -> {
              try {
                ownRequest.run();
                calculate();
              } catch (IOException | RuntimeException | OutOfMemoryError ignored) {
                // A real request that meets the same trouble will report it.
              }
            },
            "stockade-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** The likeliest work comes first. Returns the answers, so that a test can see that they are. */
  static List<Cell> calculate() throws IOException {
    Catalogue catalogue = PolicyTable.catalogue();
    List<Cell> answers = new ArrayList<>();
    answers.addAll(request(catalogue, "REORDER_POINT", "30,60,300,5,0.95,120", 20));
    answers.add(catalogue.evaluate(Call.parse(EVERYDAY_TABLE)));
    Filler.prepare();
    for (SheetFunction function : catalogue.functions()) {
      if (!function.traits().contains(SheetFunction.Trait.SLOW)) {
        answers.add(catalogue.evaluate(Call.parse(function.example())));
      }
    }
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
