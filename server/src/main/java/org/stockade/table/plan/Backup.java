package org.stockade.table.plan;

import java.util.function.Supplier;
import org.stockade.cell.Cell;
import org.stockade.core.InputException;
import org.stockade.model.continuous.Supply;
import org.stockade.model.reorder.Reorder;
import org.stockade.table.header.Field;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.row.ItemRow;

/** What a backup supplier would save a row in a year. The row's own policy stays without one. */
final class Backup {
  private Backup() {}

  static void add(Advice advice, ItemRow row, Supplier<Reorder> item) {
    if (!row.has(Field.BACKUP_DAYS) && !row.has(Field.BACKUP_PREMIUM)) {
      return;
    }
    advice.wants(PolicyColumn.BACKUP_SAVING);
    try {
      advice.put(PolicyColumn.BACKUP_SAVING, Cell.of(saving(row, item.get())));
    } catch (InputException e) {
      row.note("The backup is not valued: " + e.getMessage() + ".");
    }
  }

  private static double saving(ItemRow row, Reorder model) {
    if (model.item().supply() instanceof Supply.Reliable) {
      throw new InputException("no outages are known for its supplier");
    }
    if (model.item().costs().holding() == 0) {
      throw new InputException("that needs a holding cost");
    }
    int days = row.wholeDays(Field.BACKUP_DAYS);
    double premium = row.number(Field.BACKUP_PREMIUM);
    if (row.value(Field.BACKUP_PREMIUM).percent()) {
      premium *=
          row.price()
              .orElseThrow(
                  () -> new InputException("its premium is a percentage, which needs a unit cost"));
    }
    return model.backup(model.optimum(), days, premium).saving();
  }
}
