package org.stockade.model.reorder;

import static org.stockade.Fixtures.logUniform;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.continuous.Supply;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.wholelist.ListItem;
import org.stockade.probability.PhaseType;

/** Seeded items. With -Dfuzz=N there are N times as many, from another seed. */
public final class RandomItems {
  public static final int EFFORT = Integer.getInteger("fuzz", 1);

  private RandomItems() {}

  /** Items of every kind, with a yearly demand in a range and other inputs of everyday size. */
  public static List<ReorderItem> mixed(int count, long seed, double least, double most) {
    RandomGenerator random = new SplittableRandom(seed + 1000L * EFFORT);
    return Stream.generate(() -> mixed(random, logUniform(random, least, most)))
        .limit((long) count * EFFORT)
        .toList();
  }

  /** Items at the edges of what might be typed, with 0.01 to 1e9 a year. */
  public static List<ReorderItem> extreme(int count, long seed) {
    RandomGenerator random = new SplittableRandom(seed + 1000L * EFFORT);
    return Stream.generate(() -> extreme(random)).limit((long) count * EFFORT).toList();
  }

  /** Items with a demand spread, a lead-time spread, outages, a price and a cycle target. */
  public static List<ListItem> ordinary(int count, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return Stream.generate(() -> ordinary(random)).limit(count).toList();
  }

  private static ListItem ordinary(RandomGenerator random) {
    double monthly = logUniform(random, 2, 10_000);
    double sd = Math.hypot(Math.sqrt(monthly), monthly * random.nextDouble(0.1, 0.8));
    double lead = logUniform(random, 5, 90);
    double price = logUniform(random, 1, 300);
    return new ListItem(
        ReorderItem.of(
                DailyDemand.of(monthly, sd, 365.0 / 12),
                LeadTime.of(lead, lead * random.nextDouble(0.1, 0.4)))
            .withSupply(Supply.exponential(logUniform(random, 90, 900), logUniform(random, 3, 30)))
            .withCosts(new ReorderCosts(logUniform(random, 20, 300), 0.25 * price, 0, 0))
            .withTarget(Target.cycle(pick(random, 0.9, 0.95, 0.98))),
        price);
  }

  private static ReorderItem mixed(RandomGenerator random, double annual) {
    double dispersion =
        pick(
            random,
            1,
            logUniform(random, 1, 40),
            logUniform(random, 1, 4),
            random.nextDouble(0.1, 1));
    double lead = pick(random, 0, 2, 7, 10.5, 30, 45, 90);
    LeadTime leadTime =
        switch (lead == 0 ? 0 : random.nextInt(3)) {
          case 0 -> LeadTime.fixed(lead);
          case 1 -> LeadTime.of(lead, lead * logUniform(random, 0.05, 0.8));
          default ->
              LeadTime.observed(
                  IntStream.range(0, random.nextInt(2, 7))
                      .mapToDouble(i -> lead * logUniform(random, 0.3, 3))
                      .toArray());
        };
    double outage = logUniform(random, 2, 25);
    Supply supply =
        random.nextBoolean()
            ? Supply.reliable()
            : new Supply.Unreliable(
                PhaseType.exponential(logUniform(random, 60, 900)),
                PhaseType.fit(outage, outage * pick(random, 1, 1, 0.5, 1.6)));
    return withAims(
        random,
        ReorderItem.of(new DailyDemand(annual / 365, dispersion), leadTime)
            .withSupply(supply)
            .withReviewDays((int) pick(random, 1, 1, 1, 7, 14, 30)));
  }

  private static ReorderItem extreme(RandomGenerator random) {
    double daily = logUniform(random, 0.01, 1e9) / 365;
    double dispersion =
        pick(random, 0, 1, daily * logUniform(random, 1e-4, 1e4), logUniform(random, 1e-3, 1e4));
    double lead = pick(random, 0, 0.3, 1, 30, 365, 1000);
    double outage = logUniform(random, 0.1, 400);
    Supply supply =
        random.nextInt(3) == 0
            ? Supply.reliable()
            : new Supply.Unreliable(
                PhaseType.exponential(logUniform(random, 10, 1e4)),
                PhaseType.fit(outage, outage * pick(random, 1, 1, 0, 3, 10)));
    LeadTime leadTime =
        random.nextInt(5) == 0
            ? LeadTime.observed(lead, lead / 3, lead + 40)
            : LeadTime.of(lead, lead * pick(random, 0, 0.001, 0.3, 2));
    return withAims(
        random,
        ReorderItem.of(new DailyDemand(daily, dispersion), leadTime)
            .withSupply(supply)
            .withReviewDays((int) pick(random, 1, 1, 2, 30, 365)));
  }

  private static ReorderItem withAims(RandomGenerator random, ReorderItem item) {
    double holding = logUniform(random, 0.3, 200);
    int aim = random.nextInt(5);
    double level = pick(random, 0.5, 0.7, 0.85, 0.9, 0.95, 0.98, 0.995, 0.9999);
    ReorderItem costed =
        item.withCosts(
                new ReorderCosts(
                    random.nextInt(8) == 0 ? 0 : logUniform(random, 5, 300),
                    holding,
                    aim == 2 || aim == 3 ? holding * logUniform(random, 0.1, 30) : 0,
                    aim == 4 ? holding * logUniform(random, 1, 100) : 0))
            .withLimits(
                new OrderLimits(pick(random, 0, 0, 0, 10, 100), pick(random, 0, 0, 0, 6, 25), 0));
    if (aim >= 3) {
      return costed;
    }
    return costed.withTarget(random.nextBoolean() ? Target.cycle(level) : Target.fillRate(level));
  }

  private static double pick(RandomGenerator random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
