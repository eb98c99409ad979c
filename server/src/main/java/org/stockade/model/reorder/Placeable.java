package org.stockade.model.reorder;

import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.exposure.DailyDemand;

/**
 * The rules that an item's limits allow: quantities from {@code least} to {@code most} in steps of
 * {@code step}, with a reorder point from {@code lowestPoint} to {@code highestLevel} less the
 * quantity. All are whole units.
 */
public record Placeable(
    double step, double least, double most, double lowestPoint, double highestLevel) {
  /** Beyond this many parts, a double no longer holds each whole number with room to add. */
  private static final double MOST_PARTS = 4e15;

  public static Placeable of(ReorderItem item) {
    OrderLimits limits = item.limits();
    double step = wholePacks(limits.packSize());
    double least = step * Math.max(1, Math.ceil(limits.minimumOrder() / step - 1e-9));
    double countable = countable(item.demand());
    double room = limits.maximumStock() > 0 ? limits.maximumStock() + 1e-9 : countable;
    if (least > Math.min(room, countable)) {
      throw least > countable
          ? tooLarge()
          : new InputException(
              "maximum_stock is "
                  + Words.number(limits.maximumStock())
                  + ", below the smallest order of "
                  + Words.number(least)
                  + "; raise it, or lower moq or pack_size");
    }
    double most = step * Math.floor(Math.min(room, countable) / step);
    if (item.keptQuantity().isPresent()) {
      double kept = step * Math.ceil(item.keptQuantity().getAsLong() / step);
      least = Math.min(most, Math.max(least, kept));
    }
    return new Placeable(
        step,
        least,
        item.keptQuantity().isEmpty() && item.costs().setQuantity() ? most : least,
        item.demand().parts() > 1 ? 0 : -1,
        Math.floor(Math.min(countable, room + item.leadTimeDemand())));
  }

  static double countable(DailyDemand demand) {
    return Math.floor(Math.min((double) OrderRule.MOST_UNITS, MOST_PARTS / demand.parts()));
  }

  static InputException tooLarge() {
    return new InputException(
        "the stock is too large to count in units; check the inputs, or give demand in thousands");
  }

  /** The fewest whole units that are a whole number of packs. */
  private static double wholePacks(double packSize) {
    for (int packs = 1; packs <= 10_000; packs++) {
      double units = packs * packSize;
      if (Math.abs(units - Math.rint(units)) < 1e-6) {
        return Math.max(1, Math.rint(units));
      }
    }
    throw new InputException(
        "pack_size is "
            + Words.number(packSize)
            + ", and orders are in whole units; round it, or count in a smaller unit");
  }

  /** The nearest quantity that can be placed. */
  public double nearest(double quantity) {
    return Math.max(least, Math.min(most, step * Math.rint(quantity / step)));
  }

  public double highestPoint(double quantity) {
    return highestLevel - quantity;
  }
}
