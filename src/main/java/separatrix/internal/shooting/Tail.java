package separatrix.internal.shooting;

/**
 * A flight as it stood two time steps before its end. When only a segment's time changes, and by
 * little, it is flown again from here.
 *
 * @param middle the time after the first of the two steps
 * @param values the stepper's, or none if the flight has no tail
 */
public record Tail(double time, double middle, double[] values) {
  static final Tail NONE = new Tail(0, 0, new double[0]);
}
