package org.stockade.forecast;

/** Least squares with weights that fade, in which time is counted back from the last step. */
final class TrendLine {
  /** A slope counts only beyond the root of this many standard errors. */
  private static final double SLOPE_DOUBT = 4;

  private final double decay;
  private double weight;
  private double weightSquares;
  private double age;
  private double ageSquares;
  private double value;
  private double valueSquares;
  private double cross;

  TrendLine(double decay) {
    this.decay = decay;
  }

  void add(double y, double w) {
    ageSquares = decay * (ageSquares + 2 * age + weight);
    age = decay * (age + weight);
    cross = decay * (cross + value);
    weight = decay * weight + w;
    weightSquares = decay * decay * weightSquares + w * w;
    value = decay * value + w * y;
    valueSquares = decay * valueSquares + w * y * y;
  }

  /** The slope, shrunk to nothing unless it is well above its standard error. */
  double clearSlope() {
    double freedom = weight * weight / weightSquares - 3;
    double timeSpread = ageSquares - age * age / weight;
    double valueSpread = valueSquares - value * value / weight;
    double joint = age * value / weight - cross;
    if (!(freedom > 0 && valueSpread > 1e-9 * valueSquares && joint != 0)) {
      return 0;
    }
    double explained = joint * joint / timeSpread;
    double noise = Math.max(0, valueSpread - explained) / freedom;
    return joint / timeSpread * Math.max(0, 1 - SLOPE_DOUBT * noise / explained);
  }

  double end(double slope) {
    return (value + slope * age) / weight;
  }
}
