package org.stockade.model.seasonal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.stockade.core.Deadline;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;

/**
 * The best rule of all, by integrating the value function backwards until the yearly gain is the
 * same in every state. The rule may look at the supplier's phase, so with phase-type times its gain
 * is a lower bound.
 */
final class ValueIteration {
  private static final double TOLERANCE = 2e-5;
  private static final double DAMPING = 0.65;

  /** The long-run annual cost, and the rule as seen from the first up phase. */
  record Optimum(double gain, Rule rule, long lot) {}

  private record Moment(double demand, double risk) {}

  private final SeasonalItem seasonal;
  private final SupplierPhases phases;
  private final long lot;
  private final int levels;
  private final double[] best;
  private final List<TimeGrid.Step> steps;
  private final List<Moment[]> moments;
  private final RungeKutta<Moment> stepper;
  private boolean ceilingBinds;

  private ValueIteration(SeasonalItem seasonal, long lot, double ceiling) {
    this.seasonal = seasonal;
    this.lot = lot;
    phases = new SupplierPhases(seasonal.item().supply());
    levels = (int) (ceiling / lot) + 4;
    best = new double[phases.up * levels];
    steps =
        TimeGrid.of(
            seasonal.jumps(),
            time -> at(time).demand() + phases.fastest(at(time).risk()),
            levels * phases.count);
    moments =
        steps.stream()
            .map(step -> new Moment[] {at(step.late()), at(step.middle()), at(step.early())})
            .toList();
    stepper = new RungeKutta<>(levels * phases.count, this::slope);
  }

  static Optimum solve(SeasonalItem seasonal) {
    Item item = seasonal.item();
    double typical = Eoqd.of(item).optimum().orderUpTo();
    // A rough solve finds the scale, since a season can move the levels far from the yearly ones.
    long roughLot = Math.max(1, Math.round(typical / 16));
    Optimum rough = solve(seasonal, roughLot, 3 * typical);
    double highest = Math.max(rough.rule().highest(), (double) roughLot);
    long lot = Resolution.PRICING.lot(item, highest);
    double ceiling = 1.2 * highest + 1.3 * ClosedForms.of(item).eoq().quantity();
    Optimum fine = lot == 1 && roughLot == 1 ? rough : solve(seasonal, lot, ceiling);
    if (lot == 1) {
      return fine;
    }
    return new Optimum(
        Resolution.toUnits(lot, fine.gain(), solve(seasonal, 2 * lot, ceiling).gain()),
        fine.rule(),
        lot);
  }

  /** Raises the ceiling until it does not bind. */
  static Optimum solve(SeasonalItem seasonal, long lot, double firstCeiling) {
    for (double ceiling = firstCeiling; ; ceiling = 1.5 * ceiling + lot) {
      ValueIteration iteration = new ValueIteration(seasonal, lot, ceiling);
      Optimum optimum = iteration.converge();
      if (!iteration.ceilingBinds) {
        return optimum;
      }
    }
  }

  private Moment at(double time) {
    return new Moment(
        seasonal.item().annualDemand() / lot * seasonal.demand().at(time),
        seasonal.risk().at(time));
  }

  private Optimum converge() {
    double[] value = new double[levels * phases.count];
    double lastSpread = Double.POSITIVE_INFINITY;
    while (true) {
      double[] earlier = yearBack(value, (step, state) -> {});
      DoubleSummaryStatistics gains =
          IntStream.range(0, value.length)
              .mapToDouble(i -> earlier[i] - value[i])
              .summaryStatistics();
      double spread = gains.getMax() - gains.getMin();
      // The second term ends the search where stocking nothing costs nothing.
      if (spread <= TOLERANCE * gains.getMax() + 1e-9 * seasonal.item().holdingCost() * lot) {
        return new Optimum(Math.max(0, (gains.getMin() + gains.getMax()) / 2), rule(earlier), lot);
      }
      // With about one order a year, full steps would swing between odd and even years.
      double weight = spread < 0.3 * lastSpread ? 1 : DAMPING;
      lastSpread = spread;
      for (int i = value.length - 1; i >= 0; i--) {
        value[i] += weight * (earlier[i] - earlier[0] - value[i]);
      }
    }
  }

  private double[] yearBack(double[] atYearEnd, BiConsumer<TimeGrid.Step, double[]> observer) {
    double[] value = atYearEnd.clone();
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (i % 64 == 0) {
        Deadline.check();
      }
      Moment[] moment = moments.get(i);
      stepper.step(value, steps.get(i).length(), moment[0], moment[1], moment[2]);
      observer.accept(steps.get(i), value);
    }
    return value;
  }

  private Rule rule(double[] atYearEnd) {
    NavigableMap<Double, Levels> changes = new TreeMap<>();
    yearBack(
        atYearEnd,
        (step, value) -> {
          Levels levels = levelsFrom(value, 0);
          for (int phase = 1; phase < phases.up; phase++) {
            levelsFrom(value, phase * this.levels);
          }
          Map.Entry<Double, Levels> later = changes.firstEntry();
          if (later != null && later.getValue().equals(levels)) {
            changes.pollFirstEntry();
          }
          changes.put(Math.max(0, step.start() - step.length() / 2), levels);
        });
    return Rule.changingAt(changes);
  }

  /**
   * The value is K-convex, so once it has risen by an order's cost above its least, no higher level
   * can be better. That is the test of the ceiling.
   */
  private Levels levelsFrom(double[] value, int base) {
    int upTo = 1;
    for (int y = 2; y < levels; y++) {
      upTo = value[base + y] < value[base + upTo] ? y : upTo;
    }
    double afterOrder = value[base + upTo] + seasonal.item().orderCost();
    ceilingBinds |= value[base + levels - 1] < afterOrder || upTo > 0.95 * (levels - 2);
    int reorder = upTo - 1;
    while (reorder >= 0 && value[base + reorder] <= afterOrder) {
      reorder--;
    }
    return new Levels(reorder < 0 ? -1 : (double) reorder * lot, (double) upTo * lot);
  }

  private void slope(Moment now, double[] value, double[] into) {
    Item item = seasonal.item();
    double orderCost = item.orderCost();
    double holding = item.holdingCost() * lot;
    double demand = now.demand();
    for (int phase = 0; phase < phases.count; phase++) {
      int base = phase * levels;
      if (phase < phases.up) {
        double afterOrder = Double.POSITIVE_INFINITY;
        for (int i = base + levels - 1; i >= base; i--) {
          double here = value[i];
          best[i] = here < afterOrder ? here : afterOrder;
          afterOrder = here + orderCost < afterOrder ? here + orderCost : afterOrder;
        }
      }
      double[] after = phase < phases.up ? best : value;
      double leaving = demand + phases.leaving(phase, now.risk());
      into[base] = demand * (item.shortageCost() * lot + after[base]) - leaving * value[base];
      double held = 0;
      for (int i = base + 1; i < base + levels; i++) {
        held += holding;
        into[i] = held + demand * after[i - 1] - leaving * value[i];
      }
    }
    for (SupplierPhases.Move move : phases.moves) {
      double rate = phases.rate(move, now.risk());
      double[] after = phases.isRepair(move) ? best : value;
      int from = move.from() * levels;
      int to = move.to() * levels;
      for (int y = 0; y < levels; y++) {
        into[from + y] += rate * after[to + y];
      }
    }
  }
}
