package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.List;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.PhaseType;

/** The supplier's chain: up phases first, then down phases. Rates are per year. */
final class SupplierPhases {
  /** A move between phases. The risk season multiplies it if it leaves an up phase. */
  record Move(int from, int to, double rate) {}

  final int up;
  final int count;
  final List<Move> moves = new ArrayList<>();
  private final double[] leaving;

  SupplierPhases(Supply supply) {
    if (supply instanceof Supply.Unreliable unreliable) {
      up = unreliable.uptime().phases();
      count = up + unreliable.outage().phases();
      addMoves(unreliable.uptime(), 0, unreliable.outage(), up);
      addMoves(unreliable.outage(), up, unreliable.uptime(), 0);
    } else {
      up = 1;
      count = 1;
    }
    leaving = new double[count];
    moves.forEach(move -> leaving[move.from()] += move.rate());
  }

  double rate(Move move, double risk) {
    return move.from() < up ? risk * move.rate() : move.rate();
  }

  double leaving(int phase, double risk) {
    return phase < up ? risk * leaving[phase] : leaving[phase];
  }

  double fastest(double risk) {
    double fastest = 0;
    for (int phase = 0; phase < count; phase++) {
      fastest = Math.max(fastest, leaving(phase, risk));
    }
    return fastest;
  }

  boolean isRepair(Move move) {
    return move.from() >= up && move.to() < up;
  }

  private void addMoves(PhaseType own, int offset, PhaseType next, int nextOffset) {
    for (int i = 0; i < own.phases(); i++) {
      for (int j = 0; j < own.phases(); j++) {
        add(offset + i, offset + j, own.rate(i, j));
      }
      for (int j = 0; j < next.phases(); j++) {
        add(offset + i, nextOffset + j, own.exitRate(i) * next.startChance(j));
      }
    }
  }

  private void add(int from, int to, double perDay) {
    if (perDay > 0) {
      moves.add(new Move(from, to, perDay * Supply.DAYS_PER_YEAR));
    }
  }
}
