package org.stockade.table.plan;

import java.util.Optional;
import java.util.function.Function;
import org.stockade.cell.Cell;
import org.stockade.table.Explanation;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.records.DemandRecords;
import org.stockade.table.row.ItemRow;
import org.stockade.table.row.PresentPolicy;

/** Gathers what explains a filled row, by reading its inputs again. */
final class RowExplanation {
  private static final int LEAST_AHEAD = 4;

  private RowExplanation() {}

  static Optional<Explanation> of(
      RowModel model, ItemRow row, Function<PolicyColumn, Cell> results) {
    return model
        .asCall(row, results)
        .map(
            call ->
                new Explanation(
                    call,
                    present(row, results),
                    row.sources
                        .demandHistory()
                        .filter(series -> !results.apply(PolicyColumn.FORECAST).isBlank())
                        .map(series -> past(row, series))));
  }

  /** Only a policy that the fill could judge. */
  private static Optional<Explanation.Present> present(
      ItemRow row, Function<PolicyColumn, Cell> results) {
    if (results.apply(PolicyColumn.CURRENT_FILL_RATE).isBlank()
        || !(results.apply(PolicyColumn.ORDER_QUANTITY) instanceof Cell.Numeric ours)) {
      return Optional.empty();
    }
    return PresentPolicy.of(row)
        .map(
            policy ->
                new Explanation.Present(
                    policy.quantity().orElse(ours.value()), policy.reorderPoint()));
  }

  private static Explanation.Past past(ItemRow row, DemandRecords.Series series) {
    int ahead = Math.max(LEAST_AHEAD, series.panel().periods() / 6);
    return new Explanation.Past(
        series.panel().hasYears() ? series.panel().starts() : new double[0],
        series.all(),
        row.list.forecasts(series.panel()).ahead(series.index(), ahead));
  }
}
