package org.stockade.table.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.stockade.function.EchelonFunctions;
import org.stockade.model.periodic.Echelon;
import org.stockade.probability.Demand;
import org.stockade.table.header.Field;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.row.ItemRow;
import org.stockade.table.row.PerPeriod;

/** A retailer and its distributor. */
final class EchelonRows extends PeriodicRows {
  private static final List<Echelon.Method> METHODS = List.of(Echelon.Method.values());
  private static final RowModel ONE_SITE = new BaseStockRows();

  EchelonRows() {
    super(
        "echelon",
        List.of(
            Field.RETAILER_HOLDING,
            Field.DISTRIBUTOR_HOLDING,
            Field.BACKORDER_COST,
            Field.RELIABILITY),
        List.of(
            PolicyColumn.RETAILER_BASE_STOCK,
            PolicyColumn.DISTRIBUTOR_BASE_STOCK,
            PolicyColumn.COST_PER_PERIOD,
            PolicyColumn.SERVICE_LEVEL));
  }

  @Override
  boolean claims(Predicate<Field> inRow, Predicate<Field> inTable) {
    return inRow.test(Field.RETAILER_HOLDING)
        || inRow.test(Field.DISTRIBUTOR_HOLDING)
        || (inTable.test(Field.RETAILER_HOLDING)
            && !inTable.test(Field.HOLDING_COST)
            && ONE_SITE.claims(inRow, inTable)
            && !LeadTimeRows.isLaidOutFor(inTable));
  }

  @Override
  List<Field> optional(Predicate<Field> offered) {
    return join(DEMAND, List.of(Field.METHOD));
  }

  @Override
  boolean hasStockRule() {
    return false;
  }

  @Override
  Advice advise(ItemRow row) {
    PerPeriod inputs = new PerPeriod(row);
    row.note("Assumes no lead time.");
    double retailer = inputs.cost(Field.RETAILER_HOLDING);
    double backorder = inputs.backorderCost(retailer);
    double distributor = inputs.cost(Field.DISTRIBUTOR_HOLDING);
    Demand demand = inputs.demand();
    DoubleFunction<Echelon> withReliability =
        reliability -> new Echelon(demand, retailer, distributor, backorder, reliability);
    Advice advice =
        new Advice(
            EchelonFunctions.policy(
                withReliability.apply(row.number(Field.RELIABILITY)),
                row.choice(Field.METHOD, METHODS),
                ""));
    if (inputs.period.isPresent()) {
      double cost = advice.number(PolicyColumn.COST_PER_PERIOD);
      Echelon perfect = withReliability.apply(1);
      Echelon.Levels levels = perfect.levels(Echelon.Method.EXACT);
      advice.advised = Optional.of(new Advice.Position(inputs.yearly(cost), 0));
      advice.unreliability =
          inputs.yearly(cost - perfect.at(levels.retailer(), levels.distributor()).cost());
    }
    return advice;
  }
}
