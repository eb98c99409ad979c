/**
 * The everyday item: an order cost, uncertain demand, an uncertain lead time and supplier outages
 * together. Describe it as a {@link org.stockade.model.reorder.ReorderItem} and ask {@link
 * org.stockade.model.reorder.Reorder}. See docs/models/reorder.md.
 */
package org.stockade.model.reorder;
