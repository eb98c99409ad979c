package org.stockade.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockade.forecast.Band;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.PointParts;
import org.stockade.model.reorder.Reorder;
import org.stockade.simulation.ReorderSimulation;

/**
 * What the pages draw for a call of a REORDER function or BACKUP_VALUE. The rule explained is the
 * call's own quantity and reorder point if it has them, and else the best.
 *
 * @param parts where the reorder point comes from; they add up to it, and may be negative
 * @param curve the rule's quantity at rising reorder points
 * @param marks policies to mark on the curve, the rule explained first
 * @param path one simulated run under the rule
 * @param past null unless demand is a range
 */
public record EverydayExplanation(
    List<Part> parts,
    List<Point> curve,
    List<Mark> marks,
    List<ReorderSimulation.Close> path,
    String note,
    @Nullable Past past) {
  private static final int ORDERS_SHOWN = 6;
  private static final int FEWEST_DAYS = 365;
  private static final int MOST_DAYS = 5 * 365;

  /** A cause, in a planner's words, and its units. */
  public record Part(String label, double units) {}

  /** A history, with null for a blank, and the periods that follow it. */
  public record Past(List<@Nullable Double> demand, List<Band> ahead) {}

  /** What a rule gives. */
  public record Point(
      long quantity,
      long reorderPoint,
      double averageStock,
      double serviceLevel,
      double fillRate,
      double annualCost) {
    private static Point of(Performance performance) {
      return new Point(
          performance.rule().quantity(),
          performance.rule().reorderPoint(),
          performance.averageStock(),
          performance.serviceLevel(),
          performance.fillRate(),
          performance.annualCost());
    }
  }

  /** "Advised", "Present" or "Textbook". One with another quantity lies off the curve. */
  public record Mark(String label, Point point) {}

  /**
   * For a call that a planner made: a rule in it is the present one, and the best is marked too.
   */
  public static EverydayExplanation of(Arguments arguments) {
    EverydayCall call = new EverydayCall(arguments);
    if (arguments.get("quantity").isBlank()) {
      Reorder model = call.toSolve();
      return of(call, model, model.optimum().rule(), "Advised", List.of(), arguments.seed());
    }
    Reorder model = Reorder.of(call.item());
    List<Mark> others =
        call.item().hasAim() && call.item().costs().holding() > 0
            ? List.of(new Mark("Advised", Point.of(model.optimum())))
            : List.of();
    return of(call, model, call.givenRule(), "Present", others, arguments.seed());
  }

  /** For a call of REORDER_CHECK whose rule is one that was advised, as for a filled row. */
  public static EverydayExplanation ofAdvised(Arguments arguments, Optional<OrderRule> present) {
    EverydayCall call = new EverydayCall(arguments);
    Reorder model = Reorder.of(call.item());
    List<Mark> others =
        present.stream().map(rule -> new Mark("Present", Point.of(model.evaluate(rule)))).toList();
    return of(call, model, call.givenRule(), "Advised", others, arguments.seed());
  }

  private static EverydayExplanation of(
      EverydayCall call,
      Reorder model,
      OrderRule rule,
      String label,
      List<Mark> others,
      long seed) {
    Performance performance = model.evaluate(rule);
    List<Mark> marks = new ArrayList<>(List.of(new Mark(label, Point.of(performance))));
    marks.addAll(others);
    model.textbook(rule.quantity()).ifPresent(p -> marks.add(new Mark("Textbook", Point.of(p))));
    double days = ORDERS_SHOWN * 365 / performance.ordersPerYear();
    return new EverydayExplanation(
        parts(model.explain(rule)),
        model.serviceCurve(rule).stream().map(Point::of).toList(),
        List.copyOf(marks),
        ReorderSimulation.path(
            call.item(), rule, (int) Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, days)), seed),
        call.notes(),
        call.past());
  }

  private static List<Part> parts(PointParts parts) {
    return List.of(
        new Part("Lead-time demand", parts.leadTimeDemand()),
        new Part("Demand until the next review", parts.betweenReviews()),
        new Part("Swings in demand", parts.demandSwings()),
        new Part("Swings in lead time", parts.leadTimeSwings()),
        new Part("Outages", parts.outages()));
  }
}
