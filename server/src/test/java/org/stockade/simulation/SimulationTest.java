package org.stockade.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.Fixtures.logUniform;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.stockade.model.continuous.AnnualCost;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.ReorderModel;
import org.stockade.model.continuous.StockLoss;
import org.stockade.model.continuous.Supply;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.Echelon;
import org.stockade.model.periodic.PeriodicSupply;
import org.stockade.model.periodic.StockCosts;
import org.stockade.model.seasonal.Horizon;
import org.stockade.model.seasonal.Levels;
import org.stockade.model.seasonal.Seasonal;
import org.stockade.model.seasonal.SeasonalItem;
import org.stockade.probability.Demand;
import org.stockade.probability.Demands;
import org.stockade.probability.PhaseType;
import org.stockade.probability.Season;

/** Each model against a simulation that shares no formula with it. */
class SimulationTest {
  private final RandomGenerator random = new SplittableRandom(4);

  private static void agrees(Replay replay, double cost, double fillRate) {
    assertThat(replay.standardError()).isLessThan(0.03 * cost);
    assertThat(replay.meanCost()).isCloseTo(cost, within(4 * replay.standardError()));
    assertThat(replay.fillRate()).isCloseTo(fillRate, within(0.01));
  }

  private Item item(Supply supply) {
    return new Item(
        logUniform(random, 100, 1e4),
        logUniform(random, 30, 500),
        logUniform(random, 0.5, 5),
        logUniform(random, 5, 60),
        supply);
  }

  private Policy nearOptimum(ReorderModel model) {
    return new Policy(
        model.optimum().quantity() * logUniform(random, 0.6, 1.6),
        model.optimum().reorderPoint() * random.nextDouble(1.5));
  }

  @Test
  void eoqdWithAnyDurationsAndLeadTime() {
    for (int i = 0; i < 24; i++) {
      double up = logUniform(random, 40, 500);
      double down = logUniform(random, 5, 60);
      Item item =
          item(
              i % 3 == 0
                  ? Supply.exponential(up, down)
                  : new Supply.Unreliable(
                      PhaseType.fit(up, up * logUniform(random, 0.3, 2)),
                      PhaseType.fit(down, down * logUniform(random, 0.3, 2))));
      Policy policy = nearOptimum(Eoqd.of(item));
      AnnualCost cost = Eoqd.of(item).cost(policy);
      agrees(
          ContinuousSimulation.run(item, policy, i % 2 * random.nextDouble(200), 30_000, i),
          cost.total(),
          cost.fillRate());
    }
  }

  @Test
  void stockLoss() {
    for (int i = 0; i < 16; i++) {
      StockLoss model =
          new StockLoss(
              item(Supply.exponential(logUniform(random, 30, 500), logUniform(random, 5, 90))),
              logUniform(random, 0.1, 6),
              random.nextDouble(4));
      Policy policy = nearOptimum(model);
      agrees(
          ContinuousSimulation.run(model, policy, 30_000, i),
          model.cost(policy).total(),
          model.cost(policy).fillRate());
    }
  }

  @Test
  void aReliableSupplierIsNeverShort() {
    Replay replay =
        ContinuousSimulation.run(
            new Item(3000, 300, 5, 50, Supply.reliable()), new Policy(600, 0), 20, 1000, 0);
    assertThat(replay.meanCost()).isCloseTo(3000, withinPercentage(0.05));
    assertThat(List.of(replay.longestStockout(), replay.shareShort())).containsOnly(0.0);
  }

  private Demand demand(int index) {
    double mean = logUniform(random, 2, 60);
    return List.of(
            Demands.poisson(mean),
            Demands.gamma(mean, mean / 2),
            Demands.lumpy(Math.ceil(mean), 0.3),
            Demands.uniform(0, Math.ceil(mean)))
        .get(index % 4);
  }

  @Test
  void baseStockWithTransitAndRecovery() {
    for (int i = 0; i < 20; i++) {
      BaseStock model =
          new BaseStock(
              demand(i),
              new PeriodicSupply(
                  random.nextDouble(0.6, 1), random.nextDouble(0.25, 1), random.nextInt(4)));
      StockCosts costs = new StockCosts(1, logUniform(random, 2, 30));
      BaseStock.Outcome outcome = model.at(model.bestLevel(costs));
      Replay replay = new PeriodicSimulation(model, outcome.level(), i).run(costs, 400_000);
      agrees(replay, outcome.cost(costs), outcome.fillRate());
      assertThat(1 - replay.shareShort()).isCloseTo(outcome.serviceLevel(), within(0.01));
    }
  }

