package org.stockade.model.seasonal;

import java.util.List;
import java.util.stream.Stream;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Item;
import org.stockade.probability.Season;

/** An item with Poisson demand and lost sales, whose failure and demand rates follow seasons. */
public record SeasonalItem(Item item, Season risk, Season demand) {
  boolean isFlat() {
    return demand.isFlat() && (risk.isFlat() || item.supply().failureRate() == 0);
  }

  List<Double> jumps() {
    return Stream.concat(risk.jumps().stream(), demand.jumps().stream()).toList();
  }

  /** The closed forms as if the rates at this time held all year. */
  ClosedForms frozenAt(double time) {
    return ClosedForms.of(item).scaled(demand.at(time), risk.at(time));
  }
}
