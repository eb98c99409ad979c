package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stockade.model.continuous.Item;
import org.stockade.probability.Season;

/** Prices rules on one lot size, starting each from where the last one settled. */
final class Pricer {
  private static final double EXACT = 1e-9;
  private static final double SEARCHING = 3e-7;
  private static final double ORDERING_ERROR = 0.003;

  private final SeasonalItem seasonal;
  private final Horizon horizon;
  private final long lot;
  private final double tolerance;
  private double[] settled = new double[0];
  private int settledLevels;

  private Pricer(SeasonalItem seasonal, Horizon horizon, long lot, double tolerance) {
    this.seasonal = seasonal;
    this.horizon = horizon;
    this.lot = lot;
    this.tolerance = tolerance;
  }

  static Pricer exact(SeasonalItem seasonal, Horizon horizon, long lot) {
    return new Pricer(seasonal, horizon, lot, EXACT);
  }

  static Pricer forSearch(SeasonalItem seasonal, Horizon horizon, long lot) {
    return new Pricer(seasonal, horizon, lot, SEARCHING);
  }

  /** The annual cost in single units, with the lot on which it was found. */
  static Seasonal.Cost price(SeasonalItem seasonal, Rule rule, Horizon horizon) {
    long lot = lotFor(seasonal, rule);
    double cost = exact(seasonal, horizon, lot).cost(rule);
    return new Seasonal.Cost(
        lot == 1
            ? cost
            : Resolution.toUnits(lot, cost, exact(seasonal, horizon, 2 * lot).cost(rule)),
        lot);
  }

  /** A lot too coarse to tell the two levels apart would miscount the orders. */
  static long lotFor(SeasonalItem seasonal, Rule rule) {
    Item item = seasonal.item();
    double highest = rule.highest();
    long lot = Resolution.PRICING.lot(item, highest);
    while (lot > 1
        && miscountedOrders(seasonal, rule, lot) * item.orderCost()
            > ORDERING_ERROR * item.holdingCost() * highest) {
      lot = lot * 2 / 3;
    }
    return lot;
  }

  private static double miscountedOrders(SeasonalItem seasonal, Rule rule, long lot) {
    return rule.probes()
        .map(
            time -> {
              Levels levels = rule.at(time);
              double gap = Math.max(1, levels.orderUpTo() - levels.reorderPoint());
              double orders = seasonal.item().annualDemand() * seasonal.demand().at(time) / gap;
              return levels.reorderPoint() <= -1 ? 0 : orders * Math.min(1, lot / gap * lot / gap);
            })
        .average()
        .orElseThrow();
  }

  long lot() {
    return lot;
  }

  double cost(Rule rule) {
    StockChain chain = new StockChain(seasonal, rule, lot, false);
    if (horizon == Horizon.LONG_RUN) {
      return chain.cost(chain.run(settle(chain), (step, state) -> {}));
    }
    double[] chances = chain.afterYear(settle(new StockChain(seasonal, rule, lot, true)));
    double[] second = chain.run(chances, (step, state) -> {});
    double[] third = chain.run(Arrays.copyOf(second, chain.states), (step, state) -> {});
    return (chain.cost(second) + chain.cost(third)) / 2;
  }

  /** Long-run averages over each of the year's equal parts. */
  List<Seasonal.Snapshot> profile(Rule rule, int parts) {
    List<Double> jumps = new ArrayList<>(rule.jumps());
    jumps.addAll(Rule.partStarts(parts));
    StockChain chain = new StockChain(seasonal, new Rule(rule.levels(), jumps), lot, false);
    double[][] totals = new double[parts + 1][StockChain.TOTALS];
    chain.run(
        settle(chain),
        (step, state) ->
            System.arraycopy(
                state,
                chain.states,
                totals[Season.partAt(step.middle(), parts) + 1],
                0,
                StockChain.TOTALS));
    List<Seasonal.Snapshot> profile = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      double[] before = totals[part];
      double[] after = totals[part + 1];
      IntToDoubleFunction rate = total -> Math.max(0, (after[total] - before[total]) * parts);
      double empty = Math.min(1, rate.applyAsDouble(StockChain.EMPTY));
      // A lot on the shelf stands for one that is on average half used.
      double stock = rate.applyAsDouble(StockChain.STOCK) * lot - (1 - empty) * (lot - 1) / 2;
      profile.add(new Seasonal.Snapshot(stock, empty, rate.applyAsDouble(StockChain.ORDERS), lot));
    }
    return profile;
  }

  private double[] settle(StockChain chain) {
    double[] start = settledLevels == 0 ? chain.evenStart() : new double[chain.states];
    for (int i = 0; i < settled.length; i++) {
      start[i / settledLevels * chain.levels + Math.min(i % settledLevels, chain.levels - 1)] +=
          settled[i];
    }
    // A slow mover changes little in a year, so a small change proves less.
    double turns = Math.min(1, seasonal.item().annualDemand() / lot / chain.levels);
    settled = FixedPoint.of(chain::afterYear, start, Math.max(1e-14, tolerance * turns));
    settledLevels = chain.levels;
    return settled;
  }
}
