package org.stockade.function;

import static org.stockade.function.Parameters.BACKORDER_COST;
import static org.stockade.function.Parameters.DEMAND;
import static org.stockade.function.Parameters.HOLDING_PER_PERIOD;
import static org.stockade.function.Parameters.SUPPLY;

import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.core.Words;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.PeriodicSupply;
import org.stockade.model.periodic.StockCosts;
import org.stockade.probability.Demand;
import org.stockade.probability.Periods;

/** The BASESTOCK functions. */
public final class BaseStockFunctions {
  private static final List<BaseStock.Measure> MEASURES = List.of(BaseStock.Measure.values());

  private BaseStockFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "BASESTOCK",
                "The level to order up to each period when the supplier sometimes fails to ship.")
            .takes(DEMAND, HOLDING_PER_PERIOD, BACKORDER_COST)
            .takes(SUPPLY)
            .example("20, 1, 20, 0.9")
            .number(arguments -> model(arguments).bestLevel(costs(arguments))),
        SheetFunction.named(
                "BASESTOCK_POLICY",
                "A report: the level to order up to, its safety stock, cost and service, and what"
                    + " the supplier's unreliability costs.")
            .takes(DEMAND, HOLDING_PER_PERIOD, BACKORDER_COST)
            .takes(SUPPLY)
            .example("20, 1, 20, 0.9")
            .report(arguments -> policy(arguments, costs(arguments))),
        SheetFunction.named(
                "BASESTOCK_COST",
                "The cost per period of holding and backorders under any base-stock level.")
            .takes(Parameters.LEVEL, DEMAND, HOLDING_PER_PERIOD, BACKORDER_COST)
            .takes(SUPPLY)
            .example("30, 20, 1, 20, 0.9")
            .number(
                arguments -> model(arguments).cost(arguments.number("level"), costs(arguments))),
        SheetFunction.named(
                "BASESTOCK_SERVICE",
                "The lowest base-stock level that meets a service target. It needs no costs.")
            .takes(
                DEMAND,
                Parameter.of("target", "The service to reach, above 0 and below 1, such as 0.95."))
            .takes(SUPPLY)
            .takes(
                Parameter.choice(
                    "measure",
                    "\"in-stock\" (the chance of ending a period owing nothing; used if left out)"
                        + " or \"fill-rate\" (the share of demand met at once).",
                    MEASURES))
            .example("20, 0.95, 0.9")
            .number(arguments -> levelForTarget(model(arguments), arguments)));
  }

  public static BaseStock model(Arguments arguments) {
    Demand demand = arguments.demand();
    double reliability = arguments.number("reliability");
    return new BaseStock(
        demand,
        new PeriodicSupply(
            reliability,
            arguments.number("recovery", reliability),
            arguments.whole("transit_periods", 0, 0, Periods.MOST)));
  }

  public static StockCosts costs(Arguments arguments) {
    return new StockCosts(arguments.money("holding_cost"), arguments.money("backorder_cost"));
  }

  public static double levelForTarget(BaseStock model, Arguments arguments) {
    return model.levelFor(arguments.number("target"), arguments.choice("measure", MEASURES));
  }

  private static Report policy(Arguments arguments, StockCosts costs) {
    BaseStock model = model(arguments);
    BaseStock.Outcome outcome = model.at(model.bestLevel(costs));
    return new Report()
        .add("Base stock", outcome.level())
        .add("Safety stock", outcome.safetyStock())
        .add("Cost per period", outcome.cost(costs))
        .add("Holding cost", costs.holding() * outcome.stock())
        .add("Backorder cost", costs.backorder() * outcome.backorders())
        .add("Service level", Cell.percent(outcome.serviceLevel()))
        .add("Fill rate", Cell.percent(outcome.fillRate()))
        .add("Cost of unreliability", model.costOfUnreliability(outcome.cost(costs), costs))
        .note(note(outcome, arguments));
  }

  public static String note(BaseStock.Outcome outcome, Arguments arguments) {
    return Words.sentences(arguments.notes(), note(outcome));
  }

  public static String note(BaseStock.Outcome outcome) {
    return Parameters.lotNote(outcome.lot());
  }
}
