package separatrix.invariant;

import java.time.Duration;

/** The chain that follows a branch: {@code branch().of(orbit).vary("Re", 100, 700)…}. */
public interface BranchSearch {
  /** Follows this equilibrium both ways. */
  Of<Equilibrium> of(Equilibrium equilibrium);

  /** Follows this orbit both ways. */
  Of<PeriodicOrbit> of(PeriodicOrbit orbit);

  /**
   * Follows the orbits born at a Hopf point, at a period doubling, or at a branch point of orbits.
   */
  Born of(Bifurcation point);

  /**
   * A branch that has its start.
   *
   * @param <S> the type of its members
   */
  interface Of<S> {
    /** Names the parameter, and the range whose ends stop the branch. The start must lie in it. */
    Ready<S> vary(String parameter, double from, double to);
  }

  /**
   * A branch that can run.
   *
   * @param <S> the type of its members
   */
  interface Ready<S> {
    /** Takes at most that many steps each way. */
    Branch<S> continueFor(int steps);

    /** Goes on for at most about that long in all. */
    Branch<S> continueFor(Duration duration);
  }

  /** A branch from a bifurcation. Without {@code vary} it has the range of its parent. */
  interface Born extends Of<PeriodicOrbit>, Ready<PeriodicOrbit> {}
}
