package org.stockade.table.report;

import java.util.EnumMap;
import java.util.Map;
import org.stockade.table.plan.Advice;
import org.stockade.table.records.History;
import org.stockade.table.row.Assumption;
import org.stockade.table.row.ItemRow;

/** Gathers, row by row, what the summary and our own sheets say of the whole list. */
public final class Findings {
  final Tally tally = new Tally();
  final ServiceTally service = new ServiceTally();
  final Map<Assumption, Integer> assumed = new EnumMap<>(Assumption.class);
  final PlanSheet plans = new PlanSheet();
  final Orders.Book orders = new Orders.Book();
  final SupplierRisks suppliers;

  public Findings(History history) {
    suppliers = new SupplierRisks(history);
  }

  public void add(ItemRow row, Advice advice) {
    tally.add(row, advice);
    service.add(row, advice);
    for (Assumption assumption : row.assumptions) {
      assumed.merge(assumption, 1, Integer::sum);
    }
    plans.add(row, advice);
    orders.add(row, advice);
    suppliers.add(row, advice);
  }
}
