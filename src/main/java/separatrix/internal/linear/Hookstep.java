package separatrix.internal.linear;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The damped least-squares solutions of A x = b in a subspace: each minimises ‖A x − b‖² + d²‖x‖².
 * Damping shortens a solution and bends it toward steepest descent (Viswanath, 2007). It also
 * leaves out the directions in which A is singular.
 */
public final class Hookstep {
  private final double[] singular;
  private final double[] projected;
  private final RealMatrix right;
  private final UnaryOperator<double[]> lift;

  /** Takes A's columns in an orthonormal basis, whose coordinates {@code lift} makes a vector. */
  Hookstep(double[][] columns, double[] rhs, UnaryOperator<double[]> lift) {
    var svd = new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false).transpose());
    singular = svd.getSingularValues();
    projected = svd.getU().preMultiply(rhs);
    right = svd.getV();
    this.lift = lift;
  }

  /** Solves in the whole space, for a small A of any shape with these columns. */
  public static Hookstep dense(double[][] columns, double[] rhs) {
    return new Hookstep(columns, rhs, UnaryOperator.identity());
  }

  /** Returns the solution at this damping, or with more if it is to be only a share as long. */
  public double[] solution(double damping, double share) {
    double[] y = coordinates(damping);
    if (share < 1) {
      double wanted = share * Vectors.norm(y);
      double low = damping;
      double high = (singular[0] + damping) / Math.sqrt(share);
      for (int i = 0; i < 30; i++) {
        double middle = Math.sqrt(low * high);
        y = coordinates(middle);
        if (Vectors.norm(y) > wanted) {
          low = middle;
        } else {
          high = middle;
        }
      }
    }
    return lift.apply(right.operate(y));
  }

  private double[] coordinates(double damping) {
    double[] y = new double[singular.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = projected[i] * singular[i] / (singular[i] * singular[i] + damping * damping);
    }
    return y;
  }
}
