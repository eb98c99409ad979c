package org.stockade.replay;

/** Sums over items. Flows are per year and stock is the average, so that unequal spans add up. */
final class Tally {
  double demanded;
  double unmet;
  double expected;
  double promised;
  double units;
  double value;
  double orders;
  double cost;

  void add(Tally other) {
    demanded += other.demanded;
    unmet += other.unmet;
    expected += other.expected;
    promised += other.promised;
    units += other.units;
    value += other.value;
    orders += other.orders;
    cost += other.cost;
  }

  double fillRate() {
    return demanded > 0 ? Math.max(0, 1 - unmet / demanded) : 1;
  }
}
