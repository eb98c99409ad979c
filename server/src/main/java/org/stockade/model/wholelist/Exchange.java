package org.stockade.model.wholelist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockade.core.Deadline;
import org.stockade.core.Parallel;
import org.stockade.model.wholelist.Sweep.Trial;

/**
 * Finishes what a price leaves over, since rules move in jumps and overshoot the goal.
 *
 * <p>A plan may {@code use} up to {@code limit} of something (units short, or stock value). Its
 * regret is how far its priced cost lies above the least, plus what it leaves unused at {@code
 * worth} a unit. No plan within the limit has a regret below 0, and the best has the least.
 */
record Exchange(
    List<Member> members, Trial priced, ToDoubleFunction<Option> use, double limit, double worth) {
  /** A regret below this share of the cost is left. */
  private static final double SMALL = 5e-4;

  private static final int MOST_TRADERS = 24;
  private static final int BUCKETS = 1500;

  /** Choices for the first few traders, each an index into that trader's offers. */
  private record Path(double use, double regret, int choice, @Nullable Path before) {}

  /** From a trial within the limit, and its neighbour beyond it. */
  List<Option> best(Trial within, Trial beyond, List<Trial> all) {
    List<Option> mixed = mix(within, beyond);
    Option total = Option.sum(mixed);
    double regret = regret(total, priced.total()) + worth * (limit - use.applyAsDouble(total));
    if (regret <= SMALL * total.cost()) {
      return mixed;
    }
    List<List<Option>> plans = new ArrayList<>(List.of(mixed));
    all.forEach(trial -> plans.add(trial.options()));
    return trade(plans, within, beyond, regret);
  }

  /** Moves items to their rule in the other trial, largest move first, while there is room. */
  private List<Option> mix(Trial within, Trial beyond) {
    List<Option> mixed = new ArrayList<>(within.options());
    double[] more = new double[mixed.size()];
    Arrays.setAll(
        more, i -> use.applyAsDouble(beyond.options().get(i)) - use.applyAsDouble(mixed.get(i)));
    double room = limit - use.applyAsDouble(within.total());
    for (int i : largestFirst(more)) {
      if (more[i] > 0 && more[i] <= room) {
        mixed.set(i, beyond.options().get(i));
        room -= more[i];
      }
    }
    return mixed;
  }

  /** The dearest items choose among many rules; the rest, as one trader, among the plans. */
  private List<Option> trade(List<List<Option>> plans, Trial within, Trial beyond, double known) {
    double[] costs = new double[members.size()];
    Arrays.setAll(
        costs, i -> Math.max(within.options().get(i).cost(), beyond.options().get(i).cost()));
    List<Integer> traders = largestFirst(costs).subList(0, Math.min(MOST_TRADERS, costs.length));
    List<List<Option>> offers =
        Parallel.map(
            traders,
            i ->
                members
                    .get(i)
                    .optionsAround(
                        within.options().get(i),
                        beyond.options().get(i),
                        pricedCost(priced.options().get(i)) + known));
    List<Option> rests = plans.stream().map(plan -> rest(plan, traders)).toList();
    List<Path> paths = offered(rests, rest(priced.options(), traders), known);
    Path best = null;
    for (int t = traders.size() - 1; t >= 0; t--) {
      List<Path> next = offered(offers.get(t), priced.options().get(traders.get(t)), known);
      if (t > 0) {
        paths = combined(paths, next, known);
      } else {
        best = finished(paths, next, known);
      }
    }
    if (best == null) {
      return plans.get(0);
    }
    List<Option> chosen = new ArrayList<>();
    for (; best.before() != null; best = best.before()) {
      chosen.add(offers.get(chosen.size()).get(best.choice()));
    }
    List<Option> plan = new ArrayList<>(plans.get(best.choice()));
    for (int t = 0; t < traders.size(); t++) {
      plan.set(traders.get(t), chosen.get(t));
    }
    return plan;
  }

  private static Option rest(List<Option> plan, List<Integer> traders) {
    Set<Integer> left = new HashSet<>(traders);
    return Option.sum(
        IntStream.range(0, plan.size())
            .filter(i -> !left.contains(i))
            .mapToObj(plan::get)
            .toList());
  }

  /** The offers that could be part of a better plan, as paths of one step. */
  private List<Path> offered(List<Option> offers, Option least, double known) {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < offers.size(); i++) {
      Option offer = offers.get(i);
      paths.add(new Path(use.applyAsDouble(offer), regret(offer, least), i, null));
    }
    paths.removeIf(path -> path.regret() > known);
    return undominated(paths);
  }

  /** Of the sums that use about as much, only the one with the least regret is kept. */
  private List<Path> combined(List<Path> paths, List<Path> offers, double known) {
    if (paths.isEmpty() || offers.isEmpty()) {
      return List.of();
    }
    double low = paths.get(0).use() + offers.get(0).use();
    double high = paths.get(paths.size() - 1).use() + offers.get(offers.size() - 1).use();
    double perUse = BUCKETS / Math.max(1e-300, Math.min(limit, high) - low);
    @Nullable Path[] kept = new Path[BUCKETS + 1];
    for (Path path : paths) {
      Deadline.check();
      for (Path offer : offers) {
        double used = path.use() + offer.use();
        double regret = path.regret() + offer.regret();
        if (used <= limit && regret <= known) {
          int bucket = (int) Math.min(BUCKETS, (used - low) * perUse);
          Path rival = kept[bucket];
          if (rival == null || regret < rival.regret()) {
            kept[bucket] = new Path(used, regret, offer.choice(), path);
          }
        }
      }
    }
    return undominated(new ArrayList<>(Arrays.stream(kept).filter(Objects::nonNull).toList()));
  }

  private @Nullable Path finished(List<Path> paths, List<Path> offers, double known) {
    Path best = null;
    double least = known;
    for (Path path : paths) {
      for (Path offer : offers) {
        double unused = limit - path.use() - offer.use();
        double regret = path.regret() + offer.regret() + worth * unused;
        if (unused >= 0 && regret < least) {
          least = regret;
          best = new Path(limit - unused, regret, offer.choice(), path);
        }
      }
    }
    return best;
  }

  /** By rising use, without those that use more and gain nothing by it. */
  private List<Path> undominated(List<Path> paths) {
    paths.sort(Comparator.comparingDouble(Path::use));
    List<Path> kept = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (Path path : paths) {
      double net = path.regret() - worth * path.use();
      if (net < least) {
        least = net;
        kept.add(path);
      }
    }
    return kept;
  }

  private double regret(Option option, Option least) {
    return pricedCost(option) - pricedCost(least);
  }

  private double pricedCost(Option option) {
    return option.cost() + priced.setting() * option.unmet();
  }

  private static List<Integer> largestFirst(double[] sizes) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sizes[i]))
        .toList();
  }
}
