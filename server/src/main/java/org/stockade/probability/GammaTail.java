package org.stockade.probability;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The upper tail of a gamma variable X of scale 1, to about 1e-8, in a time that does not grow with
 * the shape. Commons Math's takes steps in proportion to the shape's square root, and the shapes of
 * demand reach 1e13.
 */
public final class GammaTail {
  /** From here on, Temme's uniform expansion (DLMF 8.12) takes over from the power series. */
  private static final double LARGE_SHAPE = 16;

  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
  private static final int MILLS_STEPS = 16;
  private static final int MILLS_END = 9;
  private static final double[] MILLS = millsRatios();

  private final double shape;

  /** For a large shape, the kernel at the mean; else the logarithm of Γ(shape). */
  private final double constant;

  /**
   * The tail at x.
   *
   * @param chance P(X &gt; x)
   * @param kernel x times the density; E(X - x)+ is {@code (shape - x) * chance + kernel}
   */
  public record Point(double chance, double kernel) {}

  /** The shape must be above 0. */
  public GammaTail(double shape) {
    this.shape = shape;
    double s = 1 / shape;
    this.constant =
        shape < LARGE_SHAPE
            ? Gamma.logGamma(shape)
            : Math.sqrt(shape)
                / (ROOT_TWO_PI * (1 + s * (1.0 / 12 + s * (1.0 / 288 - s * 139 / 51840))));
  }

  /** {@code x} must be above 0. */
  public Point at(double x) {
    boolean large = shape >= LARGE_SHAPE;
    double exponent = large ? shape * lessLog((x - shape) / shape) : smallExponent(x);
    double decay = Math.exp(-exponent);
    return new Point(
        large ? byExpansion(x, exponent, decay) : bySeries(x, decay),
        large ? constant * decay : decay);
  }

  private double smallExponent(double x) {
    return x - shape * Math.log(x) + constant;
  }

  private double bySeries(double x, double kernel) {
    if (x > shape && kernel < 1e-16) {
      return kernel / x;
    }
    double term = kernel / shape;
    double below = term;
    for (double n = shape + 1; term > 1e-16 * below; n++) {
      term *= x / n;
      below += term;
    }
    return Math.max(0, 1 - below);
  }

  private double byExpansion(double x, double exponent, double decay) {
    double z = Math.sqrt(2 * exponent);
    if (z >= MILLS_END) {
      return x < shape ? 1 : 0;
    }
    double s = 1 / shape;
    double root = Math.sqrt(s);
    double e = Math.copySign(z * root, x - shape);
    double e2 = e * e;
    double c0 =
        (-1.0 / 3 + e * (1.0 / 12))
            + e2 * (-2.0 / 135 + e * (1.0 / 864))
            + e2 * e2 * (1.0 / 2835 - e * (139.0 / 777600) + e2 * (1.0 / 25515 - e * 2.185e-6));
    double c1 =
        (-1.0 / 540 - e * (1.0 / 288)) + e2 * (1.0 / 378 - e * (77.0 / 77760) + e2 * (1.0 / 4860));
    double c2 = 25.0 / 6048 - e * (139.0 / 51840) + e2 * (1.0 / 1296) + s * 6.494e-4;
    double skew = root * (c0 + s * (c1 + s * c2));
    double density = decay * (1 / ROOT_TWO_PI);
    return x < shape ? 1 - density * (mills(z) - skew) : density * (mills(z) + skew);
  }

  /** d - ln(1 + d), which near 0 needs a series to keep its digits. */
  private static double lessLog(double d) {
    if (Math.abs(d) > 0.1) {
      return d - Math.log(1 + d);
    }
    double u = d / (2 + d);
    double w = u * u;
    return u * (d - w * (2.0 / 3 + w * (2.0 / 5 + w * (2.0 / 7 + w * (2.0 / 9)))));
  }

  /** The normal tail over the normal density, from the nearest tabled value by M' = z M - 1. */
  private static double mills(double z) {
    int index = (int) (z * MILLS_STEPS + 0.5);
    double at = index * (1.0 / MILLS_STEPS);
    double h = z - at;
    double m0 = MILLS[index];
    double m1 = at * m0 - 1;
    double m2 = at * m1 + m0;
    double m3 = at * m2 + 2 * m1;
    double m4 = at * m3 + 3 * m2;
    return m0 + h * (m1 + h * (m2 * 0.5 + h * (m3 * (1.0 / 6) + h * m4 * (1.0 / 24))));
  }

  private static double[] millsRatios() {
    double[] ratios = new double[MILLS_END * MILLS_STEPS + 1];
    for (int i = 0; i < ratios.length; i++) {
      double z = (double) i / MILLS_STEPS;
      ratios[i] = Erf.erfc(z / Math.sqrt(2)) / 2 * ROOT_TWO_PI * Math.exp(z * z / 2);
    }
    return ratios;
  }
}
