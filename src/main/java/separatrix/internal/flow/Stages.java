package separatrix.internal.flow;

import static separatrix.internal.equations.Fused.fma;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One step of {@link Dop853} for any rates, and its dense output. */
final class Stages implements Trial {
  private static final int[][] USED = nonzeros(Dop853.A);
  private static final int[][] DENSE_USED = nonzeros(Dop853.DENSE);

  private final Rates rates;
  private final double[][] k;
  private final double[] stage;
  private final double[] zero;

  Stages(Rates rates, int length) {
    this.rates = rates;
    k = new double[Dop853.A.length][length];
    stage = new double[length];
    zero = new double[length];
  }

  @Override
  public void attempt(double h, double[] y, double[] dy, double[][] out) {
    k[0] = dy;
    for (int s = 1; s < Dop853.STAGES; s++) {
      slope(s, h, y);
    }
    // The end is rounded to the state's size only once.
    combine(stage, zero, h, Dop853.A[Dop853.STAGES], USED[Dop853.STAGES]);
    add(out[0], y, 1, stage);
    combine(out[2], zero, 1, Dop853.ERROR5, USED[Dop853.STAGES]);
    combine(out[3], zero, 1, Dop853.ERROR3, USED[Dop853.STAGES]);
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
    }
    for (int r = 0; r < Dop853.DENSE.length; r++) {
      combine(terms[3 + r], zero, h, Dop853.DENSE[r], DENSE_USED[r]);
    }
  }

  private void slope(int s, double h, double[] y) {
    combine(stage, y, h, Dop853.A[s], USED[s]);
    rates.apply(stage, k[s]);
  }

  /** Writes start + h Σ a[j] k[j], in loops that are short enough for HotSpot to vectorise. */
  private void combine(double[] out, double[] start, double h, double[] a, int[] used) {
    for (int j = 0; j < used.length; j += 4) {
      double[] sum = j == 0 ? start : out;
      int last = used.length - 1;
      int p = used[j];
      int q = used[Math.min(j + 1, last)];
      if (j == last) {
        add(out, sum, h * a[p], k[p]);
      } else if (j + 1 == last) {
        add(out, sum, h * a[p], k[p], h * a[q], k[q]);
      } else {
        int r = used[j + 2];
        int s = used[Math.min(j + 3, last)];
        double fourth = j + 2 == last ? 0 : h * a[s];
        add(out, sum, h * a[p], k[p], h * a[q], k[q], h * a[r], k[r], fourth, k[s]);
      }
    }
  }

  private static void add(double[] out, double[] sum, double a, double[] u) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(a, u[i], sum[i]);
    }
  }

  private static void add(double[] out, double[] sum, double a, double[] u, double b, double[] v) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(b, v[i], fma(a, u[i], sum[i]));
    }
  }

  private static void add(
      double[] out,
      double[] sum,
      double a,
      double[] u,
      double b,
      double[] v,
      double c,
      double[] w,
      double d,
      double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(d, x[i], fma(c, w[i], fma(b, v[i], fma(a, u[i], sum[i]))));
    }
  }

  private static int[][] nonzeros(double[][] rows) {
    return Arrays.stream(rows)
        .map(a -> IntStream.range(0, a.length).filter(j -> a[j] != 0).toArray())
        .toArray(int[][]::new);
  }
}
