package org.stockade.model.continuous;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.stockade.core.InputException;

/** Exponential up and down times, where the cost has one valley and its slope a closed form. */
final class ExponentialEoqd extends Eoqd {
  private final double failure;
  private final double recovery;

  ExponentialEoqd(Item item) {
    super(item);
    failure = item.supply().failureRate();
    recovery = item.supply().recoveryRate();
  }

  @Override
  public AnnualCost cost(Policy policy) {
    return cost(item, policy, downAtReorder(policy.quantity()));
  }

  /** The cost if the supplier is down at the reorder point with the given chance. */
  static AnnualCost cost(Item item, Policy policy, double down) {
    double demand = item.annualDemand();
    double recovery = item.supply().recoveryRate();
    double lasts = policy.quantity() / demand;
    double reserve = policy.reorderPoint() / demand;
    double held =
        lasts * (policy.quantity() / 2 + policy.reorderPoint())
            + down * demand * Decay.ramp(recovery, reserve);
    double empty = down * Math.exp(-recovery * reserve) / recovery;
    return AnnualCost.ofCycle(item, lasts + down / recovery, empty, held, 0);
  }

  @Override
  public double bestReorderPoint(double quantity) {
    return closedForms.reorderPointFor(quantity, downAtReorder(quantity));
  }

  @Override
  public Policy optimum() {
    double quantity = levelQuantity(closedForms.withReorderPoint(), true);
    return new Policy(quantity, bestReorderPoint(quantity));
  }

  @Override
  public double bestQuantity(double reorderPoint) {
    double guess = Math.max(closedForms.eoq().quantity(), closedForms.quantityFor(reorderPoint));
    return levelQuantity(new Policy(guess, reorderPoint), false);
  }

  @Override
  double longestWait() {
    return item.supply().downShare() / recovery;
  }

  @Override
  public int scanDensity() {
    return 2;
  }

  private double downAtReorder(double quantity) {
    return failure * Decay.span(failure + recovery, quantity / item.annualDemand());
  }

  /** The quantity at which the cost is level. */
  private double levelQuantity(Policy guess, boolean freeReorderPoint) {
    if (failure == 0) {
      return closedForms.eoq().quantity();
    }
    double known = cost(guess).total();
    double smallest = smallestQuantityWithin(known, failure / recovery);
    double largest = largestQuantityWithin(known);
    DoubleUnaryOperator slope = q -> slope(q, guess.reorderPoint(), freeReorderPoint);
    boolean rising = slope.applyAsDouble(guess.quantity()) > 0;
    double near = guess.quantity();
    while (near >= smallest && near <= largest) {
      double far = rising ? near / 2 : near * 2;
      if ((slope.applyAsDouble(far) > 0) != rising) {
        double scale = Math.min(near, far);
        return scale
            * new BrentSolver(1e-12, 1e-12, 0)
                .solve(1000, x -> slope.applyAsDouble(x * scale), 1, 2);
      }
      near = far;
    }
    throw new InputException(
        "the inputs differ so much in size that the cost cannot be told apart from one quantity to"
            + " the next; check their units");
  }

  /**
   * Has the sign of the cost's slope in the quantity. Along the best reorder point that is the
   * partial slope, since the cost is level in the reorder point there.
   */
  private double slope(double quantity, double fixedReorderPoint, boolean freeReorderPoint) {
    double demand = item.annualDemand();
    double lasts = quantity / demand;
    double both = failure + recovery;
    double span = Decay.span(both, lasts);
    double down = failure * span;
    double reserve =
        (freeReorderPoint ? closedForms.reorderPointFor(quantity, down) : fixedReorderPoint)
            / demand;
    double downSlope = failure * (1 - both * span);
    double holding = item.holdingCost() * demand;
    // The cost of a wait, less that of holding the whole reserve through it, which cancels.
    double used = Decay.span(recovery, reserve);
    double wait =
        (item.costOfNotStocking() * Math.max(0, 1 - recovery * used) - holding * used) / recovery;
    // downSlope lasts - down, whose two terms agree in their leading digits for a short cycle
    double bend =
        both * lasts < 1
            ? failure * both * (Decay.ramp(both, lasts) - lasts * span)
            : downSlope * lasts - down;
    return holding * lasts * (lasts / 2 + (down - downSlope * lasts / 2) / recovery)
        + wait * bend
        - item.orderCost() * (1 + downSlope / recovery);
  }
}
