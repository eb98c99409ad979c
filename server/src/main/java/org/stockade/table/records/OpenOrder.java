package org.stockade.table.records;

import java.util.OptionalDouble;

/** A purchase line with a quantity still to come. Its dates are serials. */
public record OpenOrder(double quantity, OptionalDouble ordered, OptionalDouble due) {}
