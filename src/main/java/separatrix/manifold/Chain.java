package separatrix.manifold;

import java.nio.file.Path;
import java.time.Duration;
import separatrix.continuation.Turns;
import separatrix.flow.Flow;
import separatrix.invariant.Equilibrium;
import separatrix.invariant.PeriodicOrbit;
import separatrix.shooting.Right;
import separatrix.shooting.Solver;

/**
 * The chain that {@code manifold()} begins. Every stage is an immutable value, and offers only what
 * may come next.
 */
public interface Chain {
  /** Takes the unstable manifold of an equilibrium with two unstable directions. */
  Of of(Equilibrium equilibrium);

  /** Takes the unstable manifold of a periodic orbit with one unstable multiplier. */
  Of of(PeriodicOrbit orbit);

  /** Takes the surface that a curve of states sweeps out. */
  OfFlow of(Flow flow);

  /** A chain that needs its right conditions. */
  interface Started {
    /** Gives each orbit one leg for each condition, in a row. */
    Ready right(Right... conditions);
  }

  /**
   * The manifold of an invariant set. With no left condition, one is chosen to meet the tolerance.
   */
  interface Of extends Started {
    /** Takes the stable manifold instead, by reversing time. */
    Of stable();

    /** Takes the leading directions where there are more than a surface has. */
    Of strongest();

    /** Starts the orbits at a distance ε along the eigenvectors. The sign picks an orbit's side. */
    Started left(double epsilon);

    /** Starts the orbits on this condition. */
    Started left(Left condition);
  }

  /** A surface in a flow, with no invariant set. */
  interface OfFlow {
    /** Follows the orbits backward in time. */
    OfFlow stable();

    /** Starts the orbits on this curve. */
    Started left(Left.Curve curve);
  }

  /** A chain that can run. Its options may come in any order. */
  interface Ready extends Started {
    /** Uses exactly this many shooting intervals. Without it, they come and go as needed. */
    Ready shoot(int intervals);

    /** Keeps neighbouring orbits, their ends included, at most this far apart. */
    Ready gap(double distance);

    /** Sets Newton's tolerance, which is 1e-8 by default. */
    Ready tolerance(double tolerance);

    /** Picks the solver for Newton's linear system: {@code SWEEP} or {@code GMRES}. */
    Ready solver(Solver solver);

    /** Goes toward smaller |ε| or θ, or from a curve's far end. */
    Ready backward();

    /** Uses this many threads instead of all cores. The orbits are the same. */
    Ready threads(int count);

    /** Sends the patches, or the segments under GMRES, to a cluster. The orbits are the same. */
    Ready on(Cluster cluster);

    /**
     * Keeps each step in a file, and goes on from there when run again. The file of a different
     * problem is refused, and so is one that another run is using.
     */
    Ready checkpoint(Path path);

    /** Keeps each step in a file, and goes on from there when run again. */
    default Ready checkpoint(String path) {
      return checkpoint(Path.of(path));
    }

    /** Takes this many steps. */
    Manifold continueFor(int steps);

    /** Takes steps for this long. */
    Manifold continueFor(Duration duration);

    /** Covers the manifold this many times, and lands on the end. */
    Manifold continueFor(Turns turns);
  }
}
