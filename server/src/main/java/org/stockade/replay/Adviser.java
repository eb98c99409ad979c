package org.stockade.replay;

import java.util.List;
import org.stockade.core.Parallel;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.Reorder;

/** Chooses the rules of a whole list at one planning date. */
@FunctionalInterface
public interface Adviser {
  /** Each item's own optimum. */
  Adviser ITEM_BY_ITEM = items -> Parallel.map(items, item -> Reorder.of(item.terms()).optimum());

  /**
   * A rule and its promise for each item, in order.
   *
   * @param items whose terms hold the demand as forecast at that date
   */
  List<Performance> advise(List<ReplayItem> items);
}
