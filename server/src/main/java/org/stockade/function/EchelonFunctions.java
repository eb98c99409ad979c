package org.stockade.function;

import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.core.Words;
import org.stockade.model.periodic.Echelon;

/** The ECHELON functions: a retailer and its distributor. */
public final class EchelonFunctions {
  private static final List<Echelon.Method> METHODS = List.of(Echelon.Method.values());
  private static final List<Parameter> CHAIN =
      List.of(
          Parameters.DEMAND,
          Parameter.of(
              "retailer_holding_cost",
              "The cost of keeping one unit for one period at the site that serves customers, such"
                  + " as 1."),
          Parameter.of(
              "distributor_holding_cost",
              "The cost of keeping one unit for one period at the site that supplies it; usually"
                  + " less. Such as 0.5."),
          Parameters.BACKORDER_COST,
          Parameters.RELIABILITY,
          Parameters.DEMAND_SD);

  private EchelonFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "ECHELON_POLICY",
                "A report: how to split stock between a retailer and its distributor when the"
                    + " distributor's supplier sometimes fails to ship.")
            .takes(CHAIN)
            .takes(
                Parameter.choice(
                    "method",
                    "\"exact\" (used if left out), or the dissertation's rules of thumb,"
                        + " \"regression\" and \"decentralized\".",
                    METHODS))
            .example("10, 1, 0.5, 20, 0.85")
            .report(EchelonFunctions::policy),
        SheetFunction.named(
                "ECHELON_COST",
                "The cost per period of any base-stock levels at a retailer and its distributor.")
            .takes(
                Parameter.of("retailer_level", "The retailer's base stock, in units, such as 16."),
                Parameter.of(
                    "distributor_level", "The distributor's base stock, in units, such as 20."))
            .takes(CHAIN)
            .example("16, 20, 10, 1, 0.5, 20, 0.85")
            .number(
                arguments ->
                    model(arguments)
                        .at(
                            arguments.number("retailer_level"),
                            arguments.number("distributor_level"))
                        .cost()));
  }

  public static Report policy(Arguments arguments) {
    return policy(model(arguments), arguments.choice("method", METHODS), arguments.notes());
  }

  public static Report policy(Echelon model, Echelon.Method method, String notes) {
    Echelon.Levels levels = model.levels(method);
    Echelon.Outcome outcome = model.at(levels.retailer(), levels.distributor());
    return new Report()
        .add("Retailer base stock", levels.retailer())
        .add("Distributor base stock", levels.distributor())
        .add("Cost per period", outcome.cost())
        .add("Service level", Cell.percent(outcome.serviceLevel()))
        .add("Implied penalty", levels.impliedPenalty())
        .note(
            levels.impliedPenalty().isPresent() ? againstExact(model, outcome.cost()) : "",
            notes,
            Parameters.lotNote(Math.max(levels.lot(), outcome.lot())));
  }

  private static String againstExact(Echelon model, double cost) {
    Echelon.Levels best = model.levels(Echelon.Method.EXACT);
    double least = model.at(best.retailer(), best.distributor()).cost();
    return least > 0 && cost > 1.001 * least
        ? "This costs " + Words.percent(cost / least - 1) + " more than the exact method."
        : "";
  }

  private static Echelon model(Arguments arguments) {
    return new Echelon(
        arguments.demand(),
        arguments.money("retailer_holding_cost"),
        arguments.money("distributor_holding_cost"),
        arguments.money("backorder_cost"),
        arguments.number("reliability"));
  }
}
