package org.stockade.table.records;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.log.Facts;
import org.stockade.table.log.Identity;
import org.stockade.table.log.ItemIndex;
import org.stockade.table.log.Log;

/**
 * What one table that is not filled says of items, or else of suppliers.
 *
 * @param keyOfItem finds an item among the facts; a supplier's key is its number among the names
 */
record Details(
    Log log,
    List<Facts.Fact> facts,
    boolean ofSuppliers,
    boolean byLocation,
    ToIntFunction<Identity.Item> keyOfItem) {
  static Details ofItems(Facts facts, ItemIndex index) {
    Log log = facts.log();
    boolean oneBalance =
        log.kind == Field.Scope.ITEMS || index.byLocation || !log.block.has(Field.LOCATION);
    return new Details(log, facts.all(oneBalance), false, index.byLocation, index::find);
  }

  /** Reads a table with a row for each item, or for each supplier. */
  static Details read(Log log, Identity identity, boolean byLocation) {
    Facts facts = new Facts(log);
    boolean ofSuppliers = !log.block.has(Field.SKU);
    ValueReader names = log.require(ofSuppliers ? Field.SUPPLIER : Field.SKU);
    ItemIndex index = new ItemIndex(identity, byLocation);
    IntUnaryOperator keyOf =
        ofSuppliers ? row -> identity.suppliers.add(Log.name(names, row)) : index.reader(log);
    log.forEachRecord(row -> facts.see(keyOf.applyAsInt(row), row, 0));
    return ofSuppliers
        ? new Details(log, facts.all(false), true, false, item -> -1)
        : ofItems(facts, index);
  }
}
