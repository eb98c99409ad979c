package org.stockade.model.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stockade.core.InputException;
import org.stockade.core.Minima;
import org.stockade.core.Require;
import org.stockade.core.Words;

/**
 * What a supplier and a warehouse allow, in units. As in ERP exports, 0 means no limit.
 *
 * @param maximumStock the most that may be on hand, which is the quantity plus the reorder point
 *     net of lead-time demand
 */
public record OrderLimits(double minimumOrder, double packSize, double maximumStock) {
  public OrderLimits {
    Require.notNegative("moq", minimumOrder);
    Require.notNegative("pack_size", packSize);
    Require.notNegative("maximum_stock", maximumStock);
  }

  public boolean any() {
    return minimumOrder > 0 || packSize > 0 || maximumStock > 0;
  }

  /**
   * The cheapest policy that can be placed.
   *
   * @param free the best policy without limits
   * @param reorderPointFor the reorder point that goes with a quantity, before the stock limit
   */
  public Policy cheapest(ReorderModel model, Policy free, DoubleUnaryOperator reorderPointFor) {
    double room = maximumStock > 0 ? maximumStock : Double.POSITIVE_INFINITY;
    double least = packSize > 0 ? Math.max(packSize, packsUp(minimumOrder)) : minimumOrder;
    if (least > room * (1 + 1e-12)) {
      throw new InputException(
          "maximum_stock is "
              + Words.number(room)
              + ", below the smallest order of "
              + Words.number(least)
              + "; raise it, or lower moq or pack_size");
    }
    DoubleFunction<Policy> policy =
        q -> new Policy(q, Math.max(0, Math.min(reorderPointFor.applyAsDouble(q), room - q)));
    DoubleUnaryOperator total = q -> model.cost(policy.apply(q)).total();
    if (packSize == 0 && free.quantity() >= least && free.orderUpTo() <= room) {
      return free;
    }
    double most = packSize > 0 ? packsDown(room) : room;
    double guess =
        Math.max(least, Math.min(most, packSize > 0 ? packsUp(free.quantity()) : free.quantity()));
    double high =
        Math.max(guess, Math.min(most, model.largestQuantityWithin(total.applyAsDouble(guess))));
    double low = least > 0 ? least : smallestWorthTrying(model, guess, total.applyAsDouble(guess));
    List<Minima.Point> scan =
        Minima.scan(q -> total.applyAsDouble(placeable(q)), low, high, model.scanDensity());
    List<Minima.Point> options = new ArrayList<>(scan);
    List<Minima.Point> smooth =
        packSize > 0 ? Minima.scan(total, low, high, model.scanDensity()) : scan;
    for (Minima.Point valley : Minima.valleys(total, smooth, 1e-9)) {
      for (double q : new double[] {placeable(valley.at()), placeable(valley.at()) + packSize}) {
        if (q <= most) {
          options.add(new Minima.Point(q, total.applyAsDouble(q)));
        }
      }
    }
    return policy.apply(placeable(Minima.least(options).at()));
  }

  /** Orders only grow more frequent as they shrink, so the ordering cost alone ends the search. */
  private static double smallestWorthTrying(ReorderModel model, double from, double known) {
    double quantity = from;
    while (model.cost(new Policy(quantity, 0)).ordering() < known) {
      quantity /= 4;
    }
    return quantity;
  }

  private double placeable(double quantity) {
    return packSize > 0 ? Math.max(packSize, packsDown(quantity)) : quantity;
  }

  private double packsUp(double quantity) {
    return packSize * Math.ceil(quantity / packSize - 1e-9);
  }

  private double packsDown(double quantity) {
    return packSize * Math.floor(quantity / packSize + 1e-9);
  }
}
