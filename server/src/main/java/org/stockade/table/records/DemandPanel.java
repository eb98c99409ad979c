package org.stockade.table.records;

import org.stockade.cell.Span;
import org.stockade.forecast.Panel;

/** Every series of one history, on one calendar. There is one object for each, so it is a key. */
public final class DemandPanel implements Panel {
  private final int items;
  private final Span period;
  private final double[] starts;
  private final Rows rows;

  DemandPanel(int items, Span period, double[] starts, Rows rows) {
    this.items = items;
    this.period = period;
    this.starts = starts;
    this.rows = rows;
  }

  public Span period() {
    return period;
  }

  /** The first day of each period, as a serial. */
  public double[] starts() {
    return starts.clone();
  }

  @Override
  public int items() {
    return items;
  }

  @Override
  public int periods() {
    return starts.length;
  }

  @Override
  public double periodDays() {
    return period.in(Span.DAY);
  }

  @Override
  public void read(int item, double[] into) {
    rows.read(item, into);
  }
}
