package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.stockade.core.InputException;

/**
 * Solves p = M p by GMRES. With about one order a year, repeating M would take scores of years to
 * settle; Commons Math and EJML have no matrix-free solver for a matrix that is not symmetric.
 */
final class FixedPoint {
  private static final int RESTART = 250;
  private static final int ROUNDS = 20;

  private FixedPoint() {}

  /** Every correction sums to zero, so the result has the same total as {@code start}. */
  static double[] of(UnaryOperator<double[]> map, double[] start, double tolerance) {
    double[] point = start.clone();
    for (int round = 0; round < ROUNDS; round++) {
      if (improve(map, point, tolerance)) {
        return point;
      }
    }
    throw new InputException(
        "the stock does not settle into a yearly pattern; check that the levels are in units and"
            + " not many decades of demand");
  }

  private static boolean improve(UnaryOperator<double[]> map, double[] point, double tolerance) {
    double[] next = map.apply(point);
    add(-1, point, next);
    double[] residual = new double[RESTART + 1];
    residual[0] = Math.sqrt(dot(next, next));
    double length = residual[0];
    List<double[]> basis = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    List<double[]> rotations = new ArrayList<>();
    int size = 0;
    for (; size < RESTART && Math.abs(residual[size]) > tolerance; size++) {
      double[] direction = new double[point.length];
      add(1 / length, next, direction);
      basis.add(direction);
      next = direction.clone();
      add(-1, map.apply(direction), next);
      double[] column = new double[size + 2];
      for (int i = 0; i <= size; i++) {
        column[i] = dot(next, basis.get(i));
        add(-column[i], basis.get(i), next);
      }
      length = Math.sqrt(dot(next, next));
      column[size + 1] = length;
      for (int i = 0; i < size; i++) {
        rotate(rotations.get(i), column, i);
      }
      double diagonal = Math.hypot(column[size], length);
      double[] rotation = {column[size] / diagonal, length / diagonal};
      rotations.add(rotation);
      rotate(rotation, column, size);
      rotate(rotation, residual, size);
      columns.add(column);
    }
    for (int j = size - 1; j >= 0; j--) {
      double weight = residual[j] / columns.get(j)[j];
      for (int i = 0; i < j; i++) {
        residual[i] -= weight * columns.get(j)[i];
      }
      add(weight, basis.get(j), point);
    }
    return Math.abs(residual[size]) <= tolerance;
  }

  private static void rotate(double[] rotation, double[] values, int at) {
    double upper = rotation[0] * values[at] + rotation[1] * values[at + 1];
    values[at + 1] = rotation[0] * values[at + 1] - rotation[1] * values[at];
    values[at] = upper;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double weight, double[] from, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] += weight * from[i];
    }
  }
}
