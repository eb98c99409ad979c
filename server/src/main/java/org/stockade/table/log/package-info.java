/**
 * What every log shares: whose its lines are, which of them stand, and what they say of an item.
 */
package org.stockade.table.log;
