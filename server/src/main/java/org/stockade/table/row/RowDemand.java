package org.stockade.table.row;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.cell.Span;
import org.stockade.core.Require;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.records.RowSources;

/**
 * A row's demand as a mean and perhaps a spread, for one length of time.
 *
 * @param sd empty for Poisson demand, and 0 for steady demand
 */
public record RowDemand(double mean, OptionalDouble sd) {
  public static Field fieldOf(RowSources row) {
    return row.has(Field.PERIOD_DEMAND) ? Field.PERIOD_DEMAND : Field.DEMAND;
  }

  /** Per {@code period}; figures with no unit are taken to be per period already. */
  static RowDemand of(ItemRow row, Optional<Span> period) {
    Field field = fieldOf(row.sources);
    return new RowDemand(row.per(field, period, true), spread(row, row.value(field).span(), period))
        .noted(row);
  }

  /** Itself, having said in the row's note if it is Poisson or steady. */
  RowDemand noted(ItemRow row) {
    if (mean > 0) {
      row.note(
          sd.isEmpty() ? "Assumes Poisson demand." : isSteady() ? "Assumes steady demand." : "");
      row.assume(Assumption.POISSON, sd.isEmpty());
    }
    return this;
  }

  boolean isSteady() {
    return sd.isPresent() && sd.getAsDouble() == 0;
  }

  DailyDemand daily(Span period) {
    double days = period.in(Span.DAY);
    return sd.isPresent()
        ? DailyDemand.of(mean, sd.getAsDouble(), days)
        : DailyDemand.poisson(mean, days);
  }

  /** A spread with no unit has the demand's, and grows with the square root of time. */
  static OptionalDouble spread(ItemRow row, Optional<Span> demandSpan, Optional<Span> period) {
    ValueReader.Value sd = row.value(Field.DEMAND_SD);
    if (sd.isBlank()) {
      return OptionalDouble.empty();
    }
    Optional<Span> span = sd.span().or(() -> demandSpan);
    double periods =
        span.isEmpty() || span.equals(period)
            ? 1
            : period.orElseThrow(() -> row.needsPeriod(Field.DEMAND_SD)).in(span.get());
    return OptionalDouble.of(
        Require.notNegative(Field.DEMAND_SD.id, row.number(Field.DEMAND_SD)) * Math.sqrt(periods));
  }

  RowDemand over(double periods) {
    return new RowDemand(
        mean * periods,
        sd.isPresent() ? OptionalDouble.of(sd.getAsDouble() * Math.sqrt(periods)) : sd);
  }
}
