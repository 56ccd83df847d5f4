package separatrix.invariant;

import separatrix.flow.Observable;
import separatrix.shooting.Poincare;

/** The search for a periodic orbit: {@code periodicOrbit(flow).near(x).period(T).find()}. */
public interface OrbitSearch {
  /** Starts from this state. That of a forced flow may leave out the phase, which is then 0. */
  Near near(double... x);

  /** Tracks the edge between the states that the model names, as Waleffe's and Couette's do. */
  Ready onEdge();

  /**
   * Bisects between a state whose run bursts and one whose run does not, for the orbit that lies
   * between the two fates.
   *
   * @param burst a condition such as {@code "x1 < 0.45"}, which holds once a run has burst
   */
  Ready onEdge(double[] calm, double[] wild, String burst);

  /** Does the same with an observable that is positive once a run has burst. */
  Ready onEdge(double[] calm, double[] wild, Observable burst);

  /** Puts the base point on this surface, as {@link Ready#on} does. */
  OrbitSearch on(Poincare surface);

  /** A search that can run. */
  interface Ready {
    /**
     * Puts the base point on this surface, at the crossing nearest to the guess. With {@code
     * crossing(m)} that one counts as the first.
     */
    Ready on(Poincare surface);

    /**
     * Finds the orbit and its multipliers.
     *
     * @throws SearchFailedException if it finds none
     */
    PeriodicOrbit find();
  }

  /** A search from a guess. */
  interface Near extends Ready {
    /** Guesses the period. Without it, a close return of the guess does. */
    Near period(double period);

    @Override
    Near on(Poincare surface);
  }
}
