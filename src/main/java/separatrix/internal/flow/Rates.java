package separatrix.internal.flow;

/** The time derivative of all that a stepper carries, laid out as in {@link Stepper#values()}. */
@FunctionalInterface
public interface Rates {
  void apply(double[] y, double[] dy);
}
