package separatrix.internal.models.couette;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import separatrix.internal.linear.Vectors;
import separatrix.internal.plot.Axis;
import separatrix.internal.plot.Chart;
import separatrix.internal.plot.Colors;
import separatrix.internal.plot.Layer.Triangles;

/** Draws a state's low-speed streak and its streamwise vortices. */
final class Structures {
  private static final double STREAK = -0.4;

  /** The least Q that is drawn: weaker vortices would fill the box. */
  private static final double WEAKEST = 0.025;

  private static final int NX = 45;
  private static final int NY = 27;
  private static final int NZ = 41;

  private final double[] state;
  private final Basis basis;
  private final double[] x = Field.spaced(NX, 2 * Math.PI / (NX - 1));
  private final double[] y =
      Arrays.stream(Field.spaced(NY, 2.0 / (NY - 1))).map(s -> Math.min(s - 1, 1)).toArray();
  private final double[] z;

  private Structures(double[] state, Basis basis) {
    this.state = state;
    this.basis = basis;
    // The symmetries put the streak at z = 0 or at Lz/2, and the picture is centred on it.
    double[] streaky =
        Velocity.field(state, basis, Structures::streamwise).profile(new Wave(0, false, 1, false));
    double from = streaky[0] < 0 ? -Math.PI : 0;
    z = Arrays.stream(Field.spaced(NZ, 2 * Math.PI / (NZ - 1))).map(s -> from + s).toArray();
  }

  static Chart chart(double[] state, Basis basis) {
    return new Structures(state, basis).chart();
  }

  private Chart chart() {
    double[][] axes = {Vectors.times(1 / basis.alpha(), x), Vectors.times(1 / basis.gamma(), z), y};
    double[] u = sample(Structures::streamwise);
    double[][][] gradient = new double[3][3][];
    for (int c = 0; c < 3; c++) {
      for (int d = 0; d < 3; d++) {
        gradient[c][d] = derivative(c, d);
      }
    }
    double[] swirl = new double[u.length];
    double most = 0;
    for (int i = 0; i < u.length; i++) {
      u[i] += y[i / (NX * NZ)];
      gradient[Term.U][1][i] += 1;
      double q = 0;
      for (int c = 0; c < 3; c++) {
        for (int d = 0; d < 3; d++) {
          q -= gradient[c][d][i] * gradient[d][c][i] / 2;
        }
      }
      swirl[i] = Math.copySign(Math.max(q, 0), gradient[Term.W][1][i] - gradient[Term.V][2][i]);
      most = Math.max(most, q);
    }
    double level =
        Double.parseDouble(String.format(Locale.ROOT, "%.1e", Math.max(0.4 * most, WEAKEST)));
    List<Triangles> surfaces =
        List.of(
            Isosurface.of(axes, u, STREAK).named("streak, u = −0.4").colored(Colors.PALE),
            Isosurface.of(axes, swirl, level)
                .named("vortex, Q = " + level + ", ωx > 0")
                .colored(Colors.RED),
            Isosurface.of(axes, Vectors.times(-1, swirl), level)
                .named("ωx < 0")
                .colored(Colors.BLUE));
    return Chart.of(
            Axis.of("x").between(0, axes[0][NX - 1]),
            Axis.of("z").between(axes[1][0], axes[1][NZ - 1]),
            Axis.of("y").between(-1, 1))
        .with(surfaces.stream().filter(surface -> surface.corners().length > 0).toList())
        .trueAspect()
        .view(-35, 38);
  }

  private static List<Term> streamwise(Term term) {
    return term.component() == Term.U ? List.of(term) : List.of();
  }

  private double[] derivative(int component, int direction) {
    return sample(
        term ->
            term.component() != component
                ? List.of()
                : List.of(
                    List.of(term.dx(basis.alpha()), term.dy(), term.dz(basis.gamma()))
                        .get(direction)));
  }

  /** Returns values with x running fastest, then z, then y, which points up in the picture. */
  private double[] sample(Function<Term, List<Term>> operator) {
    double[][][] values = Velocity.field(state, basis, operator).at(x, y, z);
    double[] flat = new double[NX * NY * NZ];
    for (int j = 0; j < NY; j++) {
      for (int k = 0; k < NZ; k++) {
        System.arraycopy(values[k][j], 0, flat, (j * NZ + k) * NX, NX);
      }
    }
    return flat;
  }
}
