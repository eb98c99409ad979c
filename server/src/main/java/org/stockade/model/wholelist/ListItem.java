package org.stockade.model.wholelist;

import org.stockade.core.Require;
import org.stockade.model.reorder.ReorderItem;

/**
 * An item of a {@link WholeList}. Its own target and limits hold, and it needs no aim of its own.
 *
 * @param unitCost 0 if unknown, which will do only for a fill rate by units and with a holding cost
 */
public record ListItem(ReorderItem item, double unitCost) {
  public ListItem {
    Require.notNegative("unit_cost", unitCost);
  }
}
