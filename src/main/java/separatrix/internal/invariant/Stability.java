package separatrix.internal.invariant;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A spectrum as a branch watches it: without the values that a symmetry or a conserved quantity
 * keeps neutral all along. The j-th largest growth of the rest is continuous along the branch, even
 * where eigenvalues meet, so it is the test function of the j-th crossing.
 *
 * @param places the places in the spectrum of the values kept
 */
record Stability(Spectrum spectrum, int[] places) {
  /** Multipliers further from the unit circle than this, in the logarithm, are all alike. */
  private static final double FAR = 3;

  static Stability of(Spectrum spectrum, int neutrals) {
    return new Stability(
        spectrum,
        IntStream.range(0, spectrum.values().size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(spectrum.growth(i))))
            .skip(neutrals)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  /** Returns the growth past which a value counts as having crossed. */
  double threshold() {
    return spectrum.multipliers() ? 0.01 * spectrum.noise() : spectrum.noise();
  }

  /** A large flow may not know its j-th value, which is then stable. */
  double growth(int j) {
    double growth = j < places.length ? spectrum.growth(places[j]) : -FAR;
    return spectrum.multipliers() ? Math.max(-FAR, Math.min(FAR, growth)) : growth;
  }

  Complex value(int j) {
    return spectrum.values().get(places[j]);
  }

  int unstable() {
    return (int) IntStream.range(0, places.length).filter(j -> growth(j) > threshold()).count();
  }

  /** Returns the parity of the number of unstable values that are real and have this sign. */
  int parity(int sign) {
    return (int)
            IntStream.range(0, unstable())
                .filter(j -> value(j).getImaginary() == 0 && sign * value(j).getReal() > 0)
                .count()
        % 2;
  }

  /** Returns the size of the leading values, against which their movement is measured. */
  double typical() {
    return spectrum.multipliers()
        ? 1.5
        : IntStream.range(0, Math.min(places.length, unstable() + 2))
            .mapToDouble(j -> value(j).abs())
            .min()
            .orElse(0);
  }

  /** Returns how far values moved, over what keeps one from crossing and returning unseen. */
  double strain(Stability before, double typical) {
    int change = unstable() - before.unstable();
    boolean plus = parity(1) != before.parity(1);
    boolean minus = parity(-1) != before.parity(-1);
    // Crossings in opposite senses would hide each other.
    double strain = change == 0 && (plus || minus) ? 2 : 0;
    for (int j = 0; j < Math.min(places.length, before.places.length); j++) {
      double allowed =
          0.1 * typical + 0.7 * Math.min(Math.abs(growth(j)), Math.abs(before.growth(j)));
      strain = Math.max(strain, Math.abs(growth(j) - before.growth(j)) / allowed);
    }
    return strain;
  }
}
