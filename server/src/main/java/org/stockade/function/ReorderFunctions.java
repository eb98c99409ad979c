package org.stockade.function;

import static org.stockade.function.Parameters.ITEM;
import static org.stockade.function.Parameters.ITEM_EXAMPLE;
import static org.stockade.function.Parameters.LEAD_TIME_DAYS;
import static org.stockade.function.Parameters.QUANTITY;
import static org.stockade.function.Parameters.REORDER_POINT;

import java.util.List;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.ReorderModel;

/** The EOQD and STOCKLOSS functions. */
final class ReorderFunctions {
  private static final List<Eoqd.Method> GIVEN_ONE = List.of(Eoqd.Method.EXACT, Eoqd.Method.APPROX);
  private static final Parameter METHOD =
      Parameter.choice(
          "method",
          "\"exact\" (the cheapest; used if left out), \"zio\" (the cheapest that orders at zero"
              + " stock), \"approx\" or \"zio-approx\" (the papers' short formulas), or \"eoq\""
              + " (ignores outages).",
          ReorderAdvice.METHODS);
  private static final Parameter METHOD_GIVEN_ONE =
      Parameter.choice(
          "method",
          "\"exact\" (used if left out) or \"approx\" (the paper's short formula).",
          GIVEN_ONE);
  private static final List<Parameter> LOSS =
      List.of(
          Parameter.of(
              "losses_per_year",
              "How often all your stock is destroyed (flood, spoilage, recall), such as 0.1 for"
                  + " once in ten years."),
          Parameter.of(
              "unit_cost",
              "The purchase price of one unit, such as 20. Purchases are part of the cost here, so"
                  + " shortage_cost is the whole lost revenue, not the margin."));
  private static final String LOSS_EXAMPLE = ITEM_EXAMPLE + ", 0.1, 20";

  private ReorderFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "EOQD_Q", "How many units to order at a time when the supplier can fail.")
            .takes(ITEM)
            .takes(METHOD)
            .example(ITEM_EXAMPLE)
            .number(arguments -> ReorderAdvice.eoqd(arguments).policy().quantity()),
        SheetFunction.named(
                "EOQD_R", "The stock, in units, at which to order when the supplier can fail.")
            .takes(ITEM)
            .takes(METHOD, LEAD_TIME_DAYS)
            .example(ITEM_EXAMPLE)
            .number(arguments -> ReorderAdvice.eoqd(arguments).reorderPoint()),
        SheetFunction.named(
                "EOQD_Q_FOR_R", "The best order quantity for a reorder point that you must keep.")
            .takes(REORDER_POINT)
            .takes(ITEM)
            .takes(METHOD_GIVEN_ONE, LEAD_TIME_DAYS)
            .example("100, " + ITEM_EXAMPLE)
            .number(ReorderFunctions::quantityFor),
        SheetFunction.named(
                "EOQD_R_FOR_Q", "The best reorder point for an order quantity that you must keep.")
            .takes(QUANTITY)
            .takes(ITEM)
            .takes(METHOD_GIVEN_ONE, LEAD_TIME_DAYS)
            .example("1000, " + ITEM_EXAMPLE)
            .number(ReorderFunctions::reorderPointFor),
        SheetFunction.named(
                "EOQD_COST",
                "The true yearly cost of ordering, holding and shortages under any order quantity"
                    + " and reorder point.")
            .takes(QUANTITY, REORDER_POINT)
            .takes(ITEM)
            .takes(LEAD_TIME_DAYS)
            .example("600, 0, " + ITEM_EXAMPLE)
            .number(arguments -> cost(Eoqd.of(arguments.item()), arguments)),
        SheetFunction.named(
                "EOQD_POLICY",
                "A report: the order quantity and reorder point, what they cost, the share of"
                    + " demand met, and the saving over the textbook EOQ.")
            .takes(ITEM)
            .takes(METHOD, LEAD_TIME_DAYS)
            .example(ITEM_EXAMPLE)
            .report(arguments -> ReorderAdvice.eoqd(arguments).report()),
        SheetFunction.named(
                "STOCKLOSS_Q",
                "How many units to order when the supplier can fail and your own stock can be"
                    + " destroyed.")
            .takes(ITEM)
            .takes(LOSS)
            .example(LOSS_EXAMPLE)
            .number(arguments -> ReorderAdvice.stockLoss(arguments).policy().quantity()),
        SheetFunction.named(
                "STOCKLOSS_R",
                "The stock at which to order when the supplier can fail and your own stock can be"
                    + " destroyed.")
            .takes(ITEM)
            .takes(LOSS)
            .example(LOSS_EXAMPLE)
            .number(arguments -> ReorderAdvice.stockLoss(arguments).reorderPoint()),
        SheetFunction.named(
                "STOCKLOSS_POLICY",
                "A report on the best policy when the supplier can fail and your own stock can be"
                    + " destroyed. Its cost includes purchases.")
            .takes(ITEM)
            .takes(LOSS)
            .example(LOSS_EXAMPLE)
            .report(arguments -> ReorderAdvice.stockLoss(arguments).report()),
        SheetFunction.named(
                "STOCKLOSS_COST",
                "The yearly cost, with purchases, of any order quantity and reorder point when"
                    + " stock can be destroyed.")
            .takes(QUANTITY, REORDER_POINT)
            .takes(ITEM)
            .takes(LOSS)
            .example("600, 0, " + LOSS_EXAMPLE)
            .number(arguments -> cost(ReorderAdvice.stockLossModel(arguments), arguments)));
  }

  static Policy givenPolicy(Arguments arguments, Item item) {
    return Policy.given(
        arguments.number("quantity"),
        arguments.number("reorder_point"),
        ReorderAdvice.leadTimeDemand(arguments, item));
  }

  private static double cost(ReorderModel model, Arguments arguments) {
    return model.cost(givenPolicy(arguments, model.item())).total();
  }

  private static double quantityFor(Arguments arguments) {
    Item item = arguments.item();
    double reorderPoint =
        Policy.netOfLeadTime(
            arguments.number("reorder_point"), ReorderAdvice.leadTimeDemand(arguments, item));
    if (arguments.choice("method", GIVEN_ONE) == Eoqd.Method.EXACT) {
      return Eoqd.of(item).bestQuantity(reorderPoint);
    }
    double quantity = ClosedForms.of(item).quantityFor(reorderPoint);
    if (quantity == 0) {
      throw new InputException(
          "method approx has no positive quantity for a reorder_point this high; use exact");
    }
    return quantity;
  }

  private static double reorderPointFor(Arguments arguments) {
    Item item = arguments.item();
    double quantity = Require.positive("quantity", arguments.number("quantity"));
    boolean exact = arguments.choice("method", GIVEN_ONE) == Eoqd.Method.EXACT;
    return ReorderAdvice.leadTimeDemand(arguments, item)
        + (exact
            ? Eoqd.of(item).bestReorderPoint(quantity)
            : ClosedForms.of(item).reorderPointFor(quantity));
  }
}
