package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import separatrix.internal.plot.Axis;
import separatrix.internal.plot.Chart;
import separatrix.internal.plot.Colors;
import separatrix.internal.plot.Layer.Curve;
import separatrix.internal.plot.Layer.Dash;
import separatrix.internal.plot.Layer.Symbol;

/** The plots that tell how a sheet was computed. */
final class Diagrams {
  private static final int MOST_HISTORIES = 30;
  private static final double ROUNDOFF = 1e-16;

  private Diagrams() {}

  static Chart continuation(Sheet sheet) {
    DoubleSummaryStatistics range =
        sheet.orbits().stream().mapToDouble(Member::parameter).summaryStatistics();
    boolean log =
        sheet.parameter().equals("ε") && range.getMin() > 0 && range.getMax() > 30 * range.getMin();
    Curve curve = Curve.line(coordinates(sheet.orbits()));
    Chart chart =
        Chart.of(
                log ? Axis.log(sheet.parameter()) : Axis.of(sheet.parameter()),
                Axis.of("total time"))
            .with(sheet.orbits().size() > 30 ? curve : curve.marked(Symbol.DOT, 3));
    return sheet.folds().isEmpty()
        ? chart
        : chart.with(
            Curve.markers(Symbol.RING, coordinates(sheet.folds()))
                .named("fold")
                .colored(Colors.RED));
  }

  private static double[][] coordinates(List<Member> orbits) {
    return new double[][] {
      orbits.stream().mapToDouble(Member::parameter).toArray(),
      orbits.stream().mapToDouble(Member::time).toArray()
    };
  }

  /** Returns Newton's residuals and, beside them, GMRES's if it was the solver. */
  static Chart convergence(Sheet sheet) {
    List<double[]> residuals =
        sheet.orbits().stream().map(Member::newton).filter(history -> history.length > 1).toList();
    DoubleSummaryStatistics range =
        residuals.stream().flatMapToDouble(Arrays::stream).filter(r -> r > 0).summaryStatistics();
    List<Double> guide = new ArrayList<>();
    for (double r = Math.max(1e-7, Math.min(0.1, range.getMax()));
        r > ROUNDOFF * ROUNDOFF;
        r *= r) {
      guide.add(r);
    }
    double floor = Math.max(ROUNDOFF, Math.min(range.getMin(), 1e-10)) / 3;
    while (guide.size() > 2 && guide.get(guide.size() - 2) < floor) {
      guide.remove(guide.size() - 1);
    }
    Chart newton =
        Chart.of(Axis.of("Newton iteration"), Axis.log("residual").between(floor, Double.NaN))
            .with(
                histories(residuals).named("Newton").colored(Colors.BLUE),
                lines(List.of(guide.stream().mapToDouble(r -> r).toArray()))
                    .named("quadratic")
                    .colored(Colors.BLACK)
                    .dash(Dash.DOTTED));
    List<Member> solved =
        sheet.orbits().stream().filter(orbit -> orbit.gmres().length > 0).toList();
    if (solved.isEmpty()) {
      return newton;
    }
    Curve solves =
        histories(solved.stream().flatMap(orbit -> Arrays.stream(orbit.gmres())).toList());
    double least = Arrays.stream(solves.points()[1]).filter(r -> r > 0).min().orElse(ROUNDOFF);
    int bound =
        3 * solved.stream().mapToInt(orbit -> orbit.path().durations().length).max().orElseThrow()
            - 1;
    return newton.beside(
        Chart.of(Axis.of("Krylov dimension"), Axis.log("relative residual"))
            .with(
                solves.named("GMRES").colored(Colors.GREEN),
                Curve.line(new double[] {bound, bound}, new double[] {Math.min(least, 1e-6), 1})
                    .named("3k − 1 = " + bound)
                    .colored(Colors.RED)
                    .dash(Dash.DASHED)));
  }

  /** Returns an even sample of the histories, with the longest, so that the worst is on show. */
  private static Curve histories(List<double[]> all) {
    List<double[]> shown = new ArrayList<>();
    double[] longest = new double[0];
    for (int i = 0; i < all.size(); i++) {
      if (i % (1 + all.size() / MOST_HISTORIES) == 0) {
        shown.add(all.get(i));
      }
      longest = all.get(i).length > longest.length ? all.get(i) : longest;
    }
    shown.add(longest);
    return lines(shown).width(0.45).marked(Symbol.DOT, 2.4);
  }

  private static Curve lines(List<double[]> histories) {
    DoubleStream.Builder counts = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (double[] history : histories) {
      for (int i = 0; i <= history.length; i++) {
        counts.add(i < history.length ? i : Double.NaN);
        values.add(i < history.length ? history[i] : Double.NaN);
      }
    }
    return Curve.line(counts.build().toArray(), values.build().toArray());
  }
}
