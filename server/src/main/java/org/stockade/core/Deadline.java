package org.stockade.core;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A time limit and a cancellation signal for the work of the current thread. Long loops call {@link
 * #check}; outside {@link #run} there is no limit.
 */
public final class Deadline {
  private static final Deadline NONE = until(() -> false);

  /** A slot, since writing to a ThreadLocal twice for each row of a table is slow. */
  private static final ThreadLocal<Deadline[]> CURRENT =
      ThreadLocal.withInitial(() -> new Deadline[] {NONE});

  private final long allowedNanos;
  private final long startNanos;
  private final BooleanSupplier cancelled;

  /** Thrown out of work that was cancelled or ran out of time. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stopped(String message) {
      super(message);
    }
  }

  private Deadline(long startNanos, long allowedNanos, BooleanSupplier cancelled) {
    this.startNanos = startNanos;
    this.allowedNanos = allowedNanos;
    this.cancelled = cancelled;
  }

  /** No time limit; the work stops once {@code cancelled} turns true. */
  public static Deadline until(BooleanSupplier cancelled) {
    return new Deadline(System.nanoTime(), Long.MAX_VALUE, cancelled);
  }

  public static Deadline current() {
    return CURRENT.get()[0];
  }

  /**
   * The same cancellation signal, with a time limit that starts now unless this one ends sooner.
   */
  public Deadline limitedTo(Duration limit) {
    long now = System.nanoTime();
    long nanos = limit.toNanos();
    return now - startNanos + nanos < allowedNanos ? new Deadline(now, nanos, cancelled) : this;
  }

  public <T> T run(Supplier<T> work) {
    Deadline[] slot = CURRENT.get();
    Deadline outer = slot[0];
    slot[0] = this;
    try {
      return work.get();
    } finally {
      slot[0] = outer;
    }
  }

  public static void check() {
    Deadline deadline = current();
    if (deadline.cancelled.getAsBoolean()) {
      throw new Stopped("The calculation was cancelled");
    }
    if (System.nanoTime() - deadline.startNanos > deadline.allowedNanos) {
      throw new Stopped(
          "The calculation passed the limit of "
              + TimeUnit.NANOSECONDS.toSeconds(deadline.allowedNanos)
              + " s a call; check the units of the inputs, or ask for less (fewer phases, years,"
              + " steps or rows)");
    }
  }
}
