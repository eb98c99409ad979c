/** Sales lists, ledgers and wide histories in; each item's demand on one calendar out. */
package org.stockade.table.sales;
