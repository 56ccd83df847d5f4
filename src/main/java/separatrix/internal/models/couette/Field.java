package separatrix.internal.models.couette;

import java.util.ArrayList;
import java.util.List;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.linear.Vectors;

/**
 * One component of a field in the box, with or without the symmetries, as a Fourier–Chebyshev
 * series.
 *
 * @param series the coefficients by factor in z, by factor in x, and by degree. The factors are
 *     those of {@link Wave}, in the order 1, cos 1, sin 1, cos 2, …
 */
record Field(double[][][] series) {
  static Field zero(int kx, int ny, int kz) {
    return new Field(new double[2 * kz + 1][2 * kx + 1][ny]);
  }

  /**
   * Interpolates values by z, y and x, evenly spaced from 0 in x and z, and at {@link #lobatto}. An
   * even grid's shortest wave is left out, as only half of it is known.
   */
  static Field ofSamples(double[][][] values) {
    double[][][] byY = contract(analysis(values.length), values);
    double[][][] byX = contract(chebyshevAnalysis(byY.length), byY);
    return new Field(swapLastTwo(contract(analysis(byX.length), byX)));
  }

  /** Returns values by z, y and x. The points in x and z are given as angles. */
  double[][][] at(double[] x, double[] y, double[] z) {
    double[][] chebyshev = new double[y.length][ny()];
    for (int j = 0; j < y.length; j++) {
      for (int n = 0; n < ny(); n++) {
        chebyshev[j][n] = Math.cos(n * Math.acos(y[j]));
      }
    }
    double[][][] byY = contract(synthesis(z, series.length), swapLastTwo(series));
    return contract(synthesis(x, series[0].length), contract(chebyshev, byY));
  }

  int ny() {
    return series[0][0].length;
  }

  /** Lists the waves that the series holds. */
  List<Wave> waves() {
    List<Wave> waves = new ArrayList<>();
    for (int j = 0; j < series.length; j++) {
      for (int i = 0; i < series[0].length; i++) {
        waves.add(new Wave((i + 1) / 2, isSine(i), (j + 1) / 2, isSine(j)));
      }
    }
    return waves;
  }

  /** Returns a wave's own Chebyshev coefficients, or none if the series does not reach it. */
  double[] profile(Wave wave) {
    int i = index(wave.kx(), wave.sineX());
    int j = index(wave.kz(), wave.sineZ());
    return j < series.length && i < series[0].length && !wave.vanishes()
        ? series[j][i]
        : new double[0];
  }

  /** Returns the mean over (−1, 1) of the product of two Chebyshev polynomials, as a matrix. */
  static double[][] chebyshevProducts(int rows, int columns) {
    double[][] products = new double[rows][columns];
    for (int m = 0; m < rows; m++) {
      for (int n = m % 2; n < columns; n += 2) {
        products[m][n] = 0.5 / (1 - (m + n) * (m + n)) + 0.5 / (1 - (m - n) * (m - n));
      }
    }
    return products;
  }

  /** Returns the matrix that takes values at {@link #lobatto} to Chebyshev coefficients. */
  static double[][] chebyshevAnalysis(int ny) {
    int degree = ny - 1;
    double[][] matrix = new double[ny][ny];
    for (int n = 0; n < ny; n++) {
      for (int j = 0; j < ny; j++) {
        double ends = (n % degree == 0 ? 0.5 : 1) * (j % degree == 0 ? 0.5 : 1);
        matrix[n][j] = 2 * ends / degree * Math.cos(Math.PI * (n * j % (2 * degree)) / degree);
      }
    }
    return matrix;
  }

  /** Returns the Chebyshev extrema, from +1 down. */
  static double[] lobatto(int ny) {
    double[] y = new double[ny];
    for (int j = 0; j < ny; j++) {
      y[j] = Math.cos(Math.PI * j / (ny - 1));
    }
    return y;
  }

  /** Returns {@code count} points from 0 on, that far apart. */
  static double[] spaced(int count, double apart) {
    double[] points = new double[count];
    for (int i = 0; i < count; i++) {
      points[i] = i * apart;
    }
    return points;
  }

  static double[] angles(int count) {
    return spaced(count, 2 * Math.PI / count);
  }

  private static int index(int k, boolean sine) {
    return k == 0 ? 0 : 2 * k - (sine ? 0 : 1);
  }

  private static boolean isSine(int index) {
    return index > 0 && index % 2 == 0;
  }

  private static double[][] synthesis(double[] angles, int factors) {
    double[][] matrix = new double[angles.length][factors];
    for (int p = 0; p < angles.length; p++) {
      for (int i = 0; i < factors; i++) {
        matrix[p][i] = Wave.factor((i + 1) / 2, isSine(i), angles[p]);
      }
    }
    return matrix;
  }

  private static double[][] analysis(int points) {
    double[][] matrix = transpose(synthesis(angles(points), points - 1 + points % 2));
    for (double[] row : matrix) {
      Vectors.scale(row, 1.0 / points);
    }
    return matrix;
  }

  /** Applies a matrix to the first index, which then becomes the last. */
  private static double[][][] contract(double[][] matrix, double[][][] a) {
    double[][][] out = new double[a[0].length][][];
    for (int j = 0; j < out.length; j++) {
      Breakdown.ifInterrupted();
      double[][] sums = new double[matrix.length][a[0][0].length];
      for (int m = 0; m < matrix.length; m++) {
        for (int i = 0; i < a.length; i++) {
          Vectors.add(sums[m], matrix[m][i], a[i][j]);
        }
      }
      out[j] = transpose(sums);
    }
    return out;
  }

  private static double[][][] swapLastTwo(double[][][] a) {
    double[][][] out = new double[a.length][][];
    for (int i = 0; i < a.length; i++) {
      out[i] = transpose(a[i]);
    }
    return out;
  }

  private static double[][] transpose(double[][] a) {
    double[][] out = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < out.length; j++) {
        out[j][i] = a[i][j];
      }
    }
    return out;
  }
}
