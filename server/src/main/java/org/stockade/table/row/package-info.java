/** One item's inputs as the models' own records, with a note on whatever reading them assumed. */
package org.stockade.table.row;
