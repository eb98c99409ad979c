package org.stockade.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.stockade.Fixtures;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.RandomItems;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.wholelist.ListGoal;
import org.stockade.model.wholelist.ListItem;
import org.stockade.model.wholelist.ListPlan;
import org.stockade.model.wholelist.WholeList;

/**
 * The everyday item. Each solve starts from its inputs, and each benchmark goes round its items.
 */
public class ReorderBenchmark extends Timed {
  private final List<Call> reference =
      Fixtures.resourceLines("reference/reorder.jsonl").stream()
          .map(line -> JsonParser.parseString(line).getAsJsonObject())
          .filter(row -> row.get("function").getAsString().equals("REORDER_POLICY"))
          .map(row -> row.getAsJsonArray("args").asList().stream().map(ReorderBenchmark::cell))
          .map(cells -> new Call("REORDER_POINT", cells.toList()))
          .toList();
  private final List<ListItem> ordinary = RandomItems.ordinary(10_000, 1);
  private final List<ReorderItem> extreme = RandomItems.extreme(1000, 1);
  private int next;

  private static Cell cell(JsonElement value) {
    if (value.isJsonNull()) {
      return Cell.BLANK;
    }
    return value.getAsJsonPrimitive().isNumber()
        ? Cell.of(value.getAsDouble())
        : Cell.of(value.getAsString());
  }

  /** Through the worksheet function, so reading the arguments counts too. */
  @Benchmark
  public Cell referenceItems() {
    return Fixtures.CATALOGUE.evaluate(reference.get(next++ % reference.size()));
  }

  @Benchmark
  public Performance spreadsAndOutages() {
    return Reorder.of(ordinary.get(next++ % ordinary.size()).item()).optimum();
  }

  /** Read the slowest solve from the row p1.00. */
  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  public Performance extremeItems() {
    return Reorder.of(extreme.get(next++ % extreme.size())).optimum();
  }

  /** In a cold JVM, with the frontier and one fill rate for all. Every item has its own floor. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @OutputTimeUnit(TimeUnit.SECONDS)
  @Fork(value = 3, jvmArgsAppend = "-Xmx512m")
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public ListPlan.OneRate budgetOverTenThousandItems() {
    WholeList list = WholeList.of(ordinary, WholeList.Weight.UNITS);
    double spend =
        ordinary.stream().mapToDouble(i -> i.unitCost() * i.item().demand().annual()).sum();
    ListPlan plan = list.plan(new ListGoal.StockBudget(spend / 5));
    if (plan.refusal().isPresent()) {
      throw new IllegalStateException(plan.refusal().get());
    }
    return list.oneFillRateForAll(plan.totals().fillRate());
  }
}
