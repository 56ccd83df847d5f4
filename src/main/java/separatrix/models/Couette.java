package separatrix.models;

import java.io.Serializable;
import java.nio.file.Path;
import separatrix.flow.Flow;
import separatrix.plot.Plot;

/**
 * Plane Couette flow between walls at y = ±1 that move at ±1, in a periodic box with two
 * symmetries. Its parameters are {@code Re}, {@code Lx} and {@code Lz}, and its named quantities
 * {@code norm}, {@code input}, {@code dissipation} and {@code E3D}.
 *
 * <p>A state is the deviation from the laminar flow u = y, in an orthonormal basis that depends on
 * the box and the modes: its Euclidean length is {@code norm}.
 */
public interface Couette extends Flow {
  /** A velocity field in closed form. */
  @FunctionalInterface
  interface Formula extends Serializable {
    /** Returns the deviation {u, v, w} from laminar flow at a point. */
    double[] at(double x, double y, double z);
  }

  @Override
  Couette with(String name, double value);

  /**
   * Returns the flow with the paper's modes for a grid: |kx| &lt; nx/2 and |kz| &lt; nz/2, with
   * |kx| + |kz| ≤ ⌊2N/3⌋ − 1 for N the larger of nx and nz, and ny polynomials in y. The default is
   * {@code grid(16, 33, 16)}.
   */
  Couette grid(int nx, int ny, int nz);

  /** Returns the flow with all wavenumbers up to kx and kz, and ny polynomials in y. */
  Couette modes(int kx, int ny, int kz);

  /** Returns the flow with this time step. Without it, the step follows the resolution. */
  Couette timeStep(double dt);

  /**
   * Returns the flow with the paper's Adams–Bashforth and Crank–Nicolson scheme, in place of the
   * exponential Runge–Kutta scheme of order 4.
   */
  Couette adamsBashforth();

  /** Returns the state nearest to a formula, and prints how much was cut off if any was. */
  double[] state(Formula formula);

  /**
   * Reads a Channelflow field, {@code .nc} or {@code .ff}, of any resolution, and prints how much
   * of it was cut off. A field of another box, or without the symmetries, is refused.
   */
  double[] read(Path path);

  /** Reads a field, as {@link #read(Path)} does. */
  default double[] read(String path) {
    return read(Path.of(path));
  }

  /** Writes a state as a {@code .nc} file that Channelflow reads. */
  void write(double[] state, Path path);

  /** Writes a state, as {@link #write(double[], Path)} does. */
  default void write(double[] state, String path) {
    write(state, Path.of(path));
  }

  /**
   * Draws the low-speed streak, where the whole streamwise velocity is −0.4, and the vortices,
   * where the velocity gradient's second invariant Q is 0.4 of its largest value, but at least
   * 0.025.
   */
  Plot plot(double[] state);
}
