package org.stockade.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Spreads a loop over the cores. Each loop gets its own helpers instead of a place in a shared
 * queue, so that slow work never holds up quick work.
 */
public final class Parallel {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "stockade-helper");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /** Runs {@code body} for 0 to {@code count - 1}, under the caller's {@link Deadline}. */
  public static void forEach(int count, IntConsumer body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              Deadline.check();
              body.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(CORES, count); i++) {
      helpers.add(
          start(
              () -> {
                worker.run();
                return true;
              }));
    }
    worker.run();
    helpers.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /**
   * Likewise, with each core taking {@code slice} at a time, for steps too quick to share out
   * singly.
   */
  public static void forEach(int count, int slice, IntConsumer body) {
    forEach(
        (count + slice - 1) / slice,
        part -> {
          for (int i = part * slice; i < Math.min(count, (part + 1) * slice); i++) {
            body.accept(i);
          }
        });
  }

  /** The results of {@code body} in order. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> body) {
    List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    forEach(inputs.size(), i -> results.set(i, body.apply(inputs.get(i))));
    return results;
  }

  /** Runs work on a helper thread once {@code earlier} has succeeded. */
  public static <T> CompletableFuture<T> after(CompletableFuture<?> earlier, Supplier<T> work) {
    return earlier.thenApplyAsync(done -> work.get(), HELPERS);
  }

  /** Starts work on a helper thread, under the caller's {@link Deadline}. */
  public static <T> CompletableFuture<T> start(Supplier<T> work) {
    Deadline deadline = Deadline.current();
    return CompletableFuture.supplyAsync(() -> deadline.run(work), HELPERS);
  }
}
