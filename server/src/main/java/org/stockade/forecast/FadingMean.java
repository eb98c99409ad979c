package org.stockade.forecast;

/**
 * A total over an exposure, in which each step keeps a fixed share of the weight of those before.
 */
final class FadingMean {
  private final double decay;
  private double total;
  private double exposure;

  FadingMean(double decay) {
    this.decay = decay;
  }

  void add(double amount, double stepExposure) {
    total = decay * total + amount;
    exposure = decay * exposure + stepExposure;
  }

  /** 0 before anything is added. */
  double value() {
    return exposure > 0 ? total / exposure : 0;
  }
}
