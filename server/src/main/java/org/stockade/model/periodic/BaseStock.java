package org.stockade.model.periodic;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.stockade.core.Require;
import org.stockade.probability.Demand;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

/**
 * Ordering up to one level each period from an unreliable supplier (Wangwatcharakul 2009). See
 * docs/models/base-stock.md.
 */
public record BaseStock(Demand demand, PeriodicSupply supply) {
  /** What a service target counts. */
  public enum Measure {
    /** The chance of closing a period with no backorder. */
    IN_STOCK,
    /** The share of demand met from stock at once. */
    FILL_RATE
  }

  /**
   * A level in the long run. Stock and backorders are units at the close of a period.
   *
   * @param lot the units per step of the calculation; 1 unless demand was too large for that
   */
  public record Outcome(
      double level,
      double safetyStock,
      double stock,
      double backorders,
      double serviceLevel,
      double fillRate,
      long lot) {
    public double cost(StockCosts costs) {
      return costs.holding() * stock + costs.backorder() * backorders;
    }
  }

  public double bestLevel(StockCosts costs) {
    return levelFor(costs.fractile(), Measure.IN_STOCK);
  }

  /** The least level that meets the target. */
  public double levelFor(double target, Measure measure) {
    Require.target("target", target);
    TotalTable table = shortfall().tableCovering(target, TotalDemand.CELLS);
    double enough = table.fractile(target);
    if (measure == Measure.IN_STOCK) {
      return enough;
    }
    while (true) {
      DoubleUnaryOperator fillRate = fillRates(table, enough, TotalDemand.CELLS);
      if (fillRate.applyAsDouble(enough) >= target - TotalDemand.TIE) {
        return leastMeeting(fillRate, target, enough);
      }
      enough = Math.ceil(1.25 * enough + 1);
      table = shortfall().tableTo(enough, TotalDemand.CELLS);
    }
  }

  public Outcome at(double level) {
    TotalTable table = shortfall().tableTo(Require.notNegative("level", level), TotalDemand.CELLS);
    double fillRate = fillRates(table, level, TotalDemand.CELLS).applyAsDouble(level);
    return new Outcome(
        level,
        level - shortfall().mean(),
        table.leftOver(level),
        table.shortBy(level),
        table.atMost(level),
        fillRate,
        table.period().coarseLot());
  }

  public double cost(double level, StockCosts costs) {
    return costs.at(
        shortfall().tableTo(Require.notNegative("level", level), TotalDemand.CELLS), level);
  }

  /** The least cost over that with a supplier that never fails, less 1; empty if that is zero. */
  public OptionalDouble costOfUnreliability(double leastCost, StockCosts costs) {
    double base = costIfReliable(costs);
    return base > 0 ? OptionalDouble.of(leastCost / base - 1) : OptionalDouble.empty();
  }

  /** The least cost per period with a supplier that never fails. */
  public double costIfReliable(StockCosts costs) {
    BaseStock perfect = new BaseStock(demand, new PeriodicSupply(1, 1, supply.transitPeriods()));
    return perfect.cost(perfect.bestLevel(costs), costs);
  }

  /** X: how far the stock is below the level at the close of a period. */
  public TotalDemand shortfall() {
    return new TotalDemand(demand, supply.exposure(1));
  }

  /** Demand met at once is the stock before it less the stock after it. */
  DoubleUnaryOperator fillRates(TotalTable closing, double reach, int cells) {
    if (demand.mean() == 0) {
      return level -> 1;
    }
    TotalTable opening = new TotalDemand(demand, supply.exposure(0)).tableTo(reach, cells);
    return level ->
        Math.max(
            0, Math.min(1, 1 - (closing.shortBy(level) - opening.shortBy(level)) / demand.mean()));
  }

  /** The least whole level, up to {@code enough}, at which a rising measure meets the target. */
  static double leastMeeting(DoubleUnaryOperator measure, double target, double enough) {
    double tooFew = -1;
    while (enough - tooFew > 1) {
      double middle = Math.floor((tooFew + enough) / 2);
      if (measure.applyAsDouble(middle) >= target - TotalDemand.TIE) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }
}
