package org.stockade.table.records;

import java.util.stream.IntStream;
import org.stockade.cell.Span;
import org.stockade.forecast.Panel;
import org.stockade.table.sales.SeriesSet;

/** Every series of one history, on one calendar. There is one object for each, so it is a key. */
public final class DemandPanel implements Panel {
  final SeriesSet series;

  DemandPanel(SeriesSet series) {
    this.series = series;
  }

  public Span period() {
    return series.calendar().span;
  }

  /** The first day of each period, as a serial. */
  public double[] starts() {
    return IntStream.range(0, periods()).mapToDouble(series.calendar()::start).toArray();
  }

  /** False where the periods name no year, so that their starts only space them. */
  public boolean hasYears() {
    return series.lastDay() > 0;
  }

  @Override
  public int items() {
    return series.items();
  }

  @Override
  public int periods() {
    return series.calendar().periods();
  }

  @Override
  public double periodDays() {
    return period().in(Span.DAY);
  }

  @Override
  public void read(int item, double[] into) {
    series.read(item, into);
  }
}