  /**
   * The distributor ships what it can of last period's demand, and only then hears from its
   * supplier.
   */
  @Test
  void twoEchelons() {
    for (int i = 0; i < 12; i++) {
      Echelon chain =
          new Echelon(
              demand(i),
              1,
              random.nextDouble(0.1, 0.9),
              logUniform(random, 5, 40),
              random.nextDouble(0.6, 0.97));
      Echelon.Levels levels = chain.levels(List.of(Echelon.Method.values()).get(i % 3));
      DoubleSupplier demand = chain.demand().sampler(random);
      double retailer = levels.retailer();
      double onHand = levels.distributor();
      double owedToRetailer = 0;
      double owedBySupplier = 0;
      double lastDemand = 0;
      double[] costs = new double[400_000];
      int timesShort = 0;
      for (int period = 0; period < costs.length; period++) {
        owedToRetailer += lastDemand;
        owedBySupplier += lastDemand;
        double shipped = Math.min(onHand, owedToRetailer);
        owedToRetailer -= shipped;
        onHand -= shipped;
        if (random.nextDouble() < chain.reliability()) {
          onHand += owedBySupplier;
          owedBySupplier = 0;
        }
        lastDemand = demand.getAsDouble();
        retailer += shipped - lastDemand;
        costs[period] =
            Math.max(retailer, -chain.backorder() * retailer) + chain.distributorHolding() * onHand;
        timesShort += retailer < 0 ? 1 : 0;
      }
      Echelon.Outcome outcome = chain.at(levels.retailer(), levels.distributor());
      agrees(
          Replay.of(costs, 1 - (double) timesShort / costs.length, 0, 0),
          outcome.cost(),
          outcome.serviceLevel());
    }
  }

  /** Thinning: candidate events come at a rate above all the real ones together. */
  @Test
  void seasonalChain() {
    for (int i = 0; i < 6; i++) {
      boolean twoStage = i % 2 == 1;
      Item item =
          new Item(
              logUniform(random, 20, 80),
              logUniform(random, 3, 30),
              1,
              11,
              new Supply.Unreliable(
                  PhaseType.exponential(120), PhaseType.erlang(twoStage ? 2 : 1, 30)));
      Season risk = new Season.Weights(List.of(0.0, 1.0, 4.0, 1.0, 2.0));
      Season sales = new Season.Sine(random.nextDouble(), random.nextDouble());
      List<Levels> plan =
          List.of(
              new Levels(-1, 10),
              new Levels(random.nextDouble(8), 20.5),
              new Levels(3, 12),
              new Levels(0, 30));
      double repair = (twoStage ? 2 : 1) * 365 / 30.0;
      double bound = 2 * item.annualDemand() + repair;
      double[] costs = new double[20_000];
      double stock = 10;
      int stagesLeft = 0;
      for (double time = 0; time < costs.length - 1; ) {
        double wait = random.nextExponential() / bound;
        costs[(int) time] += stock * wait;
        time += wait;
        double draw = random.nextDouble(bound) - item.annualDemand() * sales.at(time);
        boolean mayOrder = false;
        if (draw < 0) {
          costs[(int) time] += stock == 0 ? item.shortageCost() : 0;
          stock = Math.max(0, stock - 1);
          mayOrder = stagesLeft == 0;
        } else if (stagesLeft > 0 && draw < repair) {
          mayOrder = --stagesLeft == 0;
        } else if (stagesLeft == 0 && draw < 365 / 120.0 * risk.at(time)) {
          stagesLeft = twoStage ? 2 : 1;
        }
        Levels levels = plan.get((int) (time % 1 * 4));
        if (mayOrder && stock <= Math.floor(levels.reorderPoint() + random.nextDouble())) {
          costs[(int) time] += item.orderCost();
          stock = Math.floor(levels.orderUpTo() + random.nextDouble());
        }
      }
      Replay replay = Replay.of(Arrays.copyOf(costs, costs.length - 1), 1, 0, 0);
      assertThat(replay.meanCost())
          .isCloseTo(
              new Seasonal(new SeasonalItem(item, risk, sales))
                  .cost(plan, Horizon.LONG_RUN)
                  .annual(),
              within(4 * replay.standardError()));
    }
  }
}
