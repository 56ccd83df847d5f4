package separatrix.internal.flow;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.linear.Vectors;

/** A linear map as the nonzero entries of its matrix, so that a symmetry needs no code. */
record SparseMap(int[] rows, int[] columns, double[] values) implements UnaryOperator<double[]> {
  /** The dimension up to which a map is worth applying to every unit vector. */
  private static final int MOST_PROBES = 4096;

  /** Measures a linear map, unless it is large and no signed permutation. */
  static @Nullable SparseMap of(UnaryOperator<double[]> map, int n) {
    if (map instanceof SparseMap known) {
      return known;
    }
    SparseMap permutation = permutation(map, n);
    if (permutation != null || n > MOST_PROBES) {
      return permutation;
    }
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int j = 0; j < n; j++) {
      double[] image = map.apply(Vectors.unit(n, j));
      for (int i = 0; i < n; i++) {
        if (image[i] != 0) {
          rows.add(i);
          columns.add(j);
          values.add(image[i]);
        }
      }
    }
    return new SparseMap(
        rows.build().toArray(), columns.build().toArray(), values.build().toArray());
  }

  /** The image of (1, 2, …, n) shows where each variable goes, and with which sign. */
  private static @Nullable SparseMap permutation(UnaryOperator<double[]> map, int n) {
    double[] image = map.apply(IntStream.rangeClosed(1, n).asDoubleStream().toArray());
    SparseMap guess =
        new SparseMap(
            IntStream.range(0, n).toArray(),
            Arrays.stream(image).mapToInt(v -> Math.floorMod((int) Math.abs(v) - 1, n)).toArray(),
            Arrays.stream(image).map(Math::signum).toArray());
    double[] x = new SplittableRandom(1).doubles(n).toArray();
    return Vectors.distance(guess.apply(x), map.apply(x)) == 0 ? guess : null;
  }

  @Override
  public double[] apply(double[] x) {
    double[] image = new double[x.length];
    for (int e = 0; e < values.length; e++) {
      image[rows[e]] += values[e] * x[columns[e]];
    }
    return image;
  }
}
