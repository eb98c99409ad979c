package org.stockade.core;

/** Argument checks. Each tests for what is allowed, so that NaN never passes. */
public final class Require {
  // Products of several arguments stay far inside the range of a double.
  private static final double SMALLEST = 1e-12;
  private static final double LARGEST = 1e15;

  private Require() {}

  public static double positive(String name, double value) {
    check(value > 0, name, value, "above 0");
    check(value >= SMALLEST && value <= LARGEST, name, value, "between 1e-12 and 1e15");
    return value;
  }

  public static double notNegative(String name, double value) {
    check(value >= 0, name, value, "0 or more");
    check(value <= LARGEST, name, value, "at most 1e15");
    return value;
  }

  /** A chance that may be certain but not impossible. */
  public static double chance(String name, double value) {
    check(value > 0 && value <= 1, name, value, "above 0 and at most 1 (90% is 0.9)");
    check(value >= 1e-6, name, value, "at least 0.000001");
    return value;
  }

  /** A target, which can be neither certain nor impossible. */
  public static double target(String name, double value) {
    check(value > 0 && value < 1, name, value, "above 0 and below 1 (95% is 0.95)");
    return value;
  }

  public static double fraction(String name, double value) {
    check(value >= 0 && value <= 1, name, value, "from 0 to 1 (90% is 0.9)");
    return value;
  }

  public static long whole(String name, double value, long least, long most) {
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw refusal(name, value, "a whole number from " + least + " to " + most);
    }
    return (long) value;
  }

  public static void check(boolean holds, String name, double value, String allowed) {
    if (!holds) {
      throw refusal(name, value, allowed);
    }
  }

  private static InputException refusal(String name, double value, String allowed) {
    return new InputException(name + " is " + Words.number(value) + "; it must be " + allowed);
  }
}
