package org.stockade.model.exposure;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stockade.core.Deadline;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.GammaTail;
import org.stockade.probability.MatrixExponential;
import org.stockade.probability.PhaseType;

/** The wait T = L + W for an order, in whole days: the lead time, and what is left of an outage. */
public final class Waits {
  /** A lead time or an outage is followed day by day this far, and then in growing strides. */
  static final int DAILY = 4096;

  private static final int STRIDES = 1024;

  /** A supplier's items share its outages, whose table takes a matrix exponential. */
  private static final AtomicReferenceArray<Known> KNOWN = new AtomicReferenceArray<>(64);

  private record Known(Supply.Unreliable supply, Days held) {}

  private Waits() {}

  public static Days of(LeadTime leadTime, Supply supply) {
    Days lead = of(leadTime);
    if (!(supply instanceof Supply.Unreliable unreliable)) {
      return lead;
    }
    PhaseType outage = unreliable.outage();
    return outage.phases() == 1 && outage.meanDays() < DAILY / 20.0
        ? lead.plusGeometric(supply.downShare(), Math.exp(-1 / outage.meanDays()))
        : lead.plus(heldBy(unreliable));
  }

  public static double meanOutageWait(Supply supply) {
    if (!(supply instanceof Supply.Unreliable unreliable)) {
      return 0;
    }
    return unreliable.outage().phases() == 1
        ? supply.downShare() / -Math.expm1(-1 / unreliable.outage().meanDays())
        : heldBy(unreliable).mean();
  }

  /** A value between two days is split between them, so that the mean is kept. */
  public static Days of(LeadTime leadTime) {
    if (leadTime instanceof LeadTime.Gamma gamma) {
      return gamma(gamma.meanDays(), gamma.sdDays());
    }
    List<Double> values =
        leadTime instanceof LeadTime.Observed past ? past.days() : List.of(leadTime.meanDays());
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (double value : values) {
      first = Math.min(first, (int) value);
      last = Math.max(last, (int) Math.ceil(value));
    }
    double[] chances = new double[last - first + 1];
    for (double value : values) {
      double late = value - Math.floor(value);
      chances[(int) value - first] += (1 - late) / values.size();
      chances[(int) Math.ceil(value) - first] += late / values.size();
    }
    return new Days(first, chances);
  }

  /** P(L &gt; n) is the fall in E(lead time - x)+ from x = n to n + 1. */
  private static Days gamma(double mean, double sd) {
    double scale = sd * sd / mean;
    GammaTail tail = new GammaTail(mean / scale);
    DoubleUnaryOperator excessOver =
        day -> {
          GammaTail.Point point = tail.at(day / scale);
          return Math.max(0, (mean - day) * point.chance() + scale * point.kernel());
        };
    int first = (int) Math.max(0, mean - 6 * sd);
    double[] chances = new double[(int) Math.min(DAILY, mean + 6.5 * sd + 21 * scale + 2 - first)];
    double excess = mean - first;
    double later = 1;
    int count = 0;
    while (count < chances.length && later > Days.NEGLIGIBLE) {
      double next = excessOver.applyAsDouble(first + count + 1);
      double stillLater = Math.max(0, Math.min(later, excess - next));
      chances[count++] = later - stillLater;
      later = stillLater;
      excess = next;
    }
    if (count < DAILY || later <= Days.NEGLIGIBLE) {
      chances[count - 1] += later;
      return new Days(first, Arrays.copyOf(chances, count));
    }
    // Each stride of the far tail stands at its own mean.
    DoubleStream.Builder farDays = DoubleStream.builder();
    DoubleStream.Builder farChances = DoubleStream.builder();
    for (double from = first + count; later > 0; ) {
      double to = from + Math.ceil(from / STRIDES);
      double beyond = excessOver.applyAsDouble(to);
      double stillLater = Math.min(later, excessOver.applyAsDouble(to - 1) - beyond);
      stillLater = stillLater > Days.NEGLIGIBLE ? stillLater : 0;
      double offset = (excess - beyond - (to - from) * stillLater) / (later - stillLater);
      farDays.add(offset > 0 ? from + Math.min(offset, to - from) : from);
      farChances.add(later - stillLater);
      from = to;
      excess = beyond;
      later = stillLater;
    }
    return new Days(first, chances, farDays.build().toArray(), farChances.build().toArray());
  }

  /** W, with P(W &gt; w) = E(outage - w)+ / (mean uptime + mean outage). */
  public static Days heldBy(Supply.Unreliable supply) {
    int slot = Math.floorMod(supply.hashCode(), KNOWN.length() - 3);
    Known known = KNOWN.get(slot);
    if (known == null || !known.supply().equals(supply)) {
      known = new Known(supply, follow(supply));
      KNOWN.set(slot, known);
    }
    return known.held();
  }

  private static Days follow(Supply.Unreliable supply) {
    Outage outage = new Outage(supply);
    double[] daily = new double[DAILY + 1];
    daily[0] = 1 - outage.later;
    int day = 0;
    while (day < DAILY && outage.later > 0) {
      daily[++day] = outage.advance();
    }
    DoubleStream.Builder farDays = DoubleStream.builder();
    DoubleStream.Builder farChances = DoubleStream.builder();
    for (double from = day, stride = 2; outage.later > 0; stride *= 2) {
      Deadline.check();
      outage.doubleStride();
      for (int i = 0; i < STRIDES && outage.later > 0; i++, from += stride) {
        farDays.add(from + (stride + 1) / 2);
        farChances.add(outage.advance());
      }
    }
    return new Days(
        0, Arrays.copyOf(daily, day + 1), farDays.build().toArray(), farChances.build().toArray());
  }

  /** The chance that an order is still held, as the days go by. */
  private static final class Outage {
    private final DMatrixRMaj start;
    private final DMatrixRMaj remaining;
    private final DMatrixRMaj change;
    private DMatrixRMaj step;
    private double later;

    Outage(Supply.Unreliable supply) {
      PhaseType outage = supply.outage();
      int phases = outage.phases();
      DMatrixRMaj rates = new DMatrixRMaj(phases, phases);
      start = new DMatrixRMaj(phases, 1);
      for (int from = 0; from < phases; from++) {
        start.set(
            from, outage.startChance(from) / (supply.uptime().meanDays() + outage.meanDays()));
        for (int to = 0; to < phases; to++) {
          rates.set(from, to, outage.rate(from, to));
        }
      }
      remaining = new DMatrixRMaj(outage.remainingDays());
      change = new DMatrixRMaj(phases, 1);
      step = MatrixExponential.minusIdentity(rates, 1);
      later = supply.downShare();
    }

    /** Moves on by one stride, and returns the chance of being released during it. */
    double advance() {
      CommonOps_DDRM.mult(step, remaining, change);
      CommonOps_DDRM.addEquals(remaining, change);
      double before = later;
      later = before < Days.NEGLIGIBLE ? 0 : CommonOps_DDRM.dot(start, remaining);
      later = Math.max(0, Math.min(before, later));
      return before - later;
    }

    void doubleStride() {
      step = MatrixExponential.compose(step, step);
    }
  }
}
