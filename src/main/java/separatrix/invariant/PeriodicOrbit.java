package separatrix.invariant;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import separatrix.flow.Flow;
import separatrix.plot.Plot;

/** A solution that returns to its start, and is not an equilibrium. */
public interface PeriodicOrbit {
  /** Returns the flow, at the parameters for which this is a periodic orbit. */
  Flow flow();

  /** Returns the base point. */
  double[] state();

  /** Returns the least period. */
  double period();

  /** Returns the state at any time after, or before, the base point. */
  double[] at(double t);

  /**
   * Returns the Floquet multipliers by falling modulus: all up to 64 variables, else the leading
   * ones. The orbit's own direction is split off beforehand, so its multiplier is exactly 1.
   */
  List<Complex> multipliers();

  /** Returns the number of multipliers outside the unit circle. Neutral ones do not count. */
  int unstableDirections();

  /**
   * Returns the eigenvector of the strongest unstable multiplier at the base point. It has length
   * 1, and its largest component is positive; but an edge state's points to the wild side.
   *
   * @throws IllegalStateException if the orbit is stable, or that multiplier is complex
   */
  double[] direction();

  /** Returns the mismatch that Newton's method left, relative to the size of the state. */
  double residual();

  /** Draws the multipliers in the complex plane. */
  Plot plotSpectrum();

  /** Writes it to a .npz file, which {@code loadPeriodicOrbit} and NumPy open. */
  void save(Path path);

  /** Writes it to a .npz file, which {@code loadPeriodicOrbit} and NumPy open. */
  default void save(String path) {
    save(Path.of(path));
  }
}
