package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.stockade.core.Minima;

/** Tunes the parameters of one family of rules, remembering the best that it has seen. */
final class Search {
  private static final double FIRST_RADIUS = 0.08;
  private static final double LAST_RADIUS = 2e-3;
  private static final double DISTINCT = 0.3;
  private static final int TRIALS_PER_PARAMETER = 40;

  /** A rule and the named values that were tuned to get it. */
  record Candidate(Rule rule, Map<String, Double> parameters) {}

  private final Pricer pricer;
  private final Function<double[], Candidate> family;
  private double leastCost = Double.POSITIVE_INFINITY;
  private double[] best = new double[0];

  /** The family's parameters should be scaled so that 1 is a large change. */
  Search(Pricer pricer, Function<double[], Candidate> family) {
    this.pricer = pricer;
    this.family = family;
  }

  /** Scans one parameter over its whole range, then refines each promising valley. */
  Candidate along(double low, double high, int steps) {
    DoubleUnaryOperator cost = x -> cost(new double[] {x});
    List<Minima.Point> scan = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double at = low + (high - low) * i / steps;
      scan.add(new Minima.Point(at, cost.applyAsDouble(at)));
    }
    Minima.valleys(cost, scan, 1e-3);
    return family.apply(best);
  }

  /** Prices every start, then descends from the best few that lie apart from each other. */
  Candidate from(List<double[]> starts, int descents) {
    double[] costs = starts.stream().mapToDouble(this::cost).toArray();
    List<double[]> chosen = new ArrayList<>();
    IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .map(starts::get)
        .forEachOrdered(
            start -> {
              if (chosen.size() < descents
                  && chosen.stream()
                      .allMatch(other -> MathArrays.distance(start, other) > DISTINCT)) {
                chosen.add(start);
              }
            });
    chosen.forEach(this::descend);
    return family.apply(best);
  }

  private void descend(double[] start) {
    int size = start.length;
    double[] low = Arrays.stream(start).map(x -> x - 2).toArray();
    double[] high = Arrays.stream(start).map(x -> x + 2).toArray();
    try {
      new BOBYQAOptimizer(2 * size + 1, FIRST_RADIUS, LAST_RADIUS)
          .optimize(
              new MaxEval(TRIALS_PER_PARAMETER * size),
              new ObjectiveFunction(this::cost),
              GoalType.MINIMIZE,
              new InitialGuess(start),
              new SimpleBounds(low, high));
    } catch (MathIllegalStateException outOfTrialsOrFlat) {
      // The best point so far is already recorded.
    }
  }

  private double cost(double[] parameters) {
    double cost = pricer.cost(family.apply(parameters).rule());
    if (cost < leastCost) {
      leastCost = cost;
      best = parameters.clone();
    }
    return cost;
  }
}
