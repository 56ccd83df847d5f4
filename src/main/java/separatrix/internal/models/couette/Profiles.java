package separatrix.internal.models.couette;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import separatrix.internal.linear.Vectors;

/**
 * Polynomials in y of one parity that meet the conditions at the walls.
 *
 * @param series each polynomial's Legendre coefficients
 */
record Profiles(double[][] series) {
  /** Rising eigenvalues, and as rows the combinations of profiles that belong to them. */
  record Eigenfunctions(double[] values, double[][] rows) {}

  /** Returns Shen's basis of those that vanish at the walls. */
  static Profiles pinned(int ny, int parity) {
    double[][] series = new double[(ny - 1 - parity) / 2][ny];
    for (int j = 0; j < series.length; j++) {
      int n = 2 * j + parity;
      series[j][n] = 1;
      series[j][n + 2] = -1;
    }
    return new Profiles(series);
  }

  /** Returns a basis of those whose slope vanishes there too. */
  static Profiles clamped(int ny, int parity) {
    double[][] series = new double[(ny - 3 - parity) / 2][ny];
    for (int j = 0; j < series.length; j++) {
      int n = 2 * j + parity;
      series[j][n] = 1;
      series[j][n + 2] = -2.0 * (2 * n + 5) / (2 * n + 7);
      series[j][n + 4] = (2.0 * n + 3) / (2 * n + 7);
    }
    return new Profiles(series);
  }

  int count() {
    return series.length;
  }

  /** Returns a derivative of each profile, as a row, at the points. */
  double[][] at(int order, double... points) {
    double[][] values = new double[count()][points.length];
    for (int q = 0; q < points.length; q++) {
      double[] legendre = Gauss.legendre(series[0].length - 1, points[q])[order];
      for (int j = 0; j < count(); j++) {
        values[j][q] = Vectors.dot(series[j], legendre);
      }
    }
    return values;
  }

  /** Returns the means of the products of the profiles' derivatives of one order. */
  RealMatrix products(int order) {
    Gauss rule = Gauss.half(series[0].length / 2 + 1);
    RealMatrix values = MatrixUtils.createRealMatrix(at(order, rule.points()));
    RealMatrix weights = MatrixUtils.createRealDiagonalMatrix(rule.weights());
    return values.multiply(weights).multiply(values.transpose());
  }

  Profiles combined(double[][] rows) {
    RealMatrix old = MatrixUtils.createRealMatrix(series);
    return new Profiles(MatrixUtils.createRealMatrix(rows).multiply(old).getData());
  }

  /**
   * Solves stiffness · c = λ mass · c with c of unit mass. The sign makes c · wall positive, so
   * that a state's coordinates vary smoothly with the box.
   */
  static Eigenfunctions eigenfunctions(RealMatrix stiffness, RealMatrix mass, double[] wall) {
    RealMatrix lower = new CholeskyDecomposition(symmetric(mass), 1, 0).getL();
    RealMatrix inverse = new LUDecomposition(lower, 0).getSolver().getInverse();
    EigenDecomposition eigen =
        new EigenDecomposition(
            symmetric(inverse.multiply(stiffness).multiply(inverse.transpose())));
    double[][] falling = eigen.getVT().multiply(inverse).getData();
    int count = falling.length;
    double[] values = new double[count];
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] row = falling[count - 1 - i];
      values[i] = eigen.getRealEigenvalue(count - 1 - i);
      rows[i] = Vectors.times(Math.copySign(1, Vectors.dot(row, wall)), row);
    }
    return new Eigenfunctions(values, rows);
  }

  /** Returns a derivative of each profile at the upper wall. */
  double[] atWall(int order) {
    return Arrays.stream(at(order, 1)).mapToDouble(row -> row[0]).toArray();
  }

  private static RealMatrix symmetric(RealMatrix a) {
    return a.add(a.transpose()).scalarMultiply(0.5);
  }
}
