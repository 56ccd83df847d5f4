package separatrix.internal.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import separatrix.internal.linear.Gmres;

/**
 * The resolvent of any field, from its tangent alone. A Jacobian that is small or sparse is probed
 * and factored. Any other is never formed, and GMRES solves with it.
 */
final class ProbedResolvent implements Resolvent {
  private static final int MOST_ITERATIONS = 60;

  /** The cost of a complex product for each unknown and shift, in evaluations of a simple field. */
  private static final double PRODUCT_COST = 3;

  /** A Jacobian's entries, row by row, with their places in the factors. */
  private record Factors(
      Sparsity sparsity, ShiftedLu lu, int[] places, double[] values, double[][] images) {}

  private final Field field;
  private final double[] scales;
  private final int n;
  private final double[] x;
  private final double[] v;
  private final double[] dv;
  private double[] shifts = {};
  private boolean probed;
  private @Nullable Factors factors;
  private double work;

  ProbedResolvent(Dynamics flow) {
    field = flow.evaluator();
    scales = flow.description().scales();
    n = scales.length;
    x = new double[n];
    v = new double[n];
    dv = new double[n];
  }

  @Override
  public void reset() {
    probed = false;
  }

  @Override
  public void prepare(double[] state, double[] shifts) {
    System.arraycopy(state, 0, x, 0, n);
    this.shifts = shifts;
    if (!probed) {
      factors = probe();
      probed = true;
    }
    if (factors == null) {
      return;
    }
    Sparsity sparsity = factors.sparsity();
    sparsity.multiply(field, x, scales, v, factors.images());
    int entry = 0;
    for (int i = 0; i < n; i++) {
      for (int j : sparsity.rows()[i]) {
        factors.values()[entry++] = factors.images()[sparsity.colour(j)][i] / weight(j);
      }
    }
    factors.lu().factor(shifts, factors.places(), factors.values());
    work += 2 * sparsity.products() + Math.ceil(PRODUCT_COST * factors.lu().factorCost());
  }

  private @Nullable Factors probe() {
    Sparsity sparsity = Sparsity.probe(field, x, scales);
    ShiftedLu lu = sparsity == null ? null : ShiftedLu.plan(sparsity.rows(), sparsity.columns());
    if (sparsity == null || lu == null) {
      return null;
    }
    int[] places = new int[Arrays.stream(sparsity.rows()).mapToInt(row -> row.length).sum()];
    int entry = 0;
    for (int i = 0; i < n; i++) {
      for (int j : sparsity.rows()[i]) {
        places[entry++] = lu.place(i, j);
      }
    }
    return new Factors(
        sparsity, lu, places, new double[places.length], new double[sparsity.products()][n]);
  }

  @Override
  public boolean solve(double[][] rows, int from) {
    if (factors != null) {
      factors.lu().solve(rows, from);
      work += Math.ceil(PRODUCT_COST * factors.lu().solveCost());
      return true;
    }
    for (int k = 0; k < rows.length; k += 2) {
      if (!iterate(rows[k], rows[k + 1], from, shifts[k], shifts[k + 1])) {
        return false;
      }
    }
    return true;
  }

  /** Solves one complex system as a real one of twice the size. */
  private boolean iterate(double[] real, double[] imaginary, int from, double a, double b) {
    double[] rhs = new double[2 * n];
    for (int i = 0; i < n; i++) {
      rhs[i] = real[from + i] / weight(i);
      rhs[n + i] = imaginary[from + i] / weight(i);
    }
    // Stiff modes fill the residual and slow ones the solution, so the residual must fall far.
    Gmres.Solution solution = Gmres.solve(z -> shifted(z, a, b), rhs, 1e-5, MOST_ITERATIONS);
    work += solution.iterations() * (8.0 + 2 * solution.iterations());
    for (int i = 0; i < n; i++) {
      real[from + i] = solution.x()[i] * weight(i);
      imaginary[from + i] = solution.x()[n + i] * weight(i);
    }
    return solution.converged();
  }

  private double[] shifted(double[] z, double a, double b) {
    double[] image = new double[2 * n];
    for (int part = 0; part < 2 * n; part += n) {
      for (int i = 0; i < n; i++) {
        v[i] = z[part + i] * weight(i);
      }
      field.tangent(x, v, dv);
      double cross = part == 0 ? -b : b;
      for (int i = 0; i < n; i++) {
        image[part + i] = a * z[part + i] + cross * z[n - part + i] - dv[i] / weight(i);
      }
    }
    return image;
  }

  private double weight(int i) {
    return scales[i] + Math.abs(x[i]);
  }

  @Override
  public double work() {
    return work;
  }
}
