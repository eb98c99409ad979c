package org.stockade.table.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.core.Words;
import org.stockade.table.plan.Advice;
import org.stockade.table.row.ItemRow;

/** Adds up the service and the stock of the advice, and of the present policy on its items. */
final class ServiceTally {
  /** Some items' yearly units, the units met at once, and their average stock. */
  static final class Sum {
    int items;
    private int unvalued;
    private double demand;
    private double met;
    private double units;
    private double value;

    private void add(Advice.Service service, OptionalDouble price) {
      items++;
      demand += service.demand();
      met += service.demand() * service.fillRate();
      units += service.stock();
      value += service.stock() * price.orElse(0);
      unvalued += price.isPresent() ? 0 : 1;
    }

    private String words() {
      return Words.percent(met / demand)
          + " of demand from an average stock "
          + (unvalued == 0
              ? "worth " + Words.amount(value)
              : "of " + Words.amount(units) + " units");
    }
  }

  private final Sum advised = new Sum();
  private final Sum present = new Sum();
  private final Sum advisedInstead = new Sum();

  void add(ItemRow row, Advice advice) {
    if (advice.service.isPresent()) {
      OptionalDouble price = row.price();
      advised.add(advice.service.get(), price);
      if (advice.currentService.isPresent()) {
        present.add(advice.currentService.get(), price);
        advisedInstead.add(advice.service.get(), price);
      }
    }
  }

  Optional<String> headline() {
    if (advised.items == 0) {
      return Optional.empty();
    }
    String ours =
        "As advised, "
            + Words.count(advised.items, "item")
            + " should fill "
            + advised.words()
            + ".";
    String theirs =
        present.items == advised.items
            ? "Your present policy fills " + present.words() + "."
            : present.items == 0
                ? ""
                : "On the "
                    + present.items
                    + " with a present policy, that fills "
                    + present.words()
                    + ", and the advice "
                    + advisedInstead.words()
                    + ".";
    return Optional.of(Words.sentences(ours, theirs));
  }
}
