package separatrix.invariant;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import separatrix.flow.Flow;
import separatrix.plot.Plot;

/** A state at which the flow stands still. */
public interface Equilibrium {
  /** Returns the flow, at the parameters for which this is an equilibrium. */
  Flow flow();

  /** Returns the state. */
  double[] state();

  /**
   * Returns the eigenvalues by falling real part: all up to 64 variables, else the leading ones.
   */
  List<Complex> eigenvalues();

  /** Returns the number of unstable eigenvalues. Those that are zero but for rounding are not. */
  int unstableDirections();

  /** Returns the residual that Newton's method left, relative to the size of the state. */
  double residual();

  /** Draws the eigenvalues in the complex plane. */
  Plot plotSpectrum();

  /** Writes it to a .npz file, which {@code loadEquilibrium} and NumPy open. */
  void save(Path path);

  /** Writes it to a .npz file, which {@code loadEquilibrium} and NumPy open. */
  default void save(String path) {
    save(Path.of(path));
  }
}
