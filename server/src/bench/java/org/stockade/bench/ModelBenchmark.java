package org.stockade.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.Supply;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.PeriodicSupply;
import org.stockade.model.periodic.StockCosts;
import org.stockade.probability.Demands;
import org.stockade.probability.PhaseType;

/** Each solve starts from its inputs, with no cache. The EOQD ones go round the textbook items. */
public class ModelBenchmark extends Timed {
  private final List<Item> items = Fixtures.textbookItems();
  private final List<Item> phased =
      items.stream().map(item -> item.withSupply(twoPhasesEach(item.supply()))).toList();
  private final StockCosts costs = new StockCosts(1, 20);
  private int next;

  private static Supply twoPhasesEach(Supply supply) {
    double outage = 365 / supply.recoveryRate();
    return new Supply.Unreliable(
        PhaseType.erlang(2, 365 / supply.failureRate()), PhaseType.fit(outage, 2 * outage));
  }

  /** The comparison is at equal accuracy: the reference cases' 1e-8 in cost. */
  @Setup
  public void checkBobyqa() {
    for (int i = 0; i < items.size(); i++) {
      double found = eoqdByBobyqa();
      Eoqd model = Eoqd.of(items.get(next));
      assertThat(found).isCloseTo(model.cost(model.optimum()).total(), withinPercentage(1e-6));
    }
  }

  @Benchmark
  public Policy eoqd() {
    return Eoqd.of(items.get(turn())).optimum();
  }

  /** From the same closed-form start, in variables scaled to it. */
  @Benchmark
  public double eoqdByBobyqa() {
    Eoqd model = Eoqd.of(items.get(turn()));
    Policy start = model.policy(Eoqd.Method.APPROX);
    double scale = start.quantity();
    return new BOBYQAOptimizer(5, 0.1, 3e-5)
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(x -> model.cost(new Policy(x[0] * scale, x[1] * scale)).total()),
            GoalType.MINIMIZE,
            new InitialGuess(new double[] {1, start.reorderPoint() / scale}),
            new SimpleBounds(new double[] {1e-4, 0}, new double[] {100, 100}))
        .getValue();
  }

  @Benchmark
  public Policy phaseType() {
    return Eoqd.of(phased.get(turn())).optimum();
  }

  @Benchmark
  public double baseStock() {
    return new BaseStock(Demands.poisson(20), PeriodicSupply.of(0.9)).bestLevel(costs);
  }

  @Benchmark
  public Cell echelon() {
    return Fixtures.eval("ECHELON_POLICY(10,1,0.5,20,0.85)");
  }

  @Benchmark
  public Cell millionBaseStock() {
    return Fixtures.eval("BASESTOCK_POLICY(1e6,1,20,0.9,2e5)");
  }

  @Benchmark
  public Cell millionLeadTime() {
    return Fixtures.eval("LTD_QUANTILE(1e6,{2,2,3,5,9},0.95,2e5)");
  }

  @Benchmark
  public Cell millionEchelon() {
    return Fixtures.eval("ECHELON_POLICY(1e6,1,0.5,20,0.85,2e5)");
  }

  @Benchmark
  public Cell millionPoissonEchelon() {
    return Fixtures.eval("ECHELON_POLICY(1e6,1,0.5,20,0.85)");
  }

  private int turn() {
    next = (next + 1) % items.size();
    return next;
  }
}
