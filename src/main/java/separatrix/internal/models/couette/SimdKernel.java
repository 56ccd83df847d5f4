package separatrix.internal.models.couette;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel in vector instructions. No vector passes between methods, since one that is not
 * inlined would put it on the heap.
 */
final class SimdKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  @Override
  public void multiply(Product p, double[] a, double[] b, double[] c) {
    int column = 0;
    while (column < p.columns()) {
      int left = (p.columns() - column) / WIDTH;
      int vectors = left == 4 ? 2 : Math.min(left, 3);
      for (int row = 0; row < p.rows(); row += ROWS) {
        switch (vectors) {
          case 3 -> tile3(p, a, b, c, row, column);
          case 2 -> tile2(p, a, b, c, row, column);
          default -> tile1(p, a, b, c, row, column);
        }
      }
      column += vectors * WIDTH;
    }
  }

  private static void tile3(Product p, double[] a, double[] b, double[] c, int row, int column) {
    int down = p.a().stride();
    int from = p.a().offset() + row * down;
    int step = p.b().stride();
    int at = p.b().offset() + column;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero, c02 = zero;
    DoubleVector c10 = zero, c11 = zero, c12 = zero;
    DoubleVector c20 = zero, c21 = zero, c22 = zero;
    DoubleVector c30 = zero, c31 = zero, c32 = zero;
    for (int k = from; k < from + p.inner(); k++, at += step) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + WIDTH);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, at + 2 * WIDTH);
      DoubleVector s = DoubleVector.broadcast(SPECIES, a[k]);
      c00 = s.fma(b0, c00);
      c01 = s.fma(b1, c01);
      c02 = s.fma(b2, c02);
      s = DoubleVector.broadcast(SPECIES, a[k + down]);
      c10 = s.fma(b0, c10);
      c11 = s.fma(b1, c11);
      c12 = s.fma(b2, c12);
      s = DoubleVector.broadcast(SPECIES, a[k + 2 * down]);
      c20 = s.fma(b0, c20);
      c21 = s.fma(b1, c21);
      c22 = s.fma(b2, c22);
      s = DoubleVector.broadcast(SPECIES, a[k + 3 * down]);
      c30 = s.fma(b0, c30);
      c31 = s.fma(b1, c31);
      c32 = s.fma(b2, c32);
    }
    int next = p.c().stride();
    int to = p.c().offset() + row * next + column;
    c00.intoArray(c, to);
    c01.intoArray(c, to + WIDTH);
    c02.intoArray(c, to + 2 * WIDTH);
    c10.intoArray(c, to + next);
    c11.intoArray(c, to + next + WIDTH);
    c12.intoArray(c, to + next + 2 * WIDTH);
    c20.intoArray(c, to + 2 * next);
    c21.intoArray(c, to + 2 * next + WIDTH);
    c22.intoArray(c, to + 2 * next + 2 * WIDTH);
    c30.intoArray(c, to + 3 * next);
    c31.intoArray(c, to + 3 * next + WIDTH);
    c32.intoArray(c, to + 3 * next + 2 * WIDTH);
  }

  private static void tile2(Product p, double[] a, double[] b, double[] c, int row, int column) {
    int down = p.a().stride();
    int from = p.a().offset() + row * down;
    int step = p.b().stride();
    int at = p.b().offset() + column;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero;
    DoubleVector c10 = zero, c11 = zero;
    DoubleVector c20 = zero, c21 = zero;
    DoubleVector c30 = zero, c31 = zero;
    for (int k = from; k < from + p.inner(); k++, at += step) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + WIDTH);
      DoubleVector s = DoubleVector.broadcast(SPECIES, a[k]);
      c00 = s.fma(b0, c00);
      c01 = s.fma(b1, c01);
      s = DoubleVector.broadcast(SPECIES, a[k + down]);
      c10 = s.fma(b0, c10);
      c11 = s.fma(b1, c11);
      s = DoubleVector.broadcast(SPECIES, a[k + 2 * down]);
      c20 = s.fma(b0, c20);
      c21 = s.fma(b1, c21);
      s = DoubleVector.broadcast(SPECIES, a[k + 3 * down]);
      c30 = s.fma(b0, c30);
      c31 = s.fma(b1, c31);
    }
    int next = p.c().stride();
    int to = p.c().offset() + row * next + column;
    c00.intoArray(c, to);
    c01.intoArray(c, to + WIDTH);
    c10.intoArray(c, to + next);
    c11.intoArray(c, to + next + WIDTH);
    c20.intoArray(c, to + 2 * next);
    c21.intoArray(c, to + 2 * next + WIDTH);
    c30.intoArray(c, to + 3 * next);
    c31.intoArray(c, to + 3 * next + WIDTH);
  }

  private static void tile1(Product p, double[] a, double[] b, double[] c, int row, int column) {
    int down = p.a().stride();
    int from = p.a().offset() + row * down;
    int step = p.b().stride();
    int at = p.b().offset() + column;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero;
    DoubleVector c10 = zero;
    DoubleVector c20 = zero;
    DoubleVector c30 = zero;
    for (int k = from; k < from + p.inner(); k++, at += step) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector s = DoubleVector.broadcast(SPECIES, a[k]);
      c00 = s.fma(b0, c00);
      s = DoubleVector.broadcast(SPECIES, a[k + down]);
      c10 = s.fma(b0, c10);
      s = DoubleVector.broadcast(SPECIES, a[k + 2 * down]);
      c20 = s.fma(b0, c20);
      s = DoubleVector.broadcast(SPECIES, a[k + 3 * down]);
      c30 = s.fma(b0, c30);
    }
    int next = p.c().stride();
    int to = p.c().offset() + row * next + column;
    c00.intoArray(c, to);
    c10.intoArray(c, to + next);
    c20.intoArray(c, to + 2 * next);
    c30.intoArray(c, to + 3 * next);
  }

  @Override
  public void multiplyRow(
      double[] a, int from, int inner, double[] b, double[] c, int to, int columns) {
    for (int j = 0; j < columns; j += WIDTH) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int k = 0; k < inner; k++) {
        sum =
            DoubleVector.broadcast(SPECIES, a[from + k])
                .fma(DoubleVector.fromArray(SPECIES, b, k * columns + j), sum);
      }
      sum.intoArray(c, to + j);
    }
  }

  @Override
  public void mix(Mixture mixture, double[] from, double[] to) {
    int[] at = mixture.offsets();
    double[] weights = mixture.weights();
    int n = mixture.length();
    for (int i = 0, w = 0; i < at.length; i += TERMS + 1, w += TERMS) {
      DoubleVector first = DoubleVector.broadcast(SPECIES, weights[w]);
      DoubleVector second = DoubleVector.broadcast(SPECIES, weights[w + 1]);
      DoubleVector third = DoubleVector.broadcast(SPECIES, weights[w + 2]);
      for (int j = 0; j < n; j += WIDTH) {
        DoubleVector sum = first.mul(DoubleVector.fromArray(SPECIES, from, at[i + 1] + j));
        sum = second.fma(DoubleVector.fromArray(SPECIES, from, at[i + 2] + j), sum);
        sum = third.fma(DoubleVector.fromArray(SPECIES, from, at[i + 3] + j), sum);
        sum.intoArray(to, at[i] + j);
      }
    }
  }

  @Override
  public void stress(double[] a, double[] b, double[] out, int rows, int n) {
    for (int row = 0; row < rows; row++) {
      for (int j = 0; j < n; j += WIDTH) {
        stressAt(a, b, 6 * n * row + j, out, 10 * n * row + j, n);
      }
    }
  }

  private static void stressAt(double[] a, double[] b, int from, double[] out, int to, int n) {
    DoubleVector aUe = DoubleVector.fromArray(SPECIES, a, from);
    DoubleVector aVe = DoubleVector.fromArray(SPECIES, a, from + n);
    DoubleVector aWe = DoubleVector.fromArray(SPECIES, a, from + 2 * n);
    DoubleVector aUo = DoubleVector.fromArray(SPECIES, a, from + 3 * n);
    DoubleVector aVo = DoubleVector.fromArray(SPECIES, a, from + 4 * n);
    DoubleVector aWo = DoubleVector.fromArray(SPECIES, a, from + 5 * n);
    DoubleVector bUe = DoubleVector.fromArray(SPECIES, b, from);
    DoubleVector bVe = DoubleVector.fromArray(SPECIES, b, from + n);
    DoubleVector bWe = DoubleVector.fromArray(SPECIES, b, from + 2 * n);
    DoubleVector bUo = DoubleVector.fromArray(SPECIES, b, from + 3 * n);
    DoubleVector bVo = DoubleVector.fromArray(SPECIES, b, from + 4 * n);
    DoubleVector bWo = DoubleVector.fromArray(SPECIES, b, from + 5 * n);
    DoubleVector yyEven = aVe.fma(bVe, aVo.mul(bVo));
    DoubleVector yyOdd = aVe.fma(bVo, aVo.mul(bVe));
    DoubleVector two = DoubleVector.broadcast(SPECIES, 2.0);
    aUe.fma(bUe, aUo.mul(bUo)).sub(yyEven).mul(two).intoArray(out, to);
    aUe.fma(bUo, aUo.mul(bUe)).sub(yyOdd).mul(two).intoArray(out, to + 5 * n);
    aWe.fma(bWe, aWo.mul(bWo)).sub(yyEven).mul(two).intoArray(out, to + n);
    aWe.fma(bWo, aWo.mul(bWe)).sub(yyOdd).mul(two).intoArray(out, to + 6 * n);
    aUe.fma(bVe, aUo.fma(bVo, aVe.fma(bUe, aVo.mul(bUo)))).intoArray(out, to + 2 * n);
    aUe.fma(bVo, aUo.fma(bVe, aVe.fma(bUo, aVo.mul(bUe)))).intoArray(out, to + 7 * n);
    aUe.fma(bWe, aUo.fma(bWo, aWe.fma(bUe, aWo.mul(bUo)))).intoArray(out, to + 3 * n);
    aUe.fma(bWo, aUo.fma(bWe, aWe.fma(bUo, aWo.mul(bUe)))).intoArray(out, to + 8 * n);
    aVe.fma(bWe, aVo.fma(bWo, aWe.fma(bVe, aWo.mul(bVo)))).intoArray(out, to + 4 * n);
    aVe.fma(bWo, aVo.fma(bWe, aWe.fma(bVo, aWo.mul(bVe)))).intoArray(out, to + 9 * n);
  }
}
