package org.stockade.model.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Minima;
import org.stockade.probability.MatrixExponential;
import org.stockade.probability.PhaseType;

/**
 * Phase-type up and down times (Balcioglu and Gurler 2011). Near-regular uptimes give the cost
 * several valleys in the quantity, so the whole bracket is scanned.
 */
final class PhaseTypeEoqd extends Eoqd {
  private static final double TOLERANCE = 1e-7;

  private final PhaseType uptime;
  private final int up;
  private final int down;
  private final DMatrixRMaj generator;
  private final OutageWait wait;
  private final double fastestFailure;

  /** Chooses the reserve from the chances of each outage phase and the years that q lasts. */
  private interface ReserveRule {
    OutageWait.Reserve apply(double[] down, double lasts);
  }

  PhaseTypeEoqd(Item item, Supply.Unreliable supply) {
    super(item);
    uptime = supply.uptime();
    up = uptime.phases();
    down = supply.outage().phases();
    generator = new DMatrixRMaj(up + down, up + down);
    addBlock(uptime, 0, supply.outage(), up);
    addBlock(supply.outage(), up, uptime, 0);
    wait = new OutageWait(supply.outage());
    fastestFailure =
        Supply.DAYS_PER_YEAR
            * IntStream.range(0, up).mapToDouble(uptime::exitRate).max().orElseThrow();
  }

  private void addBlock(PhaseType own, int offset, PhaseType next, int nextOffset) {
    for (int i = 0; i < own.phases(); i++) {
      for (int j = 0; j < own.phases(); j++) {
        generator.set(offset + i, offset + j, own.rate(i, j) * Supply.DAYS_PER_YEAR);
      }
      double exit = own.exitRate(i) * Supply.DAYS_PER_YEAR;
      for (int j = 0; j < next.phases(); j++) {
        generator.set(offset + i, nextOffset + j, exit * next.startChance(j));
      }
    }
  }

  @Override
  public AnnualCost cost(Policy policy) {
    return cost(policy.quantity() / item.annualDemand(), fixed(policy.reorderPoint()));
  }

  @Override
  public double bestReorderPoint(double quantity) {
    double lasts = quantity / item.annualDemand();
    return best(downAtReorder(transition(lasts)), lasts).years() * item.annualDemand();
  }

  @Override
  public Policy optimum() {
    double quantity = search(this::best);
    return new Policy(quantity, bestReorderPoint(quantity));
  }

  @Override
  public double bestQuantity(double reorderPoint) {
    return search(fixed(reorderPoint));
  }

  @Override
  double longestWait() {
    return wait.longest();
  }

  /** The valleys come from regular uptimes, and regularity takes phases. */
  @Override
  public int scanDensity() {
    int wanted = Math.max(6, Math.max(2 * up, (int) (2 * Math.sqrt(down))));
    return Integer.highestOneBit(2 * wanted - 1);
  }

  private OutageWait.Reserve best(double[] downChances, double lasts) {
    return wait.best(downChances, lasts, item.shortageCost() / item.holdingCost());
  }

  private ReserveRule fixed(double reorderPoint) {
    Function<double[], OutageWait.Reserve> reserve = wait.fixed(reorderPoint / item.annualDemand());
    return (downChances, lasts) -> reserve.apply(downChances);
  }

  /** Steps are equal within each doubling, so that a point costs one product of matrices. */
  private double search(ReserveRule rule) {
    double demand = item.annualDemand();
    DoubleUnaryOperator total = lasts -> cost(lasts, rule).total();
    double best =
        Math.min(
            total.applyAsDouble(closedForms.eoq().quantity() / demand),
            total.applyAsDouble(closedForms.withReorderPoint().quantity() / demand));
    double lasts =
        smallestQuantityWithin(best, fastestFailure / item.supply().recoveryRate()) / demand;
    int density = scanDensity();
    double stride = lasts / density;
    DMatrixRMaj step = transition(stride);
    DMatrixRMaj reached = transition(lasts);
    List<Minima.Point> scan = new ArrayList<>();
    while (scan.size() < 3
        || scan.get(scan.size() - 1).at() * demand <= largestQuantityWithin(best)) {
      Deadline.check();
      double value = cost(reached, lasts, rule).total();
      scan.add(new Minima.Point(lasts, value));
      best = Math.min(best, value);
      reached = MatrixExponential.compose(reached, step);
      lasts += stride;
      if (scan.size() % density == 0) {
        step = MatrixExponential.compose(step, step);
        stride *= 2;
      }
    }
    return Minima.least(Minima.valleys(total, scan, TOLERANCE)).at() * demand;
  }

  private DMatrixRMaj transition(double years) {
    Deadline.check();
    return MatrixExponential.minusIdentity(generator, years);
  }

  private AnnualCost cost(double lasts, ReserveRule rule) {
    return cost(transition(lasts), lasts, rule);
  }

  private AnnualCost cost(DMatrixRMaj transition, double lasts, ReserveRule rule) {
    OutageWait.Reserve reserve = rule.apply(downAtReorder(transition), lasts);
    OutageWait.Totals waiting = reserve.totals();
    double held =
        item.annualDemand() * (lasts * (lasts / 2 + reserve.years()) + waiting.reserveHeld());
    return AnnualCost.ofCycle(item, lasts + waiting.length(), waiting.empty(), held, 0);
  }

  /** Per order, the chance of reaching the reorder point in each phase of an outage. */
  private double[] downAtReorder(DMatrixRMaj transition) {
    DMatrixRMaj leaving = new DMatrixRMaj(up, up);
    DMatrixRMaj start = new DMatrixRMaj(up, 1);
    for (int i = 0; i < up; i++) {
      start.set(i, uptime.startChance(i));
      for (int j = 0; j < up; j++) {
        leaving.set(j, i, -transition.get(i, j));
      }
    }
    DMatrixRMaj visits = new DMatrixRMaj(up, 1);
    boolean solved = CommonOps_DDRM.solve(leaving, start, visits);
    double orders = CommonOps_DDRM.elementSum(visits);
    if (!solved || !Double.isFinite(orders) || orders == 0) {
      throw new InputException(
          "uptime_days and outage_days differ too much in size from the order cycle; check their"
              + " units, or give outage_days as none");
    }
    double[] chances = new double[down];
    for (int j = 0; j < down; j++) {
      for (int i = 0; i < up; i++) {
        chances[j] += visits.get(i) / orders * transition.get(i, up + j);
      }
    }
    return chances;
  }
}
