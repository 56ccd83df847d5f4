package separatrix.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The ends of a family's orbits, in order. */
record Rim(List<double[]> ends) {
  Spread gaps() {
    return Spread.of(chords());
  }

  /**
   * Returns the length of the closed curve through all ends but the last, which repeats or passes
   * the first. Each chord is taken as an arc, whose curvature comes from its neighbours.
   */
  double closedLength() {
    int m = ends.size() - 1;
    double[] chord = new double[m];
    Arrays.setAll(chord, i -> MathArrays.distance(ends.get(i), ends.get((i + 1) % m)));
    double[] curvature = new double[m];
    Arrays.setAll(
        curvature,
        i -> {
          int before = (i + m - 1) % m;
          double cosine =
              MathArrays.cosAngle(
                  MathArrays.ebeSubtract(ends.get(i), ends.get(before)),
                  MathArrays.ebeSubtract(ends.get((i + 1) % m), ends.get(i)));
          return 2 * Math.acos(Math.min(1, cosine)) / (chord[before] + chord[i]);
        });
    return IntStream.range(0, m)
        .mapToDouble(
            i -> chord[i] * (1 + chord[i] * chord[i] * curvature[i] * curvature[(i + 1) % m] / 24))
        .sum();
  }

  private double[] chords() {
    return IntStream.range(1, ends.size())
        .mapToDouble(i -> MathArrays.distance(ends.get(i - 1), ends.get(i)))
        .toArray();
  }
}
