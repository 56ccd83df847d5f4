package separatrix.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Householder GMRES from a zero guess, with no restart and no preconditioner. */
public final class Gmres {
  /**
   * The best solution found.
   *
   * @param residuals the relative residual before each iteration and after the last, from 1
   */
  public record Solution(double[] x, double[] residuals, boolean converged) {
    public int iterations() {
      return residuals.length - 1;
    }
  }

  private record Rotation(double cos, double sin) {
    void apply(double[] x, int i) {
      double upper = cos * x[i] + sin * x[i + 1];
      x[i + 1] = cos * x[i + 1] - sin * x[i];
      x[i] = upper;
    }
  }

  private final Arnoldi basis;
  private final List<Rotation> rotations = new ArrayList<>();

  /** The columns of the Hessenberg matrix, rotated to a triangle. */
  private final List<double[]> columns = new ArrayList<>();

  /** The right-hand side's coordinates, rotated likewise. The last is the residual. */
  private double[] target;

  private double[] residuals = {1};
  private final double length;

  private Gmres(
      UnaryOperator<double[]> operator,
      double[] rhs,
      double relativeTolerance,
      int mostIterations) {
    basis = new Arnoldi(rhs.length);
    target = basis.absorb(rhs);
    length = Math.abs(target[0]);
    boolean going = length > 0;
    while (going && columns.size() < Math.min(mostIterations, rhs.length)) {
      going = extend(operator) && residuals[columns.size()] > relativeTolerance;
    }
  }

  /** Solves operator(x) = rhs. Memory grows by one vector an iteration. */
  public static Solution solve(
      UnaryOperator<double[]> operator,
      double[] rhs,
      double relativeTolerance,
      int mostIterations) {
    Gmres gmres = new Gmres(operator, rhs, relativeTolerance, mostIterations);
    boolean converged =
        Math.abs(gmres.target[gmres.columns.size()]) <= relativeTolerance * gmres.length;
    return new Solution(gmres.solution(), gmres.residuals, converged);
  }

  /** Iterates likewise, and returns the damped solutions in the space that was searched. */
  public static Hookstep hookstep(
      UnaryOperator<double[]> operator,
      double[] rhs,
      double relativeTolerance,
      int mostIterations) {
    Gmres gmres = new Gmres(operator, rhs, relativeTolerance, mostIterations);
    int size = Math.max(1, gmres.columns.size());
    double[][] triangle = new double[size][size];
    for (int j = 0; j < gmres.columns.size(); j++) {
      System.arraycopy(gmres.columns.get(j), 0, triangle[j], 0, j + 1);
    }
    return new Hookstep(triangle, Arrays.copyOf(gmres.target, size), gmres.basis::combine);
  }

  private boolean extend(UnaryOperator<double[]> operator) {
    int j = columns.size();
    double[] column = Arrays.copyOf(basis.absorb(operator.apply(basis.vector(j))), j + 2);
    for (int i = 0; i < j; i++) {
      rotations.get(i).apply(column, i);
    }
    double pivot = Math.hypot(column[j], column[j + 1]);
    if (!(pivot > 0 && Double.isFinite(pivot))) {
      return false;
    }
    Rotation rotation = new Rotation(column[j] / pivot, column[j + 1] / pivot);
    rotation.apply(column, j);
    target = Arrays.copyOf(target, j + 2);
    rotation.apply(target, j);
    rotations.add(rotation);
    columns.add(column);
    residuals = Arrays.copyOf(residuals, j + 2);
    residuals[j + 1] = Math.abs(target[j + 1]) / length;
    return true;
  }

  private double[] solution() {
    double[] y = Arrays.copyOf(target, columns.size());
    for (int j = y.length - 1; j >= 0; j--) {
      double[] column = columns.get(j);
      y[j] /= column[j];
      for (int i = 0; i < j; i++) {
        y[i] -= y[j] * column[i];
      }
    }
    return basis.combine(y);
  }
}
