package org.stockade.table.records;

import java.util.List;
import java.util.Optional;
import org.stockade.table.FillOptions;
import org.stockade.table.Sheet;
import org.stockade.table.header.Field;
import org.stockade.table.header.HeaderMeaning;
import org.stockade.table.layout.Block;

/**
 * The items of a sales list, as a table that is in no file. Its rows are those of the estimates.
 */
final class ListedItems {
  private ListedItems() {}

  static Block of(DemandRecords demand) {
    Sheet sheet =
        new Sheet(
            "Policy estimates",
            Sheet.Traits.ofWorkbook(false, Integer.MAX_VALUE),
            FillOptions.NONE);
    int[] row = {0};
    demand
        .named()
        .forEach(
            item -> {
              sheet.put(++row[0], 0, item.sku());
              sheet.put(row[0], 2, item.location());
            });
    List<Block.Column> columns =
        List.of(column(0, "Supplier or SKU", Field.SKU), column(2, "Location", Field.LOCATION));
    return new Block(
        sheet,
        0,
        1,
        row[0],
        demand.isByLocation() ? columns : columns.subList(0, 1),
        Optional.empty());
  }

  private static Block.Column column(int index, String header, Field field) {
    return new Block.Column(
        index, header, Optional.of(HeaderMeaning.of(field)), Optional.empty(), Optional.empty());
  }
}
