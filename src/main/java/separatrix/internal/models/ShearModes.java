package separatrix.internal.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Projects the Navier–Stokes equations on Waleffe's 17 modes. The wavenumbers a = 2π/Lx and g =
 * 2π/Lz stay symbols, so that the box is a parameter.
 */
final class ShearModes {
  private static final Polynomial ZERO = new Polynomial(Map.of());
  private static final Polynomial ONE = Polynomial.of(1, 0, 0);
  private static final Polynomial A = Polynomial.of(1, 1, 0);
  private static final Polynomial G = Polynomial.of(1, 0, 1);

  private ShearModes() {}

  /**
   * A velocity field whose component c is amplitude[c] times, along each axis d, the cosine or sine
   * of waves[d] times that axis's wavenumber. The flow's symmetries leave one phase for each
   * factor.
   */
  private record Mode(int[] waves, Polynomial[] amplitude, boolean[][] sine) {
    static Mode of(int kx, int m, int kz, Polynomial u, Polynomial v, Polynomial w) {
      boolean odd = m % 2 == 1;
      boolean[][] sine = {
        {kx == 1 && odd, odd, kx == 1},
        {kx == 1 && !odd, !odd, kx == 1},
        {kx == 1 && odd == (kz == 0), odd, kx == 0}
      };
      return new Mode(new int[] {kx, m, kz}, new Polynomial[] {u, v.times(odd ? 1 : -1), w}, sine);
    }

    Polynomial wavenumber(int axis) {
      return (axis == 0 ? A : axis == 1 ? ONE.times(Math.PI / 2) : G).times(waves[axis]);
    }

    Polynomial meanSquare() {
      return squares(amplitude).times(1.0 / (1 << (waves[0] + Math.min(waves[1], 1) + waves[2])));
    }

    Polynomial damping() {
      return squares(wavenumber(0), wavenumber(1), wavenumber(2));
    }
  }

