/** Logs of sales, outages and deliveries in; clean series and estimates for each item out. */
package org.stockade.table.records;
