package separatrix.benchmark;

import static separatrix.internal.linear.Vectors.dot;

import java.util.Arrays;
import separatrix.internal.flow.Dynamics;

/**
 * A family of orbits, stated for the peer and for the measure of accuracy.
 *
 * @param flow the flow that the orbits follow, which for a stable manifold is reversed
 * @param ray whether orbits start on centre + a e^s and end on x1 = level; otherwise they start on
 *     centre + a cos s + b sin s, with a ⊥ b, and their arclength is the level
 */
record Problem(Dynamics flow, boolean ray, double[] centre, double[] a, double[] b, double level) {
  static Problem ellipseToArclength(Dynamics flow, double[] a, double[] b, double length) {
    return new Problem(flow, false, new double[a.length], a, b, length);
  }

  static Problem rayToPlane(Dynamics flow, double[] centre, double[] direction, double level) {
    return new Problem(flow, true, centre, direction, new double[centre.length], level);
  }

  double[] left(double s) {
    return ray ? combine(1, Math.exp(s), 0) : combine(1, Math.cos(s), Math.sin(s));
  }

  double[] leftTangent(double s) {
    return ray ? a.clone() : combine(0, -Math.sin(s), Math.cos(s));
  }

  /** Returns the s of a point on or next to the left curve. */
  double parameter(double[] x) {
    double alongA = (dot(x, a) - dot(centre, a)) / dot(a, a);
    return ray ? Math.log(alongA) : Math.atan2((dot(x, b) - dot(centre, b)) / dot(b, b), alongA);
  }

  /** Returns the residual of the right condition. */
  double miss(double[] end, double arclength) {
    return (ray ? end[0] : arclength) - level;
  }

  private double[] combine(double ofCentre, double ofA, double ofB) {
    double[] x = new double[a.length];
    Arrays.setAll(x, i -> ofCentre * centre[i] + ofA * a[i] + ofB * b[i]);
    return x;
  }
}
