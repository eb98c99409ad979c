package org.stockade.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.stockade.core.Require;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.PeriodicSupply;
import org.stockade.model.periodic.StockCosts;

/** Follows a base-stock policy period by period. It shares no formula with the model. */
public final class PeriodicSimulation {
  public static final int MOST_PERIODS = 2_000_000;

  /** The stock at the close of a period, negative when owed, and whether the supplier failed. */
  public record Close(double stock, boolean failed, double demand, double met) {}

  private final PeriodicSupply supply;
  private final RandomGenerator random;
  private final DoubleSupplier demand;
  private final double[] inTransit;
  private int period;
  private double net;
  private double owed;
  private boolean failed;

  public PeriodicSimulation(BaseStock model, double level, long seed) {
    supply = model.supply();
    random = new SplittableRandom(seed);
    demand = model.demand().sampler(random);
    inTransit = new double[supply.transitPeriods() + 1];
    net = Require.notNegative("level", level);
    // Forget the full shelf and the working supplier of the start.
    for (int i = 0; i < inTransit.length + 10 / supply.recovery(); i++) {
      next();
    }
  }

  public Close next() {
    failed = random.nextDouble() >= (failed ? supply.recovery() : supply.reliability());
    if (!failed) {
      inTransit[(period + supply.transitPeriods()) % inTransit.length] += owed;
      owed = 0;
    }
    int arriving = period++ % inTransit.length;
    net += inTransit[arriving];
    inTransit[arriving] = 0;
    double wanted = demand.getAsDouble();
    double met = Math.min(wanted, Math.max(0, net));
    net -= wanted;
    owed += wanted;
    return new Close(net, failed, wanted, met);
  }

  public Replay run(StockCosts costs, int periods) {
    double[] perPeriod = new double[(int) Require.whole("periods", periods, 2, MOST_PERIODS)];
    double wanted = 0;
    double met = 0;
    int periodsShort = 0;
    int streak = 0;
    int longest = 0;
    for (int i = 0; i < periods; i++) {
      Close close = next();
      perPeriod[i] =
          close.stock() >= 0 ? costs.holding() * close.stock() : -costs.backorder() * close.stock();
      wanted += close.demand();
      met += close.met();
      streak = close.stock() < 0 ? streak + 1 : 0;
      periodsShort += Math.min(1, streak);
      longest = Math.max(longest, streak);
    }
    return Replay.of(perPeriod, wanted > 0 ? met / wanted : 1, longest, periodsShort);
  }
}
