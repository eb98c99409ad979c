package org.stockade.function;

import org.stockade.core.Words;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.ReorderItem;

/** Rare giant sales, or an sd in the wrong unit, call for stock that would never be used up. */
public final class HoardNote {
  private static final int UNITS = 10;
  private static final int YEARS = 3;

  private HoardNote() {}

  /** Empty for a safety stock of any ordinary size. */
  public static String of(ReorderItem item, Performance best) {
    double years = best.safetyStock() / item.demand().annual();
    return best.safetyStock() > UNITS && years > YEARS
        ? "The safety stock is "
            + Words.brief(Math.rint(years))
            + " years of demand; check the spread of demand before you buy it."
        : "";
  }
}
