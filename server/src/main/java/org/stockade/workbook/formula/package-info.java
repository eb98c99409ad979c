/** Calculates a workbook's formulas with POI, ours among them, where POI can be trusted to. */
package org.stockade.workbook.formula;
