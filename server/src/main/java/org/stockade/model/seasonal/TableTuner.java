package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.List;

/**
 * Moves one step's levels at a time, by ever smaller amounts, until no such move saves anything.
 */
final class TableTuner {
  private static final int MOST_TRIALS = 4000;
  private static final double WORTHWHILE = 1e-5;

  /** The order-up-to level alone, the reorder point alone, and both. */
  private static final int[][] MOVES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, -1}};

  private final Pricer pricer;
  private List<Levels> table;
  private double cost;
  private int trials;

  TableTuner(SeasonalItem seasonal, List<Levels> start) {
    long lot = Resolution.TUNING.lot(seasonal.item(), Rule.table(start).highest());
    pricer = Pricer.forSearch(seasonal, Horizon.LONG_RUN, lot);
    table = start.stream().map(levels -> moved(levels, 0, 0)).toList();
    cost = pricer.cost(Rule.table(table));
  }

  List<Levels> tune() {
    long widest = Math.max(1, Math.round(Rule.table(table).highest() / pricer.lot() / 24));
    for (long lots = Long.highestOneBit(widest); lots >= 1; lots /= 2) {
      boolean improved = true;
      while (improved && !ranOut()) {
        improved = false;
        for (int step = 0; step < table.size() && !ranOut(); step++) {
          for (int[] move : MOVES) {
            improved |= follow(step, move, (double) lots * pricer.lot());
          }
        }
      }
    }
    return table;
  }

  boolean ranOut() {
    return trials >= MOST_TRIALS;
  }

  /** Repeats a move for as long as it saves. */
  private boolean follow(int step, int[] move, double units) {
    for (boolean improved = false; ; improved = true) {
      List<Levels> trial = new ArrayList<>(table);
      trial.set(step, moved(table.get(step), move[0] * units, move[1] * units));
      if (trial.equals(table)) {
        return improved;
      }
      trials++;
      double trialCost = pricer.cost(Rule.table(trial));
      if (trialCost >= cost * (1 - WORTHWHILE)) {
        return improved;
      }
      table = trial;
      cost = trialCost;
    }
  }

  /** On whole lots, at least one lot apart. */
  private Levels moved(Levels levels, double reorderBy, double upToBy) {
    double lot = pricer.lot();
    double upTo = Math.max(1, Math.rint((levels.orderUpTo() + upToBy) / lot));
    double from = levels.reorderPoint() < 0 ? -1 : Math.rint(levels.reorderPoint() / lot);
    double reorder = Math.min(upTo - 1, from + reorderBy / lot);
    return new Levels(reorder < 0 ? -1 : reorder * lot, upTo * lot);
  }
}
