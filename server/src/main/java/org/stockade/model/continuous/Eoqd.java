package org.stockade.model.continuous;

/** The economic order quantity with disruptions. See docs/models/eoqd.md. */
public abstract sealed class Eoqd implements ReorderModel permits ExponentialEoqd, PhaseTypeEoqd {
  /** How a policy is chosen. Whichever is used, {@link Eoqd#cost} gives the true cost. */
  public enum Method {
    EXACT,
    ZIO,
    APPROX,
    ZIO_APPROX,
    EOQ
  }

  final Item item;
  final ClosedForms closedForms;

  Eoqd(Item item) {
    this.item = item;
    this.closedForms = ClosedForms.of(item);
  }

  public static Eoqd of(Item item) {
    return item.supply() instanceof Supply.Unreliable supply && !supply.isExponential()
        ? new PhaseTypeEoqd(item, supply)
        : new ExponentialEoqd(item);
  }

  @Override
  public Item item() {
    return item;
  }

  public Policy policy(Method method) {
    return switch (method) {
      case EXACT -> optimum();
      case ZIO -> new Policy(bestQuantity(0), 0);
      case APPROX -> closedForms.withReorderPoint();
      case ZIO_APPROX -> closedForms.orderingAtZero();
      case EOQ -> closedForms.eoq();
    };
  }

  public abstract double bestQuantity(double reorderPoint);

  /** The longest mean wait, in years, that can follow reaching the reorder point. */
  abstract double longestWait();

  /**
   * A cycle holds at least q t / 2 unit-years in the t years that q lasts, then at most one wait.
   */
  @Override
  public double largestQuantityWithin(double annualCost) {
    double steady = annualCost / item.holdingCost();
    return steady + Math.sqrt(steady * steady + 2 * steady * item.annualDemand() * longestWait());
  }

  /** Waits stretch a cycle by at most {@code stretch}, and each cycle pays for one order. */
  double smallestQuantityWithin(double annualCost, double stretch) {
    return item.annualDemand() * item.orderCost() / (annualCost * (1 + stretch));
  }
}
