package separatrix.internal.models.couette;

/** Long sums in four parts, since one chain of additions would take four times as long. */
final class Sums {
  private Sums() {}

  static double dot(double[] x, double[] y, int n) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < n; i++) {
      a += x[i] * y[i];
    }
    return a + b + (c + d);
  }

  static double weighted(double[] weights, double[] x, double[] y) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < weights.length; i += 4) {
      a += weights[i] * x[i] * y[i];
      b += weights[i + 1] * x[i + 1] * y[i + 1];
      c += weights[i + 2] * x[i + 2] * y[i + 2];
      d += weights[i + 3] * x[i + 3] * y[i + 3];
    }
    for (; i < weights.length; i++) {
      a += weights[i] * x[i] * y[i];
    }
    return a + b + (c + d);
  }
}
