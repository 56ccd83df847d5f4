package separatrix.internal.shooting;

/** The curve on which orbits start. */
public interface Curve {
  double[] point(double s);

  double[] slope(double s);
}
