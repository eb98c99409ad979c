package org.stockade.model.periodic;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.stockade.probability.Demand;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

/**
 * The two decentralised methods of Wangwatcharakul (2009, chapter 4, section 3). Each site solves
 * its own base-stock problem, and the retailer takes the distributor's fill rate as reliability.
 */
final class EchelonHeuristics {
  private static final int SEARCH_CELLS = 1 << 11;
  private static final int TRIALS_PER_ROUND = 24;
  private static final double LEAST_FILL_RATE = 0.01;

  private final Echelon chain;
  private final BaseStock distributor;
  private final StockCosts retailerCosts;

  EchelonHeuristics(Echelon chain) {
    this.chain = chain;
    this.distributor = chain.distributor();
    this.retailerCosts = new StockCosts(chain.retailerHolding(), chain.backorder());
  }

  /**
   * The regression was fitted with a retailer holding cost of 1, so costs enter as ratios to it.
   */
  Echelon.Levels regression() {
    Demand demand = chain.demand();
    double unit = chain.retailerHolding();
    double sd = Math.sqrt(demand.variance());
    double variation = sd > 0 ? sd / demand.mean() : 0;
    double skewness = sd > 0 ? demand.centralMoment(3) / (sd * sd * sd) : 0;
    double root =
        5.3317
            + 0.05413 * chain.backorder() / unit
            - 3.5728 * chain.reliability()
            - 0.62088 * chain.distributorHolding() / unit
            - 1.72821 * variation
            - 0.76865 * skewness;
    double penalty = root > 0 ? unit * root * root : 0;
    double fractile = Math.min(1 - 1e-8, penalty / (penalty + chain.distributorHolding()));
    return levels(
        fractile > 0 ? distributor.levelFor(fractile, BaseStock.Measure.IN_STOCK) : 0, penalty);
  }

  /** Each penalty picks one distributor level, so the search runs over the levels. */
  Echelon.Levels decentralized() {
    double highest = 1 - 1e-7;
    TotalTable table = distributor.shortfall().tableCovering(highest, TotalDemand.CELLS);
    double low = table.start();
    double high = table.fractile(highest);
    DoubleUnaryOperator fillRate = distributor.fillRates(table, high, TotalDemand.CELLS);
    double best = high;
    double leastCost = Double.POSITIVE_INFINITY;
    double stride;
    do {
      stride =
          table.step() * Math.max(1, Math.floor((high - low) / table.step() / TRIALS_PER_ROUND));
      for (double level = low; level <= high; level += stride) {
        double cost =
            chain.distributorHolding() * table.leftOver(level)
                + retailerCost(fillRate.applyAsDouble(level));
        if (cost < leastCost) {
          leastCost = cost;
          best = level;
        }
      }
      low = Math.max(low, best - stride);
      high = Math.min(high, best + stride);
    } while (stride > table.step());
    double below = penaltyFor(table.atMost(best - table.step()));
    double penalty = table.atMost(best) < 1 ? (below + penaltyFor(table.atMost(best))) / 2 : below;
    return levels(best, penalty);
  }

  private double penaltyFor(double fractile) {
    return chain.distributorHolding() * fractile / (1 - fractile);
  }

  private double retailerCost(double fillRate) {
    if (fillRate < LEAST_FILL_RATE) {
      return Double.POSITIVE_INFINITY;
    }
    TotalTable table =
        retailer(fillRate).shortfall().tableCovering(retailerCosts.fractile(), SEARCH_CELLS);
    return retailerCosts.at(table, table.fractile(retailerCosts.fractile()));
  }

  private BaseStock retailer(double fillRate) {
    return new BaseStock(chain.demand(), PeriodicSupply.of(fillRate));
  }

  private Echelon.Levels levels(double distributorLevel, double penalty) {
    BaseStock.Outcome upstream = distributor.at(distributorLevel);
    double retailerLevel =
        upstream.fillRate() < LEAST_FILL_RATE
            ? bestRetailerLevel(distributorLevel)
            : retailer(upstream.fillRate()).bestLevel(retailerCosts);
    return new Echelon.Levels(
        retailerLevel, distributorLevel, OptionalDouble.of(penalty), upstream.lot());
  }

  /** A fill rate near 0 would stand for a supplier that never ships, so the true chain is used. */
  private double bestRetailerLevel(double distributorLevel) {
    double enough = distributor.bestLevel(retailerCosts) + chain.demand().largest();
    return BaseStock.leastMeeting(
        level -> chain.at(level, distributorLevel).serviceLevel(),
        retailerCosts.fractile(),
        enough);
  }
}
