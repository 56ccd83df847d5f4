package separatrix.internal.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import separatrix.internal.flow.Description;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.TextFlow;
import separatrix.internal.linear.Vectors;

/**
 * Waleffe's sinusoidal shear flow between free-slip plates: the Galerkin projection of the
 * Navier–Stokes equations on 17 modes, written out as text.
 */
public final class Waleffe {
  /** The wavenumbers along and across the stream, of the box 1.755π × 1.2π. */
  private static final double A = 2 / 1.755;

  private static final double G = 2 / 1.2;
  private static final long SEED = 1;
  private static final String TEXT = text(modes());

  private Waleffe() {}

  public static Dynamics flow() {
    TextFlow flow = TextFlow.parse(TEXT);
    return flow.describedAs(
        flow.description()
            .withName("waleffe")
            .withRecipe(new Description.Recipe("waleffe", Map.of("text", TEXT)))
            .withEdge(Waleffe::edge));
  }

  private static Description.Edge edge(Dynamics flow) {
    double[] calm = new double[flow.dimension()];
    calm[0] = 1;
    double[] wild = new double[calm.length];
    Random random = new Random(SEED);
    for (int i = 0; i < wild.length; i++) {
      wild[i] = random.nextGaussian();
    }
    Vectors.scale(wild, 0.2 / Vectors.norm(wild));
    wild[0] += 1;
    return new Description.Edge(calm, wild, "x1 < 0.45");
  }

  /**
   * A velocity field whose component c is amplitude[c] times, along each axis d, the cosine or sine
   * of waves[d] times that axis's wavenumber.
   */
  private record Mode(int[] waves, double[] amplitude, boolean[][] sine) {
    double wavenumber(int axis) {
      return waves[axis] * (axis == 0 ? A : axis == 1 ? Math.PI / 2 : G);
    }
  }

  private static List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    modes.add(mode(1, 0, 0, 1, 0, 0));
    modes.add(mode(0, 0, 1, 1, 0, 0));
    modes.add(mode(1, 0, 1, 0, G, Math.PI / 2));
    for (int m = 0; m <= 3; m++) {
      double q = m * Math.PI / 2;
      double sign = m % 2 == 1 ? 1 : -1;
      if (m > 1) {
        modes.add(mode(m, 0, m == 2 ? 1 : 0, 1, 0, 0));
      }
      if (m == 3) {
        modes.add(mode(m, 0, 1, 0, G, q));
      }
      modes.add(mode(m, 1, 0, 0, 0, 1));
      modes.add(mode(m, 1, 1, sign * G, 0, A));
      if (m > 0) {
        modes.add(mode(m, 1, 1, sign * A * q, A * A + G * G, -G * q));
      }
    }
    return modes;
  }

  /** Makes a mode of mean square 1. The symmetries of the flow leave one phase for each factor. */
  private static Mode mode(int m, int kx, int kz, double u, double v, double w) {
    boolean odd = m % 2 == 1;
    boolean[][] sine = {
      {kx == 1 && odd, odd, kx == 1},
      {kx == 1 && !odd, !odd, kx == 1},
      {kx == 1 && odd == (kz == 0), odd, kx == 0}
    };
    double[] amplitude = {u, odd ? v : -v, w};
    double meanSquare = (u * u + v * v + w * w) / (1 << (Math.min(m, 1) + kx + kz));
    Vectors.scale(amplitude, 1 / Math.sqrt(meanSquare));
    return new Mode(new int[] {kx, m, kz}, amplitude, sine);
  }

  private static String text(List<Mode> modes) {
    StringBuilder text = new StringBuilder("par Re=667\ninit x1=1\n");
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      double damping = 0;
      for (int axis = 0; axis < 3; axis++) {
        damping += mode.wavenumber(axis) * mode.wavenumber(axis);
      }
      text.append('x').append(i + 1).append(i == 0 ? "' = " : "' = -").append(digits(damping));
      text.append(i == 0 ? "/Re*(1 - x1)" : "/Re*x" + (i + 1));
      for (int j = 0; j < modes.size(); j++) {
        for (int k = j; k < modes.size(); k++) {
          double c = advection(mode, modes.get(j), modes.get(k));
          c += j < k ? advection(mode, modes.get(k), modes.get(j)) : 0;
          if (Math.abs(c) > 1e-12) {
            text.append(c > 0 ? " - " : " + ").append(digits(Math.abs(c)));
            text.append("*x").append(j + 1).append("*x").append(k + 1);
          }
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Double.toString differs between versions of Java, and saved files hold this text. */
  private static String digits(double value) {
    return new BigDecimal(value).round(new MathContext(17)).toPlainString();
  }

  /** Returns the box mean of p · (q · ∇) r. */
  private static double advection(Mode p, Mode q, Mode r) {
    if ((p.waves[0] + q.waves[0] + r.waves[0]) % 2 == 1
        || (p.waves[1] + q.waves[1] + r.waves[1]) % 2 == 1
        || (p.waves[2] + q.waves[2] + r.waves[2]) % 2 == 1) {
      return 0;
    }
    double sum = 0;
    for (int c = 0; c < 3; c++) {
      for (int d = 0; d < 3; d++) {
        double term = p.amplitude[c] * q.amplitude[d] * r.amplitude[c];
        term *= r.sine[c][d] ? r.wavenumber(d) : -r.wavenumber(d);
        for (int axis = 0; axis < 3 && term != 0; axis++) {
          term *=
              mean(
                  new int[] {p.waves[axis], q.waves[axis], r.waves[axis]},
                  p.sine[c][axis],
                  q.sine[d][axis],
                  r.sine[c][axis] != (axis == d));
        }
        sum += term;
      }
    }
    return sum;
  }

  /** Returns the mean of a product of three sines or cosines, from their exponentials. */
  private static double mean(int[] waves, boolean... sine) {
    double sum = 0;
    for (int signs = 0; signs < 8; signs++) {
      int total = 0;
      int sines = 0;
      int weight = 1;
      for (int f = 0; f < 3; f++) {
        int sign = (signs >> f & 1) == 0 ? 1 : -1;
        total += sign * waves[f];
        sines += sine[f] ? 1 : 0;
        weight *= sine[f] ? sign : 1;
      }
      sum += total == 0 && sines % 2 == 0 ? (sines == 0 ? weight : -weight) : 0;
    }
    return sum / 8;
  }
}
