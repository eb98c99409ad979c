package org.stockade.function;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockade.core.Deadline;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Supply;

/** Lets the cells that ask about one item share one solve. */
public enum Solves {
  /** For the rows of a table, which each ask once. */
  EACH_TIME,
  SHARED;

  private static final long MOST_BYTES = 16L << 20;
  private static final Duration KEPT = Duration.ofMinutes(5);

  /**
   * The cache asks for the hash again at each eviction, which would cost more than a quick solve.
   */
  private record Key(List<Object> inputs, int bytes, int hash) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && hash == that.hash && inputs.equals(that.inputs);
    }
  }

  /** In a class of its own, so that filling a workbook never loads the cache. */
  private static final class Store {
    static final Cache<Key, CompletableFuture<Object>> CACHE =
        Caffeine.newBuilder()
            .maximumWeight(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 16))
            .<Key, CompletableFuture<Object>>weigher((key, value) -> key.bytes())
            .executor(Runnable::run)
            .expireAfterWrite(KEPT)
            .scheduler(Scheduler.systemScheduler())
            .build();
  }

  /** {@code bytes} is what the inputs and the answer take together, at most. */
  <T> T get(Class<T> type, int bytes, List<Object> inputs, Supplier<T> solve) {
    if (this == EACH_TIME) {
      return solve.get();
    }
    Key key = new Key(inputs, bytes, inputs.hashCode());
    while (true) {
      CompletableFuture<Object> mine = new CompletableFuture<>();
      CompletableFuture<Object> theirs = Store.CACHE.asMap().putIfAbsent(key, mine);
      if (theirs == null) {
        return solveInto(mine, key, solve);
      }
      Optional<Object> answer = await(theirs);
      if (answer.isPresent()) {
        return type.cast(answer.get());
      }
    }
  }

  /** The bytes of an item with its matrices and a small answer. */
  static int bytesOf(Item item) {
    if (item.supply() instanceof Supply.Unreliable supply) {
      int phases = supply.uptime().phases() + supply.outage().phases();
      return 900 + 8 * phases * (phases + 2);
    }
    return 400;
  }

  private static <T> T solveInto(CompletableFuture<Object> future, Key key, Supplier<T> solve) {
    try {
      T answer = solve.get();
      future.complete(answer);
      return answer;
    } finally {
      if (!future.isDone()) {
        Store.CACHE.asMap().remove(key, future);
        future.cancel(false);
      }
    }
  }

  /** Empty if the other caller gave up, whose cancellation must not become ours. */
  private static Optional<Object> await(CompletableFuture<Object> future) {
    while (true) {
      try {
        return Optional.of(future.get(50, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        Deadline.check();
      } catch (ExecutionException | CancellationException e) {
        return Optional.empty();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }
}
