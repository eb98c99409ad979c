package org.stockade.model.continuous;

/** A model that prices a {@link Policy} and finds the cheapest. */
public interface ReorderModel {
  Item item();

  AnnualCost cost(Policy policy);

  /** The cost is convex in the reorder point, so this is unique. */
  double bestReorderPoint(double quantity);

  Policy optimum();

  /** No policy with a larger quantity costs less than {@code annualCost}. */
  double largestQuantityWithin(double annualCost);

  /** How many quantities per doubling a search must try so as to miss no valley of the cost. */
  int scanDensity();
}
