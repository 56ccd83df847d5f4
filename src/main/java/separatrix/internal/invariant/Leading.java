package separatrix.internal.invariant;

import java.util.List;
import java.util.function.UnaryOperator;
import separatrix.internal.continuation.Progress;
import separatrix.internal.linear.Eigenpair;
import separatrix.internal.linear.Eigensolver;

/**
 * The leading eigenvalues of a large tangent map, all converged.
 *
 * @param complete whether the next one is surely inside the unit circle
 */
record Leading(List<Eigenpair> pairs, boolean complete) {
  /** So many are wanted even if they are stable, but they are worth only a modest search. */
  private static final int WANTED = 6;

  private static final int MODEST = 50;
  private static final int LARGEST = 160;

  /** An error that, half-way through the modest search, shows a cluster of eigenvalues. */
  private static final double HOPELESS = 1e-3;

  private static final int WIDEST_BLOCK = 8;
  private static final double LASTING = 1 - 1e-3;

  /** Smaller eigenvalues are lost in the error of the tangents. */
  private static final double TINY = 1e-6;

  /** Widens the block for as long as it may hide copies of an unstable eigenvalue. */
  static Leading of(List<UnaryOperator<double[][]>> factors, List<double[]> carried, int n) {
    try (Progress progress = new Progress("eigenvalues")) {
      for (int block = 2; ; block *= 2) {
        Eigensolver solver = new Eigensolver(factors, carried, n, block);
        Leading found = search(solver, Math.min(LARGEST, n - carried.size()), progress);
        if (found.multiplicity() < block) {
          return found;
        }
        if (block == WIDEST_BLOCK) {
          return new Leading(found.pairs, false);
        }
      }
    }
  }

  private static Leading search(Eigensolver solver, int largest, Progress progress) {
    while (true) {
      int next = Math.min(largest, Math.max(WANTED + 2, solver.size() + 1 + solver.size() / 12));
      while (solver.size() < next) {
        solver.extend();
      }
      boolean last = solver.size() >= largest;
      List<Eigenpair> ritz = solver.eigenpairs();
      int good = 0;
      while (good < ritz.size() && isConverged(ritz.get(good), last)) {
        good++;
      }
      progress.update(good + " converged after " + solver.size() + " products", Double.NaN);
      Eigenpair beyond = ritz.get(Math.min(good, ritz.size() - 1));
      double modulus = beyond.value().abs();
      boolean complete = modulus + 3 * beyond.error() < LASTING;
      long lasting = ritz.stream().filter(pair -> pair.value().abs() > LASTING).count();
      boolean enough =
          good >= Math.max(WANTED, lasting + 2)
              || modulus + beyond.error() < TINY
              || solver.size() >= (beyond.error() > HOPELESS * modulus ? MODEST / 2 - 1 : MODEST);
      if (last || (complete && enough)) {
        return new Leading(
            ritz.subList(0, good), complete || (good == ritz.size() && good < LARGEST));
      }
    }
  }

  private static boolean isConverged(Eigenpair pair, boolean last) {
    double modulus = pair.value().abs();
    double tolerance = last ? 1e-5 : modulus > LASTING ? 1e-9 : 1e-7;
    return modulus > TINY && pair.error() <= tolerance * modulus;
  }

  private long multiplicity() {
    long most = 0;
    for (Eigenpair pair : pairs) {
      double modulus = pair.value().abs();
      if (modulus > 1 + 1e-5) {
        long copies =
            pairs.stream()
                .filter(other -> other.value().subtract(pair.value()).abs() < 1e-6 * modulus)
                .count();
        most = Math.max(most, copies);
      }
    }
    return most;
  }
}
