package separatrix.internal.models;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import separatrix.internal.flow.Field;

/**
 * The field −u u_x plus a diagonal term, in cosine and sine coefficients, for one thread. Products
 * are taken on a grid fine enough to be free of aliasing. A state and a tangent share one complex
 * transform each way, as u + i v.
 */
final class Advection implements Field {
  private final double[] wavenumbers;
  private final double[] growth;
  private final double[][] grid;
  private final double[] zero;
  private final double[] unused;

  Advection(double[] wavenumbers, double[] growth) {
    this.wavenumbers = wavenumbers;
    this.growth = growth;
    grid = new double[2][points(growth.length / 2)];
    zero = new double[growth.length];
    unused = new double[growth.length];
  }

  /** Returns the least power of two above three times the modes. */
  static int points(int modes) {
    return 2 * Integer.highestOneBit(3 * modes);
  }

  /** Returns a1, b1, a2, b2, … of a function sampled at a power of two of points. */
  static double[] coefficients(double[] samples, int modes) {
    double[][] grid = {samples.clone(), new double[samples.length]};
    transform(grid);
    double[] coefficients = new double[2 * modes];
    for (int m = 1; m <= modes; m++) {
      coefficients[2 * m - 2] = 2 * grid[0][m] / samples.length;
      coefficients[2 * m - 1] = -2 * grid[1][m] / samples.length;
    }
    return coefficients;
  }

  private static void transform(double[][] grid) {
    FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.FORWARD);
  }

  @Override
  public void velocity(double[] x, double[] dx) {
    velocityAndTangent(x, zero, dx, unused);
  }

  @Override
  public void tangent(double[] x, double[] v, double[] dv) {
    velocityAndTangent(x, v, unused, dv);
  }

  @Override
  public void velocityAndTangent(double[] x, double[] v, double[] dx, double[] dv) {
    double[] real = grid[0];
    double[] imaginary = grid[1];
    int points = real.length;
    int n = growth.length;
    double ofState = 0;
    double ofTangent = 0;
    for (int i = 0; i < n; i++) {
      ofState += Math.abs(x[i]);
      ofTangent += Math.abs(v[i]);
    }
    // Brought to the state's size, the tangent neither drowns it in rounding nor drowns in it.
    boolean both = ofState > 1e-100 && ofTangent > 1e-200;
    double share = both ? ofState / ofTangent : 0;
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    for (int i = 0, m = 1; i < n; i += 2, m++) {
      double c = share * v[i];
      double d = share * v[i + 1];
      real[m] = x[i] - d;
      imaginary[m] = c + x[i + 1];
      real[points - m] = x[i] + d;
      imaginary[points - m] = c - x[i + 1];
    }
    // This gives 2u + 2iv.
    transform(grid);
    for (int j = 0; j < points; j++) {
      imaginary[j] *= real[j];
      real[j] *= real[j];
    }
    transform(grid);
    double toState = 1.0 / (8 * points);
    double toTangent = both ? 2 * toState / share : 0;
    for (int i = 0, m = 1; i < n; i += 2, m++) {
      double k = wavenumbers[i];
      int minus = points - m;
      dx[i] = growth[i] * x[i] - k * toState * (imaginary[minus] - imaginary[m]);
      dx[i + 1] = growth[i] * x[i + 1] + k * toState * (real[m] + real[minus]);
      dv[i] = growth[i] * v[i] - k * toTangent * (real[m] - real[minus]);
      dv[i + 1] = growth[i] * v[i + 1] + k * toTangent * (imaginary[m] + imaginary[minus]);
    }
  }
}
