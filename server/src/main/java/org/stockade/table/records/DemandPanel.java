package org.stockade.table.records;

import org.stockade.cell.Span;

/** Every series of one history, on one calendar. There is one object for each, so it is a key. */
public final class DemandPanel {
  interface Rows {
    void read(int item, double[] into);
  }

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

  public int items() {
    return items;
  }

  public int periods() {
    return starts.length;
  }

  public double periodDays() {
    return period.in(Span.DAY);
  }

  public void read(int item, double[] into) {
    rows.read(item, into);
  }
}
