package org.stockade.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.stockade.model.continuous.Supply;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.RandomItems;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.probability.Demands;
import org.stockade.simulation.ReorderSimulation.Close;
import org.stockade.simulation.ReorderSimulation.Outcome;

class ReorderSimulationTest {
  private static final double STANDARD_ERRORS = 4.5;
  private static final int RUNS = 30;

  @Test
  void theModelAgreesWithTheSimulation() {
    for (ReorderItem item : RandomItems.mixed(30, 21, 20, 1e5)) {
      Reorder model = Reorder.of(item);
      // Shortages must be common enough for a short run to see them.
      OrderRule best = model.optimum().rule();
      Performance want =
          model.serviceCurve(best).stream()
              .filter(p -> p.serviceLevel() > 0.6)
              .findFirst()
              .orElseThrow();
      List<Outcome> runs =
          LongStream.range(0, RUNS)
              .mapToObj(seed -> ReorderSimulation.run(item, want.rule(), 100, seed))
              .toList();
      agree(runs, run -> run.replay().meanCost(), want.annualCost(), item);
      agree(runs, run -> run.replay().fillRate(), want.fillRate(), item);
      agree(runs, Outcome::serviceLevel, want.serviceLevel(), item);
      agree(runs, Outcome::averageStock, want.averageStock(), item);
      agree(runs, Outcome::safetyStock, want.safetyStock(), item);
    }
  }

  private static <T> void agree(
      List<T> runs, ToDoubleFunction<T> figure, double want, ReorderItem item) {
    SummaryStatistics seen = new SummaryStatistics();
    runs.forEach(run -> seen.addValue(figure.applyAsDouble(run)));
    // What is rarer than one run in all may not be seen, and then shows no spread.
    double error =
        seen.getMax() == 0
            ? 1.0 / runs.size()
            : seen.getStandardDeviation() / Math.sqrt(runs.size());
    assertThat(seen.getMean())
        .as("%s", item)
        .isCloseTo(want, within(STANDARD_ERRORS * error + 1e-4 * Math.abs(want)));
  }

  /** Runs today's position down, once with an order placed today and once with a stop. */
  @Test
  void todaysRiskAndShortfallAgreeWithASimulation() {
    SplittableRandom random = new SplittableRandom(22);
    for (ReorderItem item : RandomItems.mixed(12, 22, 20, 20_000)) {
      DailyDemand demand = item.demand();
      double position =
          Math.rint(demand.mean() * (item.leadTime().meanDays() + random.nextDouble(3)));
      DoubleSupplier daily =
          (demand.dispersion() > 1
                  ? Demands.negativeBinomial(
                      demand.mean(), Math.sqrt(demand.mean() * demand.dispersion()))
                  : Demands.poisson(demand.mean() * demand.parts()))
              .sampler(random);
      LeadTimeDraws leadTimes = new LeadTimeDraws(item.leadTime(), random);
      List<double[]> runs =
          LongStream.range(1, 20_000)
              .mapToObj(
                  run -> {
                    long today = run * 100_000;
                    double left = position * demand.parts();
                    left -= total(daily, leadTimes.arrival(today) - today);
                    double running = Math.max(0, -left);
                    double stopped = Math.max(0, total(daily, 30) - left);
                    boolean out = total(daily, daysHeld(item.supply(), random)) > left;
                    return new double[] {out ? 1 : 0, (stopped - running) / demand.parts()};
                  })
              .toList();
      Reorder model = Reorder.of(item);
      agree(runs, run -> run[0], model.stockoutRisk(position), item);
      agree(runs, run -> run[1], model.shortIfSupplierStops(position, 30), item);
    }
  }

  private static double total(DoubleSupplier daily, long days) {
    return LongStream.range(0, days).mapToDouble(day -> daily.getAsDouble()).sum();
  }

  /** What is left of the outage, if any, on a day long after the supplier started. */
  private static long daysHeld(Supply supply, SplittableRandom random) {
    boolean down = true;
    double ends = -3000;
    while (ends <= 0) {
      down = !down;
      ends += Spell.draw(supply, down, random);
    }
    return down ? (long) Math.ceil(ends) : 0;
  }

  @Test
  void aPathOrdersWhatTheRuleSaysAtEachReview() {
    ReorderItem item =
        ReorderItem.of(DailyDemand.of(9, 12, 1), LeadTime.of(12, 4)).withReviewDays(7);
    OrderRule rule = new OrderRule(40, 150);
    List<Close> path = ReorderSimulation.path(item, rule, 700, 3);
    int review =
        path.stream().filter(close -> close.ordered() > 0).findFirst().orElseThrow().day() % 7;
    for (int i = 1; i < path.size(); i++) {
      Close close = path.get(i);
      assertThat(close.ordered())
          .isEqualTo(close.day() % 7 == review ? rule.orderNow(path.get(i - 1).position()) : 0);
    }
    assertThat(ReorderSimulation.path(item, rule, 700, 3)).isEqualTo(path);
  }
}
