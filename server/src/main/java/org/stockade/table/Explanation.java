package org.stockade.table;

import java.util.List;
import java.util.Optional;
import org.stockade.cell.Call;
import org.stockade.forecast.Band;

/**
 * What a page needs to explain one filled row.
 *
 * @param call the worksheet call that gives the row's answer, with the row's real inputs
 */
public record Explanation(Call call, Optional<Present> present, Optional<Past> past) {
  /** The policy that the planner uses today. */
  public record Present(double quantity, double reorderPoint) {}

  /**
   * The item's history and the forecast that follows it.
   *
   * @param starts the first day of each past period, as a serial; none if the file names no year
   * @param demand NaN where it is not known
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Past(double[] starts, double[] demand, List<Band> ahead) {}
}
