package org.stockade.core;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A time limit and a cancellation signal for the work of the current thread. Long loops call {@link
 * #check}; outside {@link #run} there is no limit.
 */
public final class Deadline {
  private static final ThreadLocal<Deadline> CURRENT = new ThreadLocal<>();
  private static final Deadline NONE = new Deadline(Duration.ofDays(36_500), () -> false);

  private final Duration allowed;
  private final long startNanos = System.nanoTime();
  private final BooleanSupplier cancelled;

  /** Thrown out of work that was cancelled or ran out of time. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stopped(String message) {
      super(message);
    }
  }

  private Deadline(Duration allowed, BooleanSupplier cancelled) {
    this.allowed = allowed;
    this.cancelled = cancelled;
  }

  /** No time limit; the work stops once {@code cancelled} turns true. */
  public static Deadline until(BooleanSupplier cancelled) {
    return new Deadline(NONE.allowed, cancelled);
  }

  public static Deadline current() {
    Deadline deadline = CURRENT.get();
    return deadline == null ? NONE : deadline;
  }

  /**
   * The same cancellation signal, with a time limit that starts now unless this one ends sooner.
   */
  public Deadline limitedTo(Duration limit) {
    return System.nanoTime() - startNanos + limit.toNanos() < allowed.toNanos()
        ? new Deadline(limit, cancelled)
        : this;
  }

  public <T> T run(Supplier<T> work) {
    Deadline outer = current();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  public static void check() {
    Deadline deadline = current();
    if (deadline.cancelled.getAsBoolean()) {
      throw new Stopped("The calculation was cancelled");
    }
    if (System.nanoTime() - deadline.startNanos > deadline.allowed.toNanos()) {
      throw new Stopped(
          "The calculation passed the limit of "
              + deadline.allowed.toSeconds()
              + " s a call; check the units of the inputs, or ask for less (fewer phases, years,"
              + " steps or rows)");
    }
  }
}
