package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stockade.core.Deadline;
import org.stockade.model.continuous.Item;

/**
 * The forward equations of stock, in lots, and supplier phase under one rule. A state vector holds
 * the chance of each level for each phase, followed by running totals.
 */
final class StockChain {
  static final int STOCK = 0;
  static final int EMPTY = 1;
  static final int LOST = 2;
  static final int ORDERS = 3;
  static final int TOTALS = 4;

  /** Demand in lots a year, the risk multiplier, and the levels in lots. */
  record Moment(double demand, double risk, Levels levels) {}

  private record Stage(TimeGrid.Step step, Moment first, Moment middle, Moment last) {}

  final int levels;
  final int states;
  private final SeasonalItem seasonal;
  private final SupplierPhases phases;
  private final DoubleFunction<Moment> moments;
  private final double lot;
  private final List<Stage> stages = new ArrayList<>();
  private final RungeKutta<Moment> stepper;

  /** With {@code frozen}, the rates and levels of the year's first instant hold throughout. */
  StockChain(SeasonalItem seasonal, Rule rule, double lot, boolean frozen) {
    this.seasonal = seasonal;
    this.lot = lot;
    phases = new SupplierPhases(seasonal.item().supply());
    levels = (int) Math.min(1e7, rule.highest() * 1.001 / lot) + 3;
    states = levels * phases.count;
    double lotsPerYear = seasonal.item().annualDemand() / lot;
    moments =
        any -> {
          double time = frozen ? 1e-10 : any;
          return new Moment(
              lotsPerYear * seasonal.demand().at(time),
              seasonal.risk().at(time),
              rule.at(time).inLots(lot));
        };
    List<Double> jumps = new ArrayList<>(seasonal.jumps());
    jumps.addAll(rule.jumps());
    DoubleUnaryOperator fastest =
        time -> moments.apply(time).demand() + phases.fastest(moments.apply(time).risk());
    for (TimeGrid.Step step : TimeGrid.of(jumps, fastest, states)) {
      stages.add(new Stage(step, at(step.early()), at(step.middle()), at(step.late())));
    }
    stepper = new RungeKutta<>(states + TOTALS, this::slope);
  }

  Moment at(double time) {
    return moments.apply(time);
  }

  /** The supplier up, and the stock spread evenly below the order-up-to level. */
  double[] evenStart() {
    Levels first = at(1e-10).levels();
    int top = (int) Math.min(levels - 1, first.orderUpTo());
    int bottom = (int) Math.max(0, Math.min(top, first.reorderPoint() + 1));
    double[] chances = new double[states];
    Arrays.fill(chances, bottom, top + 1, 1.0 / (top - bottom + 1));
    return chances;
  }

  /** The chances a year later. */
  double[] afterYear(double[] chances) {
    return Arrays.copyOf(run(chances, (step, state) -> {}), states);
  }

  /** Runs a year, showing the state vector after each step. */
  double[] run(double[] chances, BiConsumer<TimeGrid.Step, double[]> observer) {
    double[] state = Arrays.copyOf(chances, states + TOTALS);
    for (int i = 0; i < stages.size(); i++) {
      if (i % 64 == 0) {
        Deadline.check();
      }
      Stage stage = stages.get(i);
      stepper.step(state, stage.step().length(), stage.first(), stage.middle(), stage.last());
      observer.accept(stage.step(), state);
    }
    return state;
  }

  /** The cost of the running totals in a state vector. */
  double cost(double[] state) {
    Item item = seasonal.item();
    return lot
            * (item.holdingCost() * state[states + STOCK]
                + item.shortageCost() * state[states + LOST])
        + item.orderCost() * state[states + ORDERS];
  }

  void slope(Moment now, double[] state, double[] into) {
    double demand = now.demand();
    double stock = 0;
    double empty = 0;
    double orders = 0;
    for (int phase = 0; phase < phases.count; phase++) {
      int base = phase * levels;
      int top = base + levels - 1;
      double leaving = demand + phases.leaving(phase, now.risk());
      double atOrAbove = state[top];
      into[top] = -leaving * state[top];
      for (int i = top - 1; i >= base; i--) {
        into[i] = demand * state[i + 1] - leaving * state[i];
        stock += atOrAbove;
        atOrAbove += state[i];
      }
      into[base] += demand * state[base];
      empty += state[base];
      if (phase < phases.up) {
        orders += divert(now.levels(), demand, state, base + 1, state[base], into, base);
      }
    }
    for (SupplierPhases.Move move : phases.moves) {
      double rate = phases.rate(move, now.risk());
      int from = move.from() * levels;
      int to = move.to() * levels;
      for (int y = 0; y < levels; y++) {
        into[to + y] += rate * state[from + y];
      }
      if (phases.isRepair(move)) {
        orders += divert(now.levels(), rate, state, from, 0, into, to);
      }
    }
    into[states + STOCK] = stock;
    into[states + EMPTY] = empty;
    into[states + LOST] = demand * empty;
    into[states + ORDERS] = orders;
  }

  /**
   * Redirects to the order-up-to level the flow that would arrive at or below the reorder point,
   * and returns it. {@code alsoAtZero} is the chance from which a lost demand arrives at zero.
   */
  private double divert(
      Levels rule,
      double rate,
      double[] state,
      int from,
      double alsoAtZero,
      double[] into,
      int to) {
    double upTo = Math.min(rule.orderUpTo(), levels - 2);
    double reach = Math.min(rule.reorderPoint(), upTo - 1) + 1;
    double moved = rate * Math.min(1, reach) * alsoAtZero;
    into[to] -= moved;
    int whole = (int) reach;
    for (int y = 0; y < whole; y++) {
      double flow = rate * state[from + y];
      into[to + y] -= flow;
      moved += flow;
    }
    double part = rate * (reach - whole) * state[from + whole];
    into[to + whole] -= part;
    moved += part;
    int below = (int) upTo;
    into[to + below] += moved * (below + 1 - upTo);
    into[to + below + 1] += moved * (upTo - below);
    return moved;
  }
}