  private static List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    modes.add(Mode.of(0, 1, 0, ONE, ZERO, ZERO));
    for (int m = 0; m <= 3; m++) {
      Polynomial q = ONE.times(m * Math.PI / 2);
      int sign = m % 2 == 1 ? 1 : -1;
      if (m != 1) {
        // A streak if m is even, and otherwise a mean flow; then the roll that goes with it.
        modes.add(Mode.of(0, m, 1 - m % 2, ONE, ZERO, ZERO));
      }
      if (m == 0 || m == 3) {
        int rolls = Math.max(m, 1);
        modes.add(Mode.of(0, rolls, 1, ZERO, G, ONE.times(rolls * Math.PI / 2)));
      }
      modes.add(Mode.of(1, m, 0, ZERO, ZERO, ONE));
      modes.add(Mode.of(1, m, 1, G.times(sign), ZERO, A));
      if (m > 0) {
        modes.add(Mode.of(1, m, 1, A.times(q).times(sign), squares(A, G), G.times(q).times(-1)));
      }
    }
    return modes;
  }

  /** Returns the equations for the amplitudes of the modes, each scaled to mean square 1. */
  static String equations() {
    List<Mode> modes = modes();
    StringBuilder norms = new StringBuilder();
    StringBuilder coefficients = new StringBuilder();
    StringBuilder rows = new StringBuilder();
    int count = 0;
    for (int i = 1; i <= modes.size(); i++) {
      Mode mode = modes.get(i - 1);
      norms.append("!n" + i + " = sqrt(" + mode.meanSquare() + ")\n");
      norms.append("!k" + i + " = " + mode.damping() + "\n");
      rows.append(i == 1 ? "x1' = k1/Re*(1 - x1)" : "x" + i + "' = -k" + i + "/Re*x" + i);
      for (int j = 1; j <= modes.size(); j++) {
        for (int k = j; k <= modes.size(); k++) {
          Polynomial c = advection(mode, modes.get(j - 1), modes.get(k - 1));
          c = j < k ? c.plus(advection(mode, modes.get(k - 1), modes.get(j - 1))) : c;
          if (!c.terms.isEmpty()) {
            count++;
            coefficients.append(
                "!c" + count + " = (" + c + ")/(n" + i + "*n" + j + "*n" + k + ")\n");
            rows.append(" - c" + count + "*x" + j + "*x" + k);
          }
        }
      }
      rows.append('\n');
    }
    return "par Re=667, Lx=1.755*pi, Lz=1.2*pi\ninit x1=1\n!a = 2*pi/Lx\n!g = 2*pi/Lz\n"
        + norms
        + coefficients
        + rows;
  }

  /** Returns the box mean of p · (q · ∇) r. */
  private static Polynomial advection(Mode p, Mode q, Mode r) {
    int[][] waves = new int[3][];
    for (int axis = 0; axis < 3; axis++) {
      waves[axis] = new int[] {p.waves[axis], q.waves[axis], r.waves[axis]};
      if (mean(waves[axis], false, false, false) == 0) {
        return ZERO;
      }
    }
    Polynomial sum = ZERO;
    for (int c = 0; c < 3; c++) {
      for (int d = 0; d < 3; d++) {
        double mean = r.sine[c][d] ? 1 : -1;
        for (int axis = 0; axis < 3 && mean != 0; axis++) {
          mean *=
              mean(waves[axis], p.sine[c][axis], q.sine[d][axis], r.sine[c][axis] != (axis == d));
        }
        if (mean != 0) {
          Polynomial amplitudes = p.amplitude[c].times(q.amplitude[d]).times(r.amplitude[c]);
          sum = sum.plus(amplitudes.times(r.wavenumber(d)).times(mean));
        }
      }
    }
    return sum;
  }

  /** Returns the mean of a product of three sines or cosines, from their exponentials. */
  private static double mean(int[] waves, boolean first, boolean second, boolean third) {
    int sines = (first ? 1 : 0) + (second ? 1 : 0) + (third ? 1 : 0);
    int sum = 0;
    for (int b = -1; b <= 1 && sines % 2 == 0; b += 2) {
      for (int c = -1; c <= 1; c += 2) {
        if (waves[0] + b * waves[1] + c * waves[2] == 0) {
          sum += (second ? b : 1) * (third ? c : 1);
        }
      }
    }
    return (sines == 0 ? sum : -sum) / 4.0;
  }

  private static Polynomial squares(Polynomial... parts) {
    Polynomial sum = ZERO;
    for (Polynomial part : parts) {
      sum = sum.plus(part.times(part));
    }
    return sum;
  }

  /** A polynomial in a and g, whose key for aⁱ gʲ is 16 i + j. */
  private record Polynomial(Map<Integer, Double> terms) {
    static Polynomial of(double coefficient, int i, int j) {
      return new Polynomial(Map.of(16 * i + j, coefficient));
    }

    Polynomial plus(Polynomial other) {
      Map<Integer, Double> sum = new TreeMap<>(terms);
      for (Map.Entry<Integer, Double> term : other.terms.entrySet()) {
        add(sum, term.getKey(), term.getValue());
      }
      return new Polynomial(sum);
    }

    Polynomial times(double factor) {
      return times(of(factor, 0, 0));
    }

    Polynomial times(Polynomial other) {
      Map<Integer, Double> product = new TreeMap<>();
      for (Map.Entry<Integer, Double> p : terms.entrySet()) {
        for (Map.Entry<Integer, Double> q : other.terms.entrySet()) {
          add(product, p.getKey() + q.getKey(), p.getValue() * q.getValue());
        }
      }
      return new Polynomial(product);
    }

    /** Drops what cancels but for rounding: the other coefficients are at least 1/64. */
    private static void add(Map<Integer, Double> terms, int key, double value) {
      double sum = terms.getOrDefault(key, 0.0) + value;
      if (Math.abs(sum) < 1e-9) {
        terms.remove(key);
      } else {
        terms.put(key, sum);
      }
    }

    @Override
    public String toString() {
      StringBuilder text = new StringBuilder();
      for (Map.Entry<Integer, Double> term : terms.entrySet()) {
        double value = term.getValue();
        text.append(text.isEmpty() ? (value < 0 ? "-" : "") : value < 0 ? " - " : " + ");
        // Double.toString differs between versions of Java, and saved files hold this text.
        text.append(new BigDecimal(Math.abs(value), new MathContext(17)).toPlainString());
        text.append(power("a", term.getKey() / 16)).append(power("g", term.getKey() % 16));
      }
      return text.toString();
    }

    private static String power(String symbol, int exponent) {
      return exponent == 0 ? "" : exponent == 1 ? "*" + symbol : "*" + symbol + "^" + exponent;
    }
  }
}
