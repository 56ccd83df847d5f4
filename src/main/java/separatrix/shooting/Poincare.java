package separatrix.shooting;

/** A surface on which an observable has a given value. */
public interface Poincare extends Right {
  /** Counts only the crossings at which the observable rises. */
  Poincare rising();

  /** Counts only the crossings at which the observable falls. */
  Poincare falling();

  /** Picks the m-th of the crossings that count, from 1. */
  Poincare crossing(int m);
}
