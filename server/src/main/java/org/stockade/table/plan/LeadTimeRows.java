package org.stockade.table.plan;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.cell.Distributions;
import org.stockade.core.Require;
import org.stockade.function.LeadTimeFunctions;
import org.stockade.model.periodic.LeadTimeDemand;
import org.stockade.probability.Periods;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.PolicyColumn;

/** The level that covers demand during a lead time. */
final class LeadTimeRows extends PeriodicRows {
  private static final List<LeadTimeDemand.Method> METHODS =
      List.of(LeadTimeDemand.Method.values());

  LeadTimeRows() {
    super(
        "leadtime",
        List.of(Field.LEAD_TIME, Field.TARGET),
        List.of(PolicyColumn.BASE_STOCK, PolicyColumn.SERVICE_LEVEL));
  }

  static boolean isLaidOutFor(Predicate<Field> inTable) {
    return isPeriodicTable(inTable)
        && inTable.test(Field.LEAD_TIME)
        && Stream.of(Field.RELIABILITY, Field.OUTAGE, Field.BACKORDER_COST).noneMatch(inTable);
  }

  @Override
  boolean claims(Predicate<Field> inRow, Predicate<Field> inTable) {
    return isLaidOutFor(inTable);
  }

  @Override
  List<Field> optional(Predicate<Field> offered) {
    return join(DEMAND, List.of(Field.METHOD, Field.SEED));
  }

  @Override
  public boolean takesBare(Field field, Predicate<Field> offered) {
    return field == Field.LEAD_TIME || super.takesBare(field, offered);
  }

  @Override
  Advice advise(ItemRow row) {
    PerPeriod inputs = new PerPeriod(row);
    ValueReader.Value typed = row.value(Field.LEAD_TIME);
    Periods leadTime =
        typed.span().isEmpty() || typed.span().equals(inputs.period)
            ? Distributions.leadTime(typed.cell())
            : Periods.fixed(
                (int) Require.whole("lead_time", (double) inputs.wholeLeadTime(), 1, Periods.MOST));
    return new Advice(
        LeadTimeFunctions.report(
            new LeadTimeDemand(inputs.demand, leadTime),
            row.number(Field.TARGET),
            row.choice(Field.METHOD, METHODS),
            row.seed(),
            ""));
  }
}
