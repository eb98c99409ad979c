package org.stockade.model.seasonal;

/** The years over which a cost is averaged. */
public enum Horizon {
  /** The periodic steady state. */
  LONG_RUN,
  /** The paper's: from the steady state of the first instant, skip a year and average two. */
  YEARS_2_3
}
