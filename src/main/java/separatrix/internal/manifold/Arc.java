package separatrix.internal.manifold;

import separatrix.internal.flow.Breakdown;
import separatrix.internal.linear.Vectors;
import separatrix.manifold.Left;

/** A user's curve. It is never asked for a state outside its range, where it goes on straight. */
public record Arc(Left.States states, double from, double to) implements LeftCurve, Left.Curve {
  private static final double STEP = 1e-6;

  public Arc {
    if (!Double.isFinite(to - from) || from == to) {
      throw new IllegalArgumentException(
          "curve(…, " + from + ", " + to + "): give two different finite ends");
    }
  }

  @Override
  public String symbol() {
    return "s";
  }

  @Override
  public double turn() {
    return to - from;
  }

  @Override
  public double start(boolean backward) {
    return backward ? to : from;
  }

  /** Returns the nearest s in the range. */
  double clamp(double s) {
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), s));
  }

  @Override
  public double[] point(double s) {
    double inside = clamp(s);
    double[] x = states.at(inside).clone();
    if (!Double.isFinite(Vectors.norm(x))) {
      throw new Breakdown(
          Breakdown.Kind.NOT_A_NUMBER,
          "the left curve gave NaN at s = " + inside + "; shorten its range");
    }
    return inside == s ? x : Vectors.plus(x, s - inside, slope(inside));
  }

  @Override
  public double[] slope(double s) {
    double ahead = clamp(clamp(s) + STEP * turn());
    double behind = clamp(clamp(s) - STEP * turn());
    return Vectors.times(1 / (ahead - behind), Vectors.plus(point(ahead), -1, point(behind)));
  }

  @Override
  public String toString() {
    return "curve(<lambda>, " + from + ", " + to + ")";
  }
}
