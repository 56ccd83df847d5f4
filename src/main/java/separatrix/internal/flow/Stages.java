package separatrix.internal.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One step of {@link Dop853} for any rates, and its dense output. */
final class Stages implements Trial {
  private static final int[][] USED = nonzeros();

  private final Rates rates;
  private final double[][] k;
  private final double[] stage;

  Stages(Rates rates, int length) {
    this.rates = rates;
    k = new double[Dop853.A.length][length];
    stage = new double[length];
  }

  @Override
  public void attempt(double h, double[] y, double[] dy, double[][] out) {
    k[0] = dy;
    for (int s = 1; s < Dop853.STAGES; s++) {
      slope(s, h, y);
    }
    finish(h, y, out);
    k[Dop853.STAGES] = out[1];
    rates.apply(out[0], out[1]);
  }

  /** Writes the 7 coefficients of the dense polynomial of the step just attempted. */
  void expand(double h, double[] y, double[] end, double[][] terms) {
    for (int s = Dop853.STAGES + 1; s < k.length; s++) {
      slope(s, h, y);
    }
    for (int i = 0; i < terms[0].length; i++) {
      double rise = end[i] - y[i];
      terms[0][i] = rise;
      terms[1][i] = h * k[0][i] - rise;
      terms[2][i] = 2 * rise - h * (k[0][i] + k[Dop853.STAGES][i]);
      for (int r = 0; r < Dop853.DENSE.length; r++) {
        double sum = 0;
        for (int s = 0; s < k.length; s++) {
          sum += Dop853.DENSE[r][s] * k[s][i];
        }
        terms[3 + r][i] = h * sum;
      }
    }
  }

  private void slope(int s, double h, double[] y) {
    double[] a = Dop853.A[s];
    int[] used = USED[s];
    double[] sum = y;
    // Three slopes a pass over the arrays: fewer would be bound by memory.
    for (int j = 0; j < used.length; j += 3) {
      int last = used.length - 1;
      double[] k0 = k[used[j]];
      double[] k1 = k[used[Math.min(j + 1, last)]];
      double[] k2 = k[used[Math.min(j + 2, last)]];
      double a0 = h * a[used[j]];
      double a1 = j + 1 <= last ? h * a[used[j + 1]] : 0;
      double a2 = j + 2 <= last ? h * a[used[j + 2]] : 0;
      for (int i = 0; i < stage.length; i++) {
        stage[i] = sum[i] + (a0 * k0[i] + a1 * k1[i] + a2 * k2[i]);
      }
      sum = stage;
    }
    rates.apply(stage, k[s]);
  }

  private void finish(double h, double[] y, double[][] out) {
    double[] b = Dop853.A[Dop853.STAGES];
    for (int i = 0; i < stage.length; i++) {
      double rise = 0;
      double error5 = 0;
      double error3 = 0;
      for (int s : USED[Dop853.STAGES]) {
        double slope = k[s][i];
        rise += b[s] * slope;
        error5 += Dop853.ERROR5[s] * slope;
        error3 += Dop853.ERROR3[s] * slope;
      }
      out[0][i] = y[i] + h * rise;
      out[2][i] = error5;
      out[3][i] = error3;
    }
  }

  private static int[][] nonzeros() {
    return Arrays.stream(Dop853.A)
        .map(a -> IntStream.range(0, a.length).filter(j -> a[j] != 0).toArray())
        .toArray(int[][]::new);
  }
}
