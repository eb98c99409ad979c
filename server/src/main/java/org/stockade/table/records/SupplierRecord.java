package org.stockade.table.records;

import java.util.OptionalDouble;

/** What a supplier's own purchase orders show. Lead times are in days. */
public record SupplierRecord(
    int orders, OptionalDouble leadTime, OptionalDouble leadTimeSd, OptionalDouble shareOnTime) {}
