package separatrix.invariant;

/** The search for an equilibrium: {@code equilibrium(flow).near(0, 0, 0).find()}. */
public interface EquilibriumSearch {
  /** Starts from this state. */
  Ready near(double... x);

  /** A search that has its guess. */
  interface Ready {
    /**
     * Finds the equilibrium and its eigenvalues.
     *
     * @throws SearchFailedException if it finds none
     */
    Equilibrium find();
  }
}
