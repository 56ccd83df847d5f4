package separatrix.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** The median of a sample, with its extremes. */
record Spread(double median, double min, double max) {
  static Spread of(double... sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    return new Spread((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, sorted[0], sorted[n - 1]);
  }

  Spread times(double factor) {
    return new Spread(factor * median, factor * min, factor * max);
  }

  /** Writes a spread of seconds in a unit that suits it. */
  String seconds() {
    return median >= 1 ? this + " s" : median >= 1e-3 ? times(1e3) + " ms" : times(1e6) + " µs";
  }

  @Override
  public String toString() {
    return figure(median) + " [" + figure(min) + ", " + figure(max) + "]";
  }

  private static String figure(double x) {
    return String.format(Locale.ROOT, x >= 99.5 ? "%.0f" : "%.3g", x);
  }
}
