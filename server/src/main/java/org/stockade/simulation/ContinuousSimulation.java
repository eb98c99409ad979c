package org.stockade.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.StockLoss;
import org.stockade.model.continuous.Supply;

/**
 * Follows stock from event to event under steady demand: orders, deliveries, failures, recoveries
 * and losses. Shortages wait and are charged once. It shares no formula with the models.
 */
public final class ContinuousSimulation {
  public static final int MOST_YEARS = 1_000_000;
  private static final double YEAR = Supply.DAYS_PER_YEAR;

  /** The stock on a day, and whether the supplier is down from then on. */
  public record Moment(double day, double stock, boolean down) {}

  private record Delivery(double day, double units) {}

  private final Item item;
  private final double reorderAt;
  private final double orderUpTo;
  private final double leadDays;
  private final double lossesPerYear;
  private final double unitCost;
  private final RandomGenerator random;
  private final Deque<Delivery> onTheWay = new ArrayDeque<>();

  private double day;
  private double net;
  private double position;
  private boolean down;
  private double nextSwitch;
  private double nextLoss;
  private double cost;
  private double unitsShort;
  private double stockoutDays;
  private double longestStockout;

  private ContinuousSimulation(
      Item item, Policy policy, double leadDays, double lossesPerYear, double unitCost, long seed) {
    this.item = item;
    this.leadDays = leadDays;
    this.lossesPerYear = lossesPerYear;
    this.unitCost = unitCost;
    random = new SplittableRandom(seed);
    reorderAt = policy.reorderPoint() + item.demandDuring(leadDays);
    orderUpTo = reorderAt + policy.quantity();
    net = orderUpTo;
    position = orderUpTo;
    nextSwitch = Spell.draw(item.supply(), down, random);
    nextLoss = untilLoss();
  }

  /** The policy's reorder point is net of lead-time demand. */
  public static Replay run(Item item, Policy policy, double leadDays, int years, long seed) {
    return new ContinuousSimulation(item, policy, leadDays, 0, 0, seed).years(years);
  }

  public static Replay run(StockLoss model, Policy policy, int years, long seed) {
    return new ContinuousSimulation(
            model.item(), policy, 0, model.lossesPerYear(), model.unitCost(), seed)
        .years(years);
  }

  /** The corners of the stock's path, until the days or the number of corners run out. */
  public static List<Moment> path(
      Item item, Policy policy, double leadDays, double days, int mostCorners, long seed) {
    ContinuousSimulation simulation = new ContinuousSimulation(item, policy, leadDays, 0, 0, seed);
    List<Moment> path = new ArrayList<>();
    while (simulation.day < days && path.size() < mostCorners) {
      path.add(simulation.moment());
      simulation.advance(days);
      path.add(simulation.moment());
      simulation.react();
    }
    return path;
  }

  private Moment moment() {
    return new Moment(day, Math.max(0, net), down);
  }

  private Replay years(int years) {
    double[] costs = new double[(int) Require.whole("years", years, 2, MOST_YEARS)];
    // The first lead time has no deliveries behind it, so it is not counted.
    runUntil(leadDays);
    unitsShort = 0;
    int yearsShort = 0;
    for (int year = 0; year < years; year++) {
      double shortBefore = unitsShort;
      cost = 0;
      runUntil(leadDays + (year + 1) * YEAR);
      costs[year] = cost;
      yearsShort += unitsShort - shortBefore > 1e-7 * item.annualDemand() ? 1 : 0;
    }
    return Replay.of(
        costs,
        1 - unitsShort / (years * item.annualDemand()),
        longestStockout < 1e-6 ? 0 : longestStockout,
        yearsShort);
  }

  private void runUntil(double end) {
    for (long events = 0; day < end; events++) {
      if (events % 4096 == 0) {
        Deadline.check();
        if (onTheWay.size() > 100_000) {
          throw new InputException(
              "quantity is so small that over 100000 orders are on their way at once; check"
                  + " quantity and lead_time_days");
        }
      }
      advance(end);
      react();
    }
  }

  /** Lets demand run until the next event, or until {@code end}. */
  private void advance(double end) {
    double perDay = item.annualDemand() / YEAR;
    double untilReorder = down ? Double.POSITIVE_INFINITY : (position - reorderAt) / perDay;
    double untilEmpty = net > 0 ? net / perDay : Double.POSITIVE_INFINITY;
    double arrival = onTheWay.isEmpty() ? end : onTheWay.getFirst().day();
    double scheduled = Math.min(Math.min(end, arrival), Math.min(nextSwitch, nextLoss));
    double days = Math.min(scheduled - day, Math.min(untilReorder, untilEmpty));
    double used = perDay * days;
    if (net > 0) {
      cost += item.holdingCost() * (net - used / 2) * days / YEAR;
      stockoutDays = 0;
    } else {
      cost += item.shortageCost() * used;
      unitsShort += used;
      stockoutDays += days;
      longestStockout = Math.max(longestStockout, stockoutDays);
    }
    // Land exactly on each threshold, so that rounding can neither skip nor repeat an event.
    net = days == untilEmpty ? 0 : net - used;
    position = days == untilReorder ? reorderAt : position - used;
    day = days == scheduled - day ? scheduled : day + days;
  }

  private void react() {
    if (day >= nextSwitch) {
      down = !down;
      nextSwitch = day + Spell.draw(item.supply(), down, random);
    }
    if (day >= nextLoss) {
      position -= Math.max(0, net);
      net = Math.min(0, net);
      position = Math.min(position, reorderAt);
      nextLoss = day + untilLoss();
    }
    if (!down && position <= reorderAt) {
      cost += item.orderCost();
      onTheWay.addLast(new Delivery(day + leadDays, orderUpTo - position));
      position = orderUpTo;
    }
    while (!onTheWay.isEmpty() && onTheWay.getFirst().day() <= day) {
      double shelved = Math.max(0, net);
      double units = onTheWay.removeFirst().units();
      net = onTheWay.isEmpty() ? position : net + units;
      cost += unitCost * (Math.max(0, net) - shelved);
    }
  }

  private double untilLoss() {
    return lossesPerYear > 0
        ? random.nextExponential() * YEAR / lossesPerYear
        : Double.POSITIVE_INFINITY;
  }
}
