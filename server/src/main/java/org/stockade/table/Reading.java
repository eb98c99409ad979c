package org.stockade.table;

import java.util.List;
import org.stockade.table.column.Settings;
import org.stockade.table.records.History;

/** What a fill has read: the settings, the records, and the tables of items. */
record Reading(Settings settings, History history, List<ItemTable> tables, List<String> warnings) {
  /** {@code historyFiles} are the sheets of further files of records. */
  static Reading of(List<Sheet> workbook, List<Sheet> historyFiles, FillOptions options) {
    return new TableFinder(workbook, options).read(historyFiles);
  }

  /** A question about the records stops every table, since any row might rest on them. */
  boolean hasUnclearHistory() {
    return history.tables().stream().anyMatch(table -> !table.questions().isEmpty());
  }

  /** The tables that can be solved. */
  List<ItemTable> ready() {
    return hasUnclearHistory() ? List.of() : tables.stream().filter(ItemTable::isReady).toList();
  }
}
