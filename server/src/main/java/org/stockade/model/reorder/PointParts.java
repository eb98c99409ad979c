package org.stockade.model.reorder;

/**
 * Where a reorder point comes from, in units that add up to it. The causes are added in this order,
 * and each part is how far the point must then rise to keep the rule's service level. A part is
 * negative where the point is so low that more variation would help it.
 *
 * @param leadTimeDemand the mean demand during the lead time
 * @param betweenReviews for the demand that goes unseen until the next review, even if steady
 */
public record PointParts(
    double leadTimeDemand,
    double betweenReviews,
    double demandSwings,
    double leadTimeSwings,
    double outages) {
  public double total() {
    return leadTimeDemand + betweenReviews + demandSwings + leadTimeSwings + outages;
  }
}
