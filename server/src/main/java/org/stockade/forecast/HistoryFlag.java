package org.stockade.forecast;

/** A reason to look twice at an item's forecast. */
public enum HistoryFlag {
  NEVER_SOLD("The history shows no demand, so none is forecast."),
  THIN("The history is thin, so the forecast is rough."),
  STOPPED("Demand seems to have stopped; check that the item is still sold."),
  ERRATIC("Demand is erratic: a few large orders make up much of it."),
  FALLEN("Demand has fallen sharply of late; check that it was not a stock-out or a holiday."),
  RISEN("Demand has risen sharply of late; check that it will last."),
  SHUTDOWN("No item sold at the end of the history, so the forecast takes that for a shutdown.");

  private final String words;

  HistoryFlag(String words) {
    this.words = words;
  }

  /** A sentence for a note. */
  public String words() {
    return words;
  }
}
