package org.stockade.model.reorder;

/** Tries rule after rule: all of them for a small item, and a fine grid for a large one. */
public final class Brute {
  private static final int STEPS = 150;

  private Brute() {}

  public static Performance cheapest(Reorder model, Performance known) {
    ReorderItem item = model.item();
    Placeable placeable = Placeable.of(item);
    Performance best = known;
    double step = placeable.step();
    for (double quantity = placeable.least(); quantity <= placeable.most(); ) {
      long lowest = leastMeeting(model, (long) quantity, placeable);
      if (lowest <= placeable.highestPoint(quantity)) {
        Performance first = model.evaluate(new OrderRule((long) quantity, lowest));
        if (first.holdingCost() > 3 * best.annualCost()) {
          break;
        }
        best = bestPoint(model, first, placeable, best);
      }
      quantity += step * Math.max(1, Math.floor(quantity / STEPS * 2 / step));
    }
    return best;
  }

  private static Performance bestPoint(
      Reorder model, Performance first, Placeable placeable, Performance known) {
    long quantity = first.rule().quantity();
    double cover = model.meanToCover() + known.annualCost() / model.item().costs().holding();
    long high = (long) Math.min(placeable.highestPoint((double) quantity), cover + 1);
    Performance best = first;
    long low = first.rule().reorderPoint();
    while (model.item().costs().setReorderPoint() && first.orderingCost() < known.annualCost()) {
      long stride = 1 + Math.max(0, high - low) / STEPS;
      for (long point = low; point <= high; point += stride) {
        Performance tried = model.evaluate(new OrderRule(quantity, point));
        best = tried.annualCost() < best.annualCost() ? tried : best;
      }
      if (stride == 1) {
        break;
      }
      low = Math.max(low, best.rule().reorderPoint() - stride);
      high = Math.min(high, best.rule().reorderPoint() + stride);
    }
    return best.annualCost() < known.annualCost() && !model.missesTarget(best) ? best : known;
  }

  private static long leastMeeting(Reorder model, long quantity, Placeable placeable) {
    long fails = (long) placeable.lowestPoint() - 1;
    long meets = fails + 1;
    while (model.missesTarget(model.evaluate(new OrderRule(quantity, meets)))) {
      fails = meets;
      meets = 2 * meets + 2;
    }
    while (meets - fails > 1) {
      long middle = (meets + fails) / 2;
      if (model.missesTarget(model.evaluate(new OrderRule(quantity, middle)))) {
        fails = middle;
      } else {
        meets = middle;
      }
    }
    return meets;
  }
}
