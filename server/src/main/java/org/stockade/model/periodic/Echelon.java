package org.stockade.model.periodic;

import java.util.OptionalDouble;
import org.stockade.core.Deadline;
import org.stockade.core.Require;
import org.stockade.probability.Demand;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

/**
 * A retailer supplied by a distributor whose own supplier is unreliable (Wangwatcharakul 2009,
 * chapter 4). Costs are per unit per period. See docs/models/echelon.md.
 */
public record Echelon(
    Demand demand,
    double retailerHolding,
    double distributorHolding,
    double backorder,
    double reliability) {
  /** Table cells times demand values that one scan may take. */
  private static final double SCAN_BUDGET = 2e7;

  /** The true optimum, or one of the dissertation's two heuristics. */
  public enum Method {
    EXACT,
    REGRESSION,
    DECENTRALIZED
  }

  /** The two base stocks, and for a heuristic the penalty that it put on the distributor. */
  public record Levels(
      double retailer, double distributor, OptionalDouble impliedPenalty, long lot) {}

  /** The cost per period, and the chance that the retailer closes one with no backorder. */
  public record Outcome(double cost, double serviceLevel, long lot) {}

  public Echelon {
    Require.positive("retailer_holding_cost", retailerHolding);
    Require.positive("distributor_holding_cost", distributorHolding);
    Require.positive("backorder_cost", backorder);
    Require.check(
        backorder <= 1e8 * Math.min(retailerHolding, distributorHolding),
        "backorder_cost",
        backorder,
        "at most 1e8 times either holding cost");
    Require.chance("reliability", reliability);
  }

  public Levels levels(Method method) {
    return switch (method) {
      case EXACT -> optimum();
      case REGRESSION -> new EchelonHeuristics(this).regression();
      case DECENTRALIZED -> new EchelonHeuristics(this).decentralized();
    };
  }

  public Outcome at(double retailerLevel, double distributorLevel) {
    double reach =
        Require.notNegative("retailer_level", retailerLevel)
            + Require.notNegative("distributor_level", distributorLevel);
    TotalTable table =
        shortfall().tableTo(Math.max(distributorLevel, reach - demand.value(0)), TotalDemand.CELLS);
    return new Outcome(
        cost(table, demand, retailerLevel, distributorLevel),
        service(table, demand, retailerLevel, distributorLevel),
        table.period().coarseLot());
  }

  BaseStock distributor() {
    return new BaseStock(demand, PeriodicSupply.of(reliability));
  }

  private TotalDemand shortfall() {
    return distributor().shortfall();
  }

  /**
   * A unit at the distributor costs h2 P(X &lt;= S2) and saves at most b P(X &gt; S2), which bounds
   * S2. The best S1 only falls as S2 rises, so one walk finds them all.
   */
  private Levels optimum() {
    double fractile = backorder / (backorder + retailerHolding);
    double distributorFractile = backorder / (backorder + distributorHolding);
    double highest = Math.max(fractile, distributorFractile);
    TotalTable rough = shortfall().tableCovering(highest, 1 << 12);
    double spread = demand.largest() - demand.value(0);
    double reach = rough.fractile(highest) + 4.0 * rough.step() + spread;
    double span = reach - shortfall().least();
    double affordable =
        Math.max(SCAN_BUDGET / demand.size(), Math.sqrt(SCAN_BUDGET * span / Math.max(1, spread)));
    int cells = (int) Math.min(TotalDemand.CELLS, affordable);
    TotalTable table = shortfall().tableTo(reach + 4 * span / cells, cells);
    Demand lots = table.period();
    double step = table.step();
    double last = table.fractile(distributorFractile);
    double retailer = table.fractile(fractile) - table.start() + lots.largest();
    Levels best = new Levels(0, 0, OptionalDouble.empty(), 1);
    double leastCost = Double.POSITIVE_INFINITY;
    for (double level = table.start(); level <= Math.max(last, table.start()); level += step) {
      Deadline.check();
      while (retailer >= step
          && service(table, lots, retailer - step, level) >= fractile - TotalDemand.TIE) {
        retailer -= step;
      }
      double cost = cost(table, lots, retailer, level);
      if (cost < leastCost * (1 - 1e-13)) {
        leastCost = cost;
        best = new Levels(retailer, level, OptionalDouble.empty(), lots.coarseLot());
      }
    }
    return best;
  }

  /** P(B + d &lt;= S1), where the distributor owes B = (X - S2)+. */
  private static double service(
      TotalTable shortfall, Demand period, double retailer, double distributor) {
    double sum = 0;
    for (int i = 0; i < period.size() && period.value(i) <= retailer; i++) {
      sum += period.chance(i) * shortfall.atMost(distributor + retailer - period.value(i));
    }
    return Math.min(1, sum);
  }

  /** For k &gt;= 0, (k - B)+ = (S2 + k - X)+ - (S2 - X)+, so one table of X prices both sites. */
  private double cost(TotalTable shortfall, Demand period, double retailer, double distributor) {
    double upstream = shortfall.leftOver(distributor);
    double owed = shortfall.shortBy(distributor);
    double stock = 0;
    for (int i = 0; i < period.size() && period.value(i) <= retailer; i++) {
      stock +=
          period.chance(i)
              * (shortfall.leftOver(distributor + retailer - period.value(i)) - upstream);
    }
    double backorders = Math.max(0, owed + period.mean() - retailer + stock);
    return retailerHolding * stock
        + backorder * backorders
        + distributorHolding * (reliability * (distributor + owed) + (1 - reliability) * upstream);
  }
}
