package org.stockade.probability;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * exp(At) - I, by scaling and squaring. Leaving out the identity keeps the digits of slow rates
 * that would be lost beside fast ones, as {@link Math#expm1} does for a number.
 */
public final class MatrixExponential {
  private static final double SERIES_NORM = 1.0 / 16;
  private static final int SERIES_TERMS = 9;

  private MatrixExponential() {}

  public static DMatrixRMaj minusIdentity(DMatrixRMaj generator, double time) {
    int order = generator.numRows;
    // No row of a generator sums, in absolute value, to more than twice its largest entry.
    double norm = 2 * CommonOps_DDRM.elementMaxAbs(generator) * time;
    int squarings = Math.max(0, Math.getExponent(norm / SERIES_NORM) + 1);
    double step = Math.scalb(time, -squarings);
    DMatrixRMaj series = CommonOps_DDRM.identity(order);
    DMatrixRMaj next = new DMatrixRMaj(order, order);
    for (int term = SERIES_TERMS; term >= 1; term--) {
      CommonOps_DDRM.mult(step / term, generator, series, next);
      series.setTo(next);
      for (int i = 0; term > 1 && i < order; i++) {
        series.add(i, i, 1);
      }
    }
    for (int i = 0; i < squarings; i++) {
      series = compose(series, series);
    }
    return series;
  }

  /** From exp(As) - I and exp(At) - I, gives exp(A(s + t)) - I. */
  public static DMatrixRMaj compose(DMatrixRMaj first, DMatrixRMaj second) {
    DMatrixRMaj sum = new DMatrixRMaj(first.numRows, first.numCols);
    CommonOps_DDRM.add(first, second, sum);
    CommonOps_DDRM.multAdd(first, second, sum);
    return sum;
  }
}
