/** What each table is for: items to fill, a kind of log, or details to join to the items. */
package org.stockade.table.roles;
