package org.stockade.web;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** How much of one kind of work may run at once. Past that, a short wait and then a 503. */
final class Capacity {
  /** A share that is given back on closing. */
  interface Slot extends AutoCloseable {
    @Override
    void close();
  }

  private final int total;
  private final Duration patience;
  private final Semaphore free;

  Capacity(int total, Duration patience) {
    this.total = total;
    this.patience = patience;
    this.free = new Semaphore(total);
  }

  /** Work larger than the whole capacity takes all of it. */
  Slot take(long amount) {
    int share = (int) Math.min(total, amount);
    try {
      if (free.tryAcquire(share, patience.toMillis(), TimeUnit.MILLISECONDS)) {
        return () -> free.release(share);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Refusal.busy();
  }
}
