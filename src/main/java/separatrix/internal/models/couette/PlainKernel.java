package separatrix.internal.models.couette;

/** The kernel in plain Java, for a JVM that was started without the vector module. */
final class PlainKernel implements Kernel {
  @Override
  public void multiply(Product p, double[] a, double[] b, double[] c) {
    for (int row = 0; row < p.rows(); row += ROWS) {
      for (int column = 0; column < p.columns(); column += 4) {
        tile(p, a, b, c, row, column);
      }
    }
  }

  /** Keeps a square of the result in registers: the rows are too short for HotSpot to vectorise. */
  private static void tile(Product p, double[] a, double[] b, double[] c, int row, int column) {
    int down = p.a().stride();
    int from = p.a().offset() + row * down;
    int step = p.b().stride();
    int at = p.b().offset() + column;
    double c00 = 0, c01 = 0, c02 = 0, c03 = 0;
    double c10 = 0, c11 = 0, c12 = 0, c13 = 0;
    double c20 = 0, c21 = 0, c22 = 0, c23 = 0;
    double c30 = 0, c31 = 0, c32 = 0, c33 = 0;
    for (int k = from; k < from + p.inner(); k++, at += step) {
      double b0 = b[at], b1 = b[at + 1], b2 = b[at + 2], b3 = b[at + 3];
      double s = a[k];
      c00 += s * b0;
      c01 += s * b1;
      c02 += s * b2;
      c03 += s * b3;
      s = a[k + down];
      c10 += s * b0;
      c11 += s * b1;
      c12 += s * b2;
      c13 += s * b3;
      s = a[k + 2 * down];
      c20 += s * b0;
      c21 += s * b1;
      c22 += s * b2;
      c23 += s * b3;
      s = a[k + 3 * down];
      c30 += s * b0;
      c31 += s * b1;
      c32 += s * b2;
      c33 += s * b3;
    }
    int next = p.c().stride();
    int to = p.c().offset() + row * next + column;
    store(c, to, c00, c01, c02, c03);
    store(c, to + next, c10, c11, c12, c13);
    store(c, to + 2 * next, c20, c21, c22, c23);
    store(c, to + 3 * next, c30, c31, c32, c33);
  }

  private static void store(double[] c, int to, double c0, double c1, double c2, double c3) {
    c[to] = c0;
    c[to + 1] = c1;
    c[to + 2] = c2;
    c[to + 3] = c3;
  }

  @Override
  public void multiplyRow(
      double[] a, int from, int inner, double[] b, double[] c, int to, int columns) {
    for (int j = 0; j < columns; j += 4) {
      double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
      for (int k = 0, at = j; k < inner; k++, at += columns) {
        double s = a[from + k];
        c0 += s * b[at];
        c1 += s * b[at + 1];
        c2 += s * b[at + 2];
        c3 += s * b[at + 3];
      }
      store(c, to + j, c0, c1, c2, c3);
    }
  }

  @Override
  public void mix(Mixture mixture, double[] from, double[] to) {
    int[] at = mixture.offsets();
    double[] weights = mixture.weights();
    for (int i = 0, w = 0; i < at.length; i += TERMS + 1, w += TERMS) {
      for (int j = 0; j < mixture.length(); j++) {
        to[at[i] + j] =
            weights[w] * from[at[i + 1] + j]
                + weights[w + 1] * from[at[i + 2] + j]
                + weights[w + 2] * from[at[i + 3] + j];
      }
    }
  }

  @Override
  public void stress(double[] a, double[] b, double[] out, int rows, int n) {
    for (int row = 0; row < rows; row++) {
      for (int j = 0; j < n; j++) {
        stressAt(a, b, 6 * n * row + j, out, 10 * n * row + j, n);
      }
    }
  }

  private static void stressAt(double[] a, double[] b, int from, double[] out, int to, int n) {
    double aUe = a[from], aVe = a[from + n], aWe = a[from + 2 * n];
    double aUo = a[from + 3 * n], aVo = a[from + 4 * n], aWo = a[from + 5 * n];
    double bUe = b[from], bVe = b[from + n], bWe = b[from + 2 * n];
    double bUo = b[from + 3 * n], bVo = b[from + 4 * n], bWo = b[from + 5 * n];
    double yyEven = aVe * bVe + aVo * bVo;
    double yyOdd = aVe * bVo + aVo * bVe;
    out[to] = 2 * (aUe * bUe + aUo * bUo - yyEven);
    out[to + 5 * n] = 2 * (aUe * bUo + aUo * bUe - yyOdd);
    out[to + n] = 2 * (aWe * bWe + aWo * bWo - yyEven);
    out[to + 6 * n] = 2 * (aWe * bWo + aWo * bWe - yyOdd);
    out[to + 2 * n] = aUe * bVe + aUo * bVo + aVe * bUe + aVo * bUo;
    out[to + 7 * n] = aUe * bVo + aUo * bVe + aVe * bUo + aVo * bUe;
    out[to + 3 * n] = aUe * bWe + aUo * bWo + aWe * bUe + aWo * bUo;
    out[to + 8 * n] = aUe * bWo + aUo * bWe + aWe * bUo + aWo * bUe;
    out[to + 4 * n] = aVe * bWe + aVo * bWo + aWe * bVe + aWo * bVo;
    out[to + 9 * n] = aVe * bWo + aVo * bWe + aWe * bVo + aWo * bVe;
  }
}
