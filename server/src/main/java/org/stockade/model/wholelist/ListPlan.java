package org.stockade.model.wholelist;

import java.util.List;
import java.util.Optional;
import org.stockade.model.reorder.Performance;

/**
 * The answer to a {@link ListGoal}.
 *
 * @param refusal why the goal cannot be met, and the nearest that can; the rest is then the plan
 *     for that nearest goal
 * @param policies one for each item, in order, at the item's own costs
 * @param frontier the plans for other goals, by rising stock value
 */
public record ListPlan(
    Optional<String> refusal, List<Performance> policies, Totals totals, List<Totals> frontier) {
  /**
   * A whole list's average stock at unit cost, and the weighted share of its demand met at once.
   */
  public record Totals(double stockValue, double fillRate) {}

  /** What it takes to give every item the same fill-rate {@code target}. */
  public record OneRate(double target, Totals totals) {}
}
