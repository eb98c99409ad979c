package org.stockade.model.exposure;

import java.util.Arrays;

/**
 * A random number of days: a chance for each whole day from the first on, then a few chances that
 * stand for the far tail.
 */
public final class Days {
  /** A tail with less than this chance is not followed day by day. */
  static final double NEGLIGIBLE = 1e-9;

  private static final double[] NONE = {};

  private final int first;
  private final double[] daily;
  private final double[] farDays;
  private final double[] farChances;

  public Days(int first, double[] daily, double[] farDays, double[] farChances) {
    this.first = first;
    this.daily = daily;
    this.farDays = farDays;
    this.farChances = farChances;
  }

  public Days(int first, double... daily) {
    this(first, daily, NONE, NONE);
  }

  public int size() {
    return daily.length + farDays.length;
  }

  public double day(int index) {
    return index < daily.length ? first + index : farDays[index - daily.length];
  }

  public double chance(int index) {
    return index < daily.length ? daily[index] : farChances[index - daily.length];
  }

  public double mean() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += day(i) * chance(i);
    }
    return sum;
  }

  public double chanceOver(int days) {
    double sum = 0;
    for (int i = size() - 1; i >= 0 && day(i) > days; i--) {
      sum += chance(i);
    }
    return sum;
  }

  /** The lesser of this and a number of days, which must come before any far tail. */
  public Days atMost(int days) {
    double[] cut = Arrays.copyOf(daily, Math.min(daily.length, days - first + 1));
    cut[cut.length - 1] += chanceOver(days);
    return new Days(first, cut);
  }

  /** The sum with an independent number of days. A far tail is moved by the other's mean. */
  public Days plus(Days other) {
    double[] sum = new double[daily.length + other.daily.length - 1];
    double[] shorter = daily.length < other.daily.length ? daily : other.daily;
    double[] longer = daily.length < other.daily.length ? other.daily : daily;
    for (int i = 0; i < shorter.length; i++) {
      double chance = shorter[i];
      for (int j = 0; chance > 0 && j < longer.length; j++) {
        sum[i + j] += chance * longer[j];
      }
    }
    Days near = new Days(first, daily);
    double nearChance = 1 - Arrays.stream(farChances).sum();
    return new Days(first + other.first, sum)
        .withTailOf(this, other.mean(), 1)
        .withTailOf(other, near.mean() / nearChance, nearChance);
  }

  /** As {@link #plus}, for days that exceed w = 0, 1, ... with chance {@code begins * goesOn^w}. */
  Days plusGeometric(double begins, double goesOn) {
    double more = Math.log(NEGLIGIBLE / begins) / Math.log(goesOn);
    double[] sum = new double[daily.length + 1 + (int) Math.max(0, more)];
    double waiting = 0;
    int end = 0;
    for (; end < sum.length - 1 && (end < daily.length || waiting > NEGLIGIBLE); end++) {
      double chance = end < daily.length ? daily[end] : 0;
      sum[end] = chance * (1 - begins) + waiting * (1 - goesOn);
      waiting = waiting * goesOn + chance * begins;
    }
    sum[end] = waiting;
    return new Days(first, Arrays.copyOf(sum, end + 1)).withTailOf(this, begins / (1 - goesOn), 1);
  }

  /** As {@link #plus}, for 1 to {@code most} days, each equally likely. */
  public Days plusUniform(int most) {
    double[] sum = new double[daily.length + most - 1];
    double window = 0;
    for (int i = 0; i < sum.length; i++) {
      window += (i < daily.length ? daily[i] : 0) - (i >= most ? daily[i - most] : 0);
      sum[i] = Math.max(0, window) / most;
    }
    return new Days(first + 1, sum).withTailOf(this, (most + 1) / 2.0, 1);
  }

  private Days withTailOf(Days other, double later, double share) {
    if (other.farDays.length == 0) {
      return this;
    }
    double[] days = Arrays.copyOf(farDays, farDays.length + other.farDays.length);
    double[] chances = Arrays.copyOf(farChances, days.length);
    for (int i = 0; i < other.farDays.length; i++) {
      days[farDays.length + i] = other.farDays[i] + later;
      chances[farDays.length + i] = other.farChances[i] * share;
    }
    return new Days(first, daily, days, chances);
  }

  /** Whether the distribution function is log-concave, as it is without a second peak. */
  public boolean hasOnePeak() {
    double upTo = 0;
    double lastShare = 1;
    for (double chance : daily) {
      upTo += chance;
      if (upTo > 1e-5) {
        double share = chance / upTo;
        if (share > 1.001 * lastShare + 100 * NEGLIGIBLE) {
          return false;
        }
        lastShare = share;
      }
    }
    return true;
  }
}
