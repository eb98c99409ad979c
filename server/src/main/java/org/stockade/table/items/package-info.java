/**
 * Whole tables of items: which there are, what must be asked about them, and solving their rows.
 */
package org.stockade.table.items;
