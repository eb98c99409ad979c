package org.stockade.model.exposure;

import java.util.Arrays;

/**
 * A few lengths of time, with weights, that stand for a random number of days. Days whose demands
 * differ by little beside their spread are replaced by the three points of their Gauss rule, which
 * keep the first five moments.
 */
public final class Spans {
  /** How many standard deviations of demand one rule covers. */
  private static final double WIDTH = 1.4;

  private double[] days = new double[32];
  private double[] weights = new double[32];
  private int size;

  private Spans() {}

  public static Spans of(Days wait, DailyDemand demand) {
    double dispersion = demand.dispersionInParts();
    double daysPerClump = dispersion / demand.meanInParts();
    double daysPerSale = 1 / (demand.meanInParts() * DemandTable.salesPerPart(dispersion));
    Spans spans = new Spans();
    double left = 1;
    for (int from = 0, to; from < wait.size(); from = to) {
      double start = wait.day(from);
      double age = start + daysPerSale;
      double width = Math.min(age, Math.sqrt(daysPerClump * age)) * (left < 1e-4 ? 2 : 1) * WIDTH;
      double chance = 0;
      double moment = 0;
      for (to = from; to < wait.size(); to++) {
        double offset = wait.day(to) - start;
        if (offset < 0 || offset > width) {
          break;
        }
        chance += wait.chance(to);
        moment += wait.chance(to) * offset;
      }
      if (to - from <= 3) {
        for (int i = from; i < to; i++) {
          spans.add(wait.day(i), wait.chance(i));
        }
      } else if (chance > 0) {
        spans.addRule(wait, from, to, chance, start + moment / chance);
      }
      left -= chance;
    }
    return spans;
  }

  int size() {
    return size;
  }

  double days(int index) {
    return days[index];
  }

  double weight(int index) {
    return weights[index];
  }

  private void addRule(Days wait, int from, int to, double chance, double mean) {
    double m2 = 0;
    double m3 = 0;
    double m4 = 0;
    double m5 = 0;
    for (int i = from; i < to; i++) {
      double x = wait.day(i) - mean;
      double term = wait.chance(i) * x * x;
      m2 += term;
      m3 += term * x;
      m4 += term * x * x;
      m5 += term * x * x * x;
    }
    double variance = m2 / chance;
    if (variance < 1e-12) {
      add(mean, chance);
      return;
    }
    // The points are the eigenvalues of the Jacobi matrix with diagonal 0, a1, a2 and squared
    // off-diagonal variance, b2.
    double a1 = m3 / m2;
    double b2 = m4 / m2 - a1 * a1 - variance;
    if (b2 < 1e-6 * m4 / m2) {
      double gap = Math.sqrt(a1 * a1 + 4 * variance);
      add(mean + (a1 - gap) / 2, chance * (gap + a1) / (2 * gap));
      add(mean + (a1 + gap) / 2, chance * (gap - a1) / (2 * gap));
      return;
    }
    double a2 = (m5 / m2 - 2 * a1 * m4 / m2 + a1 * a1 * a1) / b2;
    double centre = (a1 + a2) / 3;
    double linear = a1 * a2 - variance - b2;
    double radius = Math.sqrt(centre * centre - linear / 3);
    double constant = variance * a2 + centre * (linear - 2 * centre * centre);
    double cos = cosineOfThird(-constant / (2 * radius * radius * radius));
    double sin = Math.sqrt(3 * Math.max(0, 1 - cos * cos));
    double high = centre + 2 * radius * cos;
    double middle = centre + radius * (sin - cos);
    double low = centre - radius * (sin + cos);
    double lowWeight = (variance + middle * high) / ((low - middle) * (low - high));
    double highWeight = (variance + low * middle) / ((high - low) * (high - middle));
    add(mean + low, chance * lowWeight);
    add(mean + middle, chance * (1 - lowWeight - highWeight));
    add(mean + high, chance * highWeight);
  }

  private static double cosineOfThird(double cosine) {
    return Math.cos(Math.acos(Math.max(-1, Math.min(1, cosine))) / 3);
  }

  private void add(double length, double weight) {
    if (weight <= 0) {
      return;
    }
    if (size == days.length) {
      days = Arrays.copyOf(days, 4 * size);
      weights = Arrays.copyOf(weights, 4 * size);
    }
    days[size] = Math.max(0, length);
    weights[size++] = weight;
  }
}
