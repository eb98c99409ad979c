package org.stockade.table;

import java.util.Optional;
import org.stockade.cell.Cell;
import org.stockade.cell.Span;
import org.stockade.core.InputException;
import org.stockade.function.Arguments;
import org.stockade.function.Catalogue;
import org.stockade.function.ReorderAdvice;
import org.stockade.function.Report;
import org.stockade.function.SeasonalFunctions;
import org.stockade.function.SimulationFunctions;
import org.stockade.model.continuous.AnnualCost;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.ReorderModel;
import org.stockade.model.continuous.StockLoss;
import org.stockade.model.continuous.Supply;
import org.stockade.model.seasonal.Horizon;
import org.stockade.model.seasonal.Seasonal;
import org.stockade.model.seasonal.SeasonalItem;
import org.stockade.model.seasonal.SeasonalPolicy;

/** Solves rows of the continuous-review models: EOQD, stock loss and seasonal. */
final class ContinuousRows {
  private static final Optional<Span> YEAR = Optional.of(Span.YEAR);

  private ContinuousRows() {}

  static Advice eoqd(ItemRow row) {
    putItem(row);
    row.pass(Field.METHOD);
    row.put("lead_time_days", row.days(Field.LEAD_TIME));
    OrderLimits limits = limits(row);
    ReorderAdvice chosen = ReorderAdvice.eoqd(row.arguments()).within(limits);
    Advice advice = advise(row, chosen, limits);
    if (row.has(Field.SIMULATE_YEARS)) {
      row.pass(Field.SEED);
      row.put("years", row.value(Field.SIMULATE_YEARS).cell());
      row.put("quantity", Cell.of(chosen.policy().quantity()));
      row.put("reorder_point", Cell.of(chosen.reorderPoint()));
      advice.addSimulation(SimulationFunctions.continuous(row.arguments()));
    }
    return advice;
  }

  static Advice stockLoss(ItemRow row) {
    putItem(row);
    row.put("losses_per_year", row.per(Field.LOSSES, YEAR, false));
    row.put("unit_cost", Cell.of(row.unitCost()));
    OrderLimits limits = limits(row);
    return advise(row, ReorderAdvice.stockLoss(row.arguments()).within(limits), limits);
  }

  static Advice seasonal(ItemRow row) {
    putItem(row);
    row.pass(Field.POLICY, Field.STEPS);
    row.put(
        "risk_season",
        row.has(Field.RISK_SEASON) ? row.season(Field.RISK_SEASON) : Cell.of("flat"));
    row.put("demand_season", row.season(Field.DEMAND_SEASON));
    Arguments arguments = row.arguments();
    Seasonal.Plan plan = SeasonalFunctions.plan(arguments);
    double cost = plan.cost().annual();
    Advice advice =
        new Advice(
            new Report()
                .add(Result.ANNUAL_COST.label, cost)
                .note(
                    "The levels are on the Policy plan sheet.",
                    SeasonalFunctions.note(plan, arguments)));
    Seasonal model = SeasonalFunctions.model(arguments);
    SeasonalItem item = model.item();
    Seasonal perfect =
        new Seasonal(
            new SeasonalItem(
                item.item().withSupply(Supply.reliable()), item.risk(), item.demand()));
    advice.plan = plan.steps();
    advice.advised = Optional.of(new Advice.Position(cost, 0));
    // With a supplier who never fails, a fast mover may turn over too often for the seasonal chain.
    advice.unreliability =
        cost
            - Catalogue.guarded(
                () -> perfect.cost(SeasonalPolicy.OPTIMAL, Horizon.LONG_RUN).cost().annual(),
                reason -> costIfReliable(Eoqd.of(item.item()), new OrderLimits(0, 0, 0)));
    return advice;
  }

  private static void putItem(ItemRow row) {
    Optional<DemandRecords.Series> history = row.demandHistory();
    row.put(
        "annual_demand",
        history.isPresent()
            ? Cell.of(row.useHistory(history.get(), Span.YEAR))
            : row.per(Field.DEMAND, YEAR, false));
    row.pass(Field.ORDER_COST, Field.SHORTAGE_COST);
    row.put("holding_cost", row.holdingCost(YEAR, true));
    row.putSupply();
  }

  private static OrderLimits limits(ItemRow row) {
    return new OrderLimits(
        row.number(Field.MOQ, 0),
        row.number(Field.PACK_SIZE, 0),
        row.number(Field.MAXIMUM_STOCK, 0));
  }

  private static Advice advise(ItemRow row, ReorderAdvice chosen, OrderLimits limits) {
    ReorderModel model = chosen.model();
    ReorderAdvice.Costs costs = chosen.costs();
    Advice advice = new Advice(chosen.report(costs));
    Advice.Position advised = position(model, costs.advised());
    advice.advised = Optional.of(advised);
    advice.eoq = Optional.of(position(model, costs.eoq()));
    if (model.item().supply().failureRate() > 0) {
      advice.unreliability = advised.cost() - costIfReliable(model, limits);
    }
    try {
      Optional<Policy> policy = currentPolicy(row, chosen.leadTimeDemand());
      if (policy.isPresent()) {
        Advice.Position current = position(model, model.cost(policy.get()));
        advice.current = Optional.of(current);
        advice.compareWithCurrent(advised.cost(), current.cost());
      }
    } catch (InputException e) {
      row.note("Your present policy was not priced: " + e.getMessage() + ".");
    }
    return advice;
  }

  private static double costIfReliable(ReorderModel model, OrderLimits limits) {
    if (model instanceof Eoqd && !limits.any()) {
      return model.item().holdingCost() * ClosedForms.of(model.item()).eoq().quantity();
    }
    Item item = model.item().withSupply(Supply.reliable());
    ReorderModel perfect =
        model instanceof StockLoss loss
            ? new StockLoss(item, loss.lossesPerYear(), loss.unitCost())
            : Eoqd.of(item);
    return perfect
        .cost(
            limits.any()
                ? limits.cheapest(perfect, perfect.optimum(), quantity -> 0)
                : perfect.optimum())
        .total();
  }

  private static Optional<Policy> currentPolicy(ItemRow row, double leadTimeDemand) {
    if (!row.has(Field.CURRENT_REORDER_POINT)
        || !(row.has(Field.CURRENT_QUANTITY) || row.has(Field.CURRENT_LEVEL))) {
      return Optional.empty();
    }
    double reorderPoint = row.number(Field.CURRENT_REORDER_POINT, 0);
    double quantity =
        row.has(Field.CURRENT_QUANTITY)
            ? row.number(Field.CURRENT_QUANTITY, 0)
            : row.number(Field.CURRENT_LEVEL, 0) - reorderPoint;
    return Optional.of(Policy.given(quantity, reorderPoint, leadTimeDemand));
  }

  private static Advice.Position position(ReorderModel model, AnnualCost cost) {
    return new Advice.Position(cost.total(), cost.holding() / model.item().holdingCost());
  }
}
