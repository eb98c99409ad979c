package org.stockade.function;

import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.core.Words;
import org.stockade.model.continuous.AnnualCost;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.ReorderModel;
import org.stockade.model.continuous.StockLoss;
import org.stockade.model.continuous.Supply;

/** A continuous-review policy with all that is needed to report on it. */
public record ReorderAdvice(
    ReorderModel model, Eoqd.Method method, Policy policy, double leadTimeDemand, String notes) {
  static final List<Eoqd.Method> METHODS = List.of(Eoqd.Method.values());

  public static ReorderAdvice eoqd(Arguments arguments) {
    Item item = arguments.item();
    Eoqd.Method method = arguments.choice("method", METHODS);
    Eoqd model = Eoqd.of(item);
    double leadTimeDemand = leadTimeDemand(arguments, item);
    Policy policy =
        arguments
            .solves()
            .get(
                Policy.class,
                Solves.bytesOf(item),
                List.of(item, method),
                () -> model.policy(method));
    return new ReorderAdvice(model, method, policy, leadTimeDemand, arguments.notes());
  }

  public static ReorderAdvice stockLoss(Arguments arguments) {
    StockLoss model = stockLossModel(arguments);
    Policy policy =
        arguments
            .solves()
            .get(Policy.class, Solves.bytesOf(model.item()), List.of(model), model::optimum);
    return new ReorderAdvice(model, Eoqd.Method.EXACT, policy, 0, "");
  }

  static StockLoss stockLossModel(Arguments arguments) {
    return new StockLoss(
        arguments.item(), arguments.number("losses_per_year"), arguments.number("unit_cost"));
  }

  static double leadTimeDemand(Arguments arguments, Item item) {
    return item.demandDuring(arguments.number("lead_time_days", 0));
  }

  public double reorderPoint() {
    return policy.reorderPoint() + leadTimeDemand;
  }

  /** The cheapest order that can be placed. The methods that order at zero stock still do. */
  public ReorderAdvice within(OrderLimits limits) {
    if (!limits.any()) {
      return this;
    }
    boolean atZero = method != Eoqd.Method.EXACT && method != Eoqd.Method.APPROX;
    Policy placed =
        limits.cheapest(model, policy, atZero ? quantity -> 0 : model::bestReorderPoint);
    if (placed.equals(policy)) {
      return this;
    }
    double extra = model.cost(placed).total() / model.cost(policy).total() - 1;
    String note =
        "Without the order limits the quantity would be "
            + Words.brief(policy.quantity())
            + (extra > 0 ? "; they add " + Words.percent(extra) + " to the cost." : ".");
    return new ReorderAdvice(
        model,
        atZero ? Eoqd.Method.ZIO : Eoqd.Method.EXACT,
        placed,
        leadTimeDemand,
        Words.sentences(notes, note));
  }

  /** The true cost of the policy, and of the plain EOQ. */
  public record Costs(AnnualCost advised, AnnualCost eoq) {}

  public Costs costs() {
    return new Costs(model.cost(policy), model.cost(ClosedForms.of(model.item()).eoq()));
  }

  Report report() {
    return report(costs());
  }

  public Report report(Costs costs) {
    Item item = model.item();
    AnnualCost cost = costs.advised();
    double eoqCost = costs.eoq().total();
    Report report =
        new Report()
            .add("Order quantity", policy.quantity())
            .add("Reorder point", reorderPoint())
            .add("Order up to", policy.quantity() + reorderPoint())
            .add("Annual cost", cost.total())
            .add("Ordering cost", cost.ordering())
            .add("Holding cost", cost.holding())
            .add("Shortage cost", cost.shortage())
            .add("Fill rate", Cell.percent(cost.fillRate()))
            .add("Orders per year", cost.ordersPerYear())
            .add("EOQ cost", eoqCost)
            .add("Saving vs EOQ", Cell.percent(1 - cost.total() / eoqCost));
    if (model instanceof StockLoss) {
      report.add("Purchase cost", cost.purchase());
    } else {
      boolean approximate = method == Eoqd.Method.APPROX || method == Eoqd.Method.ZIO_APPROX;
      report.add(
          "Approximate cost",
          approximate ? Cell.of(ClosedForms.of(item).approximateCost(item, policy)) : Cell.BLANK);
    }
    return report.note(notStockingNote(cost.total()), exponentialNote(), notes);
  }

  private String notStockingNote(double cost) {
    double without = model.item().costOfNotStocking();
    if (cost <= without
        || (method != Eoqd.Method.EXACT && model.cost(model.optimum()).total() <= without)) {
      return "";
    }
    return "This item is cheaper not to stock: losing all its demand costs less. Check the shortage"
        + " cost.";
  }

  private String exponentialNote() {
    Item item = model.item();
    if (item.supply().isExponential() || !(item.supply() instanceof Supply.Unreliable supply)) {
      return "";
    }
    if (method != Eoqd.Method.EXACT && method != Eoqd.Method.ZIO) {
      return "This method uses only the mean durations, as if they were exponential; the cost shown"
          + " is the true one.";
    }
    Supply assumed = Supply.exponential(supply.uptime().meanDays(), supply.outage().meanDays());
    double naive = model.cost(Eoqd.of(item.withSupply(assumed)).policy(method)).total();
    double extra = naive / model.cost(policy).total() - 1;
    return extra < -1e-9
        ? ""
        : "Assuming exponential times with the same means would cost "
            + Words.brief(naive)
            + " a year, "
            + Words.percent(Math.max(0, extra))
            + " more.";
  }
}
