package separatrix.internal.shooting;

/**
 * A flight as it stood two time steps before its end. When only a segment's time changes, and by
 * little, it is flown again from here.
 *
 * @param values the stepper's, or none if the flight has no tail
 */
public record Tail(double time, double[] values) {
  static final Tail NONE = new Tail(0, new double[0]);
}
