package org.stockade.replay;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a replay found.
 *
 * @param cut the periods before the cut; the rest were replayed
 * @param plans how many times the rules were set
 * @param inMoney whether a curve's stock, and that for the same fill rate, is value or units
 * @param comparisons one of all the items; then, if only some have a present policy, one of those
 * @param verdict a few sentences for a planner
 * @param remarks how the replay was run, and what it left out
 */
public record Findings(
    int cut,
    int plans,
    boolean inMoney,
    List<Comparison> comparisons,
    String verdict,
    List<String> remarks) {
  public static final String OUR_ADVICE = "Our advice";
  public static final String PRESENT_POLICY = "Present policy";
  public static final String TEXTBOOK = "Textbook formula";

  /** Several methods on the same items. Our advice comes first. */
  public record Comparison(int items, List<Outcome> outcomes) {
    /** The fill rate at which the methods' stock is compared: the one that our advice achieved. */
    public double sameFillRate() {
      return outcomes.get(0).fillRate();
    }
  }

  /**
   * How one method fared. Stock is the average on hand.
   *
   * @param promisedFillRate by the method's own reckoning; the present policy makes no promise
   * @param annualCost of orders, holding and shortages, as far as the items have those costs
   * @param stockForSameFillRate read off the curve; empty if the curve never gets there
   * @param curve what the method gives with its reorder points moved down and up, by rising stock
   */
  public record Outcome(
      String method,
      OptionalDouble promisedFillRate,
      double fillRate,
      double stockUnits,
      double stockValue,
      double ordersPerYear,
      double annualCost,
      OptionalDouble stockForSameFillRate,
      List<Point> curve) {}

  /** An average stock, and the fill rate that it achieved. */
  public record Point(double stock, double fillRate) {}
}
