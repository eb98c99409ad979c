package org.stockade.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockade.core.Words;
import org.stockade.history.DemandSummary;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.PeriodicSupply;
import org.stockade.model.periodic.StockCosts;
import org.stockade.probability.Demands;
import org.stockade.probability.Periods;

/**
 * Fits each car part on 36 months, and replays its last 15 against seeded outages. See
 * docs/backtest.md.
 */
final class BaseStockBacktest {
  private static final int FITTED = 36;
  private static final int WARM_UP = 12;
  private static final int PATHS = 200;
  private static final double Z_95 = 1.6448536269514722;
  private static final StockCosts COSTS = new StockCosts(1, 19);

  private BaseStockBacktest() {}

  static void run(DemandFile file) {
    List<double[]> parts =
        file.rows().stream().filter(row -> Arrays.stream(row).noneMatch(Double::isNaN)).toList();
    System.out.printf(
        "%d parts with no blank month; mean demand %.3f when fitted, %.3f when replayed%n",
        parts.size(), meanOver(parts, 0, FITTED), meanOver(parts, FITTED, parts.get(0).length));
    for (PeriodicSupply supply :
        List.of(
            new PeriodicSupply(1, 1, 0),
            new PeriodicSupply(0.9, 0.5, 0),
            new PeriodicSupply(0.95, 0.2, 0))) {
      Map<String, ToDoubleFunction<double[]>> rules = new LinkedHashMap<>();
      rules.put("usual formula, rounded up", history -> Math.ceil(usual(history, supply)));
      rules.put("usual formula, to the nearest", history -> Math.rint(usual(history, supply)));
      rules.put(
          "BASESTOCK, history",
          history -> new BaseStock(Demands.history(history), supply).bestLevel(COSTS));
      rules.put(
          "BASESTOCK, mean and sd", history -> fromMoments(DemandSummary.of(history), supply));
      rules.forEach((name, rule) -> report(name, rule, parts, supply));
    }
  }

  private static double meanOver(List<double[]> parts, int from, int to) {
    return parts.stream()
        .flatMapToDouble(part -> Arrays.stream(part, from, to))
        .average()
        .orElseThrow();
  }

  /** The formula is given the true mean and variance of the periods that an order must cover. */
  private static double usual(double[] history, PeriodicSupply supply) {
    DemandSummary demand = DemandSummary.of(history);
    Periods lead = new BaseStock(Demands.constant(1), supply).shortfall().periods();
    return lead.mean() * demand.mean()
        + Z_95
            * Math.sqrt(
                lead.mean() * Math.pow(demand.sd().orElseThrow(), 2)
                    + Math.pow(demand.mean(), 2) * lead.centralMoment(2));
  }

  private static double fromMoments(DemandSummary demand, PeriodicSupply supply) {
    return demand.mean() == 0
        ? 0
        : new BaseStock(Demands.fit(demand.mean(), demand.sd().orElseThrow()), supply)
            .bestLevel(COSTS);
  }

  /** Every rule meets the same outages, since a part's seed is its place in the file. */
  private static void report(
      String name, ToDoubleFunction<double[]> rule, List<double[]> parts, PeriodicSupply supply) {
    DoubleSummaryStatistics cost = new DoubleSummaryStatistics();
    double levels = 0;
    double inStock = 0;
    double met = 0;
    double wanted = 0;
    for (int part = 0; part < parts.size(); part++) {
      double[] demand = parts.get(part);
      double level = rule.applyAsDouble(Arrays.copyOf(demand, FITTED));
      RandomGenerator random = new SplittableRandom(part);
      levels += level;
      for (int path = 0; path < PATHS; path++) {
        double net = level;
        boolean ships = true;
        for (int month = FITTED - WARM_UP; month < demand.length; month++) {
          ships = random.nextDouble() < (ships ? supply.reliability() : supply.recovery());
          double opening = ships ? level : net;
          net = opening - demand[month];
          if (month >= FITTED) {
            cost.accept(Math.max(COSTS.holding() * net, -COSTS.backorder() * net));
            inStock += net >= 0 ? 1 : 0;
            met += Math.min(demand[month], Math.max(0, opening));
            wanted += demand[month];
          }
        }
      }
    }
    System.out.printf(
        "| %s, %s | %s | %.2f | %.2f | %.1f%% | %.1f%% |%n",
        Words.number(supply.reliability()),
        Words.number(supply.recovery()),
        name,
        levels / parts.size(),
        cost.getAverage(),
        100 * inStock / cost.getCount(),
        100 * met / wanted);
  }
}
