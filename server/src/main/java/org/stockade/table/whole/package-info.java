/** What takes the whole list at once: one goal for all its items, and the replay of its history. */
package org.stockade.table.whole;
