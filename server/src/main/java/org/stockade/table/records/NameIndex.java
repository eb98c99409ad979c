package org.stockade.table.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stockade.table.log.Names;

/** Values by supplier or SKU, however it is spelled. */
public final class NameIndex<T> {
  private final Names names = new Names();
  private final List<Map.Entry<String, T>> entries = new ArrayList<>();

  public T getOrAdd(String name, Supplier<T> create) {
    int id = names.add(name);
    if (id == entries.size()) {
      entries.add(Map.entry(name, create.get()));
    }
    return entries.get(id).getValue();
  }

  /** Each name as it was first spelled, with its value. */
  public Collection<Map.Entry<String, T>> entries() {
    return entries;
  }
}
