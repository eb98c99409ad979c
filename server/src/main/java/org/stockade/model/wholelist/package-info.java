/** One goal for many everyday items: an overall fill rate, or a budget for their stock. */
package org.stockade.model.wholelist;
