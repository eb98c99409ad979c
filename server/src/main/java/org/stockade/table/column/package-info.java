/** The values of a table's columns and of the settings, as numbers with their units. */
package org.stockade.table.column;
