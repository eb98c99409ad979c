/** Where the tables are on a sheet, and which of their rows are totals or remarks. */
package org.stockade.table.layout;
