package org.stockade.model.exposure;

import org.jspecify.annotations.Nullable;

/**
 * X, the total demand over a random time. Levels are whole numbers of parts of a unit, held in
 * doubles. Low levels are read from a {@link DemandTable} and high ones from a {@link DemandCurve},
 * each made when first needed; threads that race to make one get equal values.
 */
public final class TotalOver {
  private static final int TABLED = DemandTable.MOST_LEVELS;

  /** X is as good as never below the bottom or above the top. */
  public final double bottom;

  public final double top;
  public final double mean;
  private final Mixture mixture;
  private @Nullable DemandTable table;
  private @Nullable DemandCurve curve;

  public TotalOver(Spans spans, int moreDays, DailyDemand demand) {
    mixture = new Mixture(spans, moreDays, demand);
    double least = Double.MAX_VALUE;
    double most = 0;
    double sum = 0;
    for (int i = 0; i < spans.size(); i++) {
      least = mixture.bottoms[i] < least ? mixture.bottoms[i] : least;
      most = mixture.tops[i] > most ? mixture.tops[i] : most;
      sum += mixture.weights[i] * mixture.means[i];
    }
    bottom = Math.floor(least);
    top = Math.ceil(most);
    mean = sum;
  }

  public TotalOver(Days days, DailyDemand demand) {
    this(Spans.of(days, demand), 0, demand);
  }

  /** P(X &gt; level). */
  public double above(double level) {
    return Math.max(0, Math.min(1, fall(level, level + 1)));
  }

  /** The sum of P(X &gt; x) for x from {@code from} to {@code to} - 1. */
  public double fall(double from, double to) {
    double fall = shortBy(from) - shortBy(to);
    // The table and the curve differ slightly where they meet, which a short fall would magnify.
    return from <= TABLED && to > TABLED && bottom < TABLED && top > TABLED
        ? fall + curve().shortBy(TABLED) - table().shortBy(TABLED)
        : fall;
  }

  /** E(X - level)+. */
  public double shortBy(double level) {
    if (level <= bottom) {
      return mean - level;
    }
    if (level >= top) {
      return 0;
    }
    return level <= TABLED ? table().shortBy((int) level) : curve().shortBy(level);
  }

  /** The sum of {@link #shortBy} over the levels from + 1 to {@code to}. */
  public double shortOver(double from, double to) {
    double low = from;
    double high = to < top ? to : top;
    double sum = 0;
    if (low < bottom && low < high) {
      double end = high < bottom ? high : bottom;
      sum += (end - low) * (mean - (low + 1 + end) / 2);
      low = end;
    }
    if (low < TABLED && low < high) {
      double end = high < TABLED ? high : TABLED;
      sum += table().shortOver((int) low, (int) end);
      low = end;
    }
    return low < high ? sum + curve().shortOver(low, high) : sum;
  }

  /**
   * The sum of P(X &gt; x) P(other &gt; total - x) for x from {@code from} to {@code to} - 1, where
   * {@code to} is at most total + 1 and at most the top.
   */
  public double bothAbove(TotalOver other, double from, double to, double total) {
    if (to <= TABLED && (total - from < TABLED || other.top <= TABLED) && total < 1e9) {
      return table().bothAbove(other.table(), (int) from, (int) to, (int) total);
    }
    double sum = 0;
    double ours = shortBy(from);
    double theirs = other.shortBy(total + 1 - from);
    double enough = 1e-7 * (mean - ours);
    for (double x = from; x < to && ours > enough; ) {
      // Over each stretch, both factors are replaced by the straight lines that fit them best.
      double width = Math.min(to - x, stretch(x, total - x));
      double level = total + 1 - x;
      double oursNext = shortBy(x + width);
      double theirsNext = other.shortBy(level - width);
      sum += (ours - oursNext) * (theirsNext - theirs) / width;
      if (width > 1) {
        double ourTilt = tilt(x, width, ours, oursNext);
        double theirTilt = other.tilt(level - width, width, theirsNext, theirs);
        sum -= 12 * ourTilt * theirTilt / (width * (width * width - 1));
      }
      ours = oursNext;
      theirs = theirsNext;
      x += width;
    }
    return sum;
  }

  /** A width over which neither P(X &gt; ours) nor its partner at {@code theirs} bends much. */
  private double stretch(double ours, double theirs) {
    double ourScale = Math.min(ours, Math.sqrt(mixture.dispersion * ours));
    double theirScale = Math.min(0.7 * theirs, Math.sqrt(mixture.dispersion * theirs));
    double width = 0.7 * Math.sqrt(ourScale * theirScale);
    return Math.max(2, Math.floor(Math.min(width, Math.min(1.5 * ourScale, theirScale))));
  }

  /** The sum over a stretch of P(X &gt; x) times the distance of x from the stretch's middle. */
  private double tilt(double from, double width, double shortAtStart, double shortAtEnd) {
    double tilt =
        shortOver(from, from + width) - shortAtEnd - (width - 1) * (shortAtStart + shortAtEnd) / 2;
    return Math.max(-width * width / 8, Math.min(0, tilt));
  }

  private DemandTable table() {
    DemandTable made = table;
    if (made == null) {
      made = new DemandTable(mixture, mean, (int) Math.min(TABLED, top));
      table = made;
    }
    return made;
  }

  private DemandCurve curve() {
    DemandCurve made = curve;
    if (made == null) {
      made = new DemandCurve(mixture);
      curve = made;
    }
    return made;
  }
}
