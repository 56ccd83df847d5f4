package separatrix.internal.manifold;

import separatrix.internal.flow.Pieces;
import separatrix.manifold.Orbit;

/**
 * An orbit of the family, with the record of how it was found.
 *
 * @param legs the number of segments in each leg
 * @param gap the distance from the orbit before
 * @param newton the residual of each of Newton's guesses
 * @param gmres for each of Newton's corrections, GMRES's relative residuals from 1 on; no rows
 *     under the sweep
 */
public record Member(
    double parameter, Pieces path, int[] legs, double gap, double[] newton, double[][] gmres)
    implements Orbit {
  /** Returns the same orbit as the neighbour of another, perhaps a turn later. */
  Member placed(double otherParameter, double otherGap) {
    return new Member(otherParameter, path, legs, otherGap, newton, gmres);
  }

  @Override
  public double[] start() {
    return path.start();
  }

  @Override
  public double[] end() {
    return path.end();
  }

  @Override
  public double time() {
    return path.time();
  }

  @Override
  public double[] at(double t) {
    return path.at(t);
  }

  @Override
  public String toString() {
    return "orbit at parameter " + parameter + ", of time " + time();
  }
}
