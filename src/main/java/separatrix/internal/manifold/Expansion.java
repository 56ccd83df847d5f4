package separatrix.internal.manifold;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.linear.Gmres;
import separatrix.internal.linear.Vectors;

/**
 * The power series of a manifold in coordinates in which the flow on it is linear (Cabré, Fontich
 * and de la Llave's parameterisation method). Terms are computed as they are asked for.
 */
sealed interface Expansion permits OrbitExpansion, EquilibriumExpansion {
  /** Returns whether its derivatives are exact, and not fitted to sampled orbits. */
  boolean exact();

  /** Computes the terms up to an order. */
  void extend(int order);

  LeftCurve curve(int order, double epsilon);

  /**
   * Returns the invariance error at the amplitude ε, in units of the variables' scales: how far the
   * flow takes a point of the expansion from where the expansion says that it goes.
   */
  double error(int order, double epsilon);

  /** Says that the terms of some order do not exist, or could not be found. */
  final class Singular extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Singular(String message) {
      super(message);
    }
  }

  /**
   * Solves (s − A) u = r for a term of the given order, from products with A. For a complex s, u
   * and r hold the coefficient of a cosine and then that of a sine.
   */
  static double[] solve(
      Dynamics flow, UnaryOperator<double[]> a, Complex s, double[] r, int order, boolean exact) {
    double[] scales = flow.description().scales();
    int n = scales.length;
    UnaryOperator<double[]> scaled =
        z -> {
          Breakdown.ifInterrupted();
          double[] product = new double[z.length];
          for (int from = 0; from < z.length; from += n) {
            double[] part = rescaled(Vectors.slice(z, from, n), scales, 1);
            double[] image = Vectors.norm(part) == 0 ? part : rescaled(a.apply(part), scales, -1);
            for (int i = 0; i < n; i++) {
              double turned = z.length == n ? 0 : from == 0 ? z[n + i] : -z[i];
              product[from + i] =
                  (s.getReal() * z[from + i] + s.getImaginary() * turned - image[i]) / s.abs();
            }
          }
          return product;
        };
    double[] rhs = rescaled(r, scales, -1);
    double length = Vectors.norm(rhs);
    if (length == 0) {
      return rhs;
    }
    Vectors.scale(rhs, 1 / length);
    Gmres.Solution solution =
        Gmres.solve(scaled, rhs, exact ? 1e-13 : 1e-8, r.length <= 1000 ? r.length : 200);
    double residual = solution.residuals()[solution.iterations()];
    if (!(residual <= 1e-6 && Double.isFinite(length))) {
      throw new Singular(
          "the terms of order %s were not found: GMRES stopped at a residual of %s after %s iterations; give a lower order, or left(eps)"
              .formatted(order, (float) residual, solution.iterations()));
    }
    return Vectors.times(length / s.abs(), rescaled(solution.x(), scales, 1));
  }

  private static double[] rescaled(double[] v, double[] scales, int power) {
    double[] result = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      double scale = scales[i % scales.length];
      result[i] = power > 0 ? v[i] * scale : v[i] / scale;
    }
    return result;
  }
}
