package separatrix.continuation;

/**
 * How many times to cover a manifold.
 *
 * @param count a positive number, which need not be whole
 */
public record Turns(double count) {
  /** Refuses a count that is not positive and finite. */
  public Turns {
    if (!(count > 0 && Double.isFinite(count))) {
      throw new IllegalArgumentException(
          "turns(" + count + "): give a positive number; backward() goes the other way");
    }
  }
}
