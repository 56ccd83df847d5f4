package separatrix.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;

class GmresTest {
  private final Random random = new Random(1);

  private double[] gaussian(int n) {
    return IntStream.range(0, n).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  @Test
  void agreesWithGaussianElimination() {
    for (int n : new int[] {1, 2, 7, 30}) {
      var a =
          new Array2DRowRealMatrix(
              IntStream.range(0, n).mapToObj(i -> gaussian(n)).toArray(double[][]::new));
      double[] b = gaussian(n);
      double[] expected =
          new LUDecomposition(a).getSolver().solve(new ArrayRealVector(b)).toArray();
      var solution = Gmres.solve(a::operate, b, 1e-13, 100);
      assertThat(solution.converged()).isTrue();
      assertThat(solution.residuals()).startsWith(1).hasSize(n + 1);
      assertThat(solution.x()).containsExactly(expected, within(1e-9));
    }
  }

  @Test
  void takesOneIterationForEachDistinctEigenvalueAtAnySize() {
    int n = 100_000;
    double[] b = gaussian(n);
    UnaryOperator<double[]> a =
        x -> IntStream.range(0, n).mapToDouble(i -> (1 + i % 4) * x[i]).toArray();
    var solution = Gmres.solve(a, b, 1e-10, Integer.MAX_VALUE);
    assertThat(solution.iterations()).isEqualTo(4);
    assertThat(Vectors.distance(a.apply(solution.x()), b)).isLessThan(1e-9);
  }

  @Test
  void isBackwardStableAtAConditionNumberOf1e13() {
    int n = 14;
    UnaryOperator<double[]> a =
        x -> IntStream.range(0, n).mapToDouble(i -> Math.pow(10, -i) * x[i]).toArray();
    double[] b = gaussian(n);
    double[] x = Gmres.solve(a, b, 1e-12, n).x();
    assertThat(Vectors.distance(a.apply(x), b)).isLessThan(1e-14 * Vectors.norm(x));
    assertThat(x[n - 1] / (1e13 * b[n - 1])).isCloseTo(1, within(1e-2));
  }

  @Test
  void saysWhenItDidNotConverge() {
    UnaryOperator<double[]> shift = x -> new double[] {x[2], x[0], x[1]};
    assertThat(Gmres.solve(shift, new double[] {1, 0, 0}, 1e-6, 2).converged()).isFalse();
    assertThat(Gmres.solve(x -> new double[2], new double[] {1, 0}, 1e-6, 9).converged()).isFalse();
    assertThat(Gmres.solve(x -> x, new double[] {Double.NaN}, 1e-6, 9).converged()).isFalse();
  }

  @Test
  void solvesAZeroRightHandSideWithoutIterating() {
    var solution = Gmres.solve(x -> x, new double[3], 1e-6, 9);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.iterations()).isZero();
    assertThat(solution.x()).containsOnly(0);
  }
}
