/** Where the results go, what they add up to, and our own sheets. */
package org.stockade.table.report;
