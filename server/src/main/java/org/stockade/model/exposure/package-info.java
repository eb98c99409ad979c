/**
 * The demand that stock must cover while an order is awaited. DailyDemand and LeadTime describe it;
 * the other classes work it out for the reorder model, and are not meant for callers.
 */
package org.stockade.model.exposure;
