package separatrix.internal.invariant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.linear.Vectors;
import separatrix.internal.plot.Axis;
import separatrix.internal.plot.Chart;
import separatrix.internal.plot.Colors;
import separatrix.internal.plot.Layer.Curve;
import separatrix.internal.plot.Layer.Dash;
import separatrix.internal.plot.Layer.Symbol;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** An invariant set in words, a table and a chart. */
final class Portrait {
  private static final int LISTED = 5;
  private static final List<String> KINDS = List.of("unstable", "neutral", "stable");

  /** The share of its scale under which a coordinate is what Newton's method left of a zero. */
  private static final double DUST = 1e-20;

  private Portrait() {}

  /** Rounds to that many significant digits. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  static String place(Dynamics flow, double[] x) {
    double[] scales = flow.description().scales();
    String where =
        x.length > 6
            ? "a state of norm " + number(Vectors.norm(x), 7)
            : IntStream.range(0, x.length)
                .mapToObj(i -> number(Math.abs(x[i]) < DUST * scales[i] ? 0 : x[i], 7))
                .collect(Collectors.joining(", ", "(", ")"));
    return "in " + flow.description().name() + " at " + where;
  }

  static String summary(Spectrum spectrum) {
    List<Complex> all = spectrum.all();
    List<String> words = new ArrayList<>();
    for (Complex value : all) {
      if (value.getImaginary() >= 0 && words.size() < LISTED) {
        String imaginary = " ± " + number(value.getImaginary(), 7) + "i";
        words.add(number(value.getReal(), 7) + (value.getImaginary() > 0 ? imaginary : ""));
      } else if (value.getImaginary() >= 0 && words.size() == LISTED) {
        words.add("…");
      }
    }
    int unstable = spectrum.unstable().size();
    return "%s%s unstable direction%s%s; %s %s"
        .formatted(
            spectrum.complete() ? "" : "at least ",
            unstable,
            unstable == 1 ? "" : "s",
            spectrum.complete() ? "" : " (Arnoldi's method did not resolve the rest)",
            spectrum.multipliers() ? "multipliers" : "eigenvalues",
            String.join(", ", words));
  }

  /** Returns the kind of each of {@link Spectrum#all}. */
  private static List<String> kinds(Spectrum spectrum) {
    List<String> kinds = new ArrayList<>();
    for (Complex value : spectrum.all()) {
      int i = spectrum.values().indexOf(value);
      kinds.add(KINDS.get(i < 0 || spectrum.isNeutral(i) ? 1 : spectrum.isUnstable(i) ? 0 : 2));
    }
    return kinds;
  }

  static Table table(Spectrum spectrum) {
    List<Complex> all = spectrum.all();
    return Table.create(
        spectrum.multipliers() ? "multipliers" : "eigenvalues",
        DoubleColumn.create("real", all.stream().mapToDouble(Complex::getReal)),
        DoubleColumn.create("imaginary", all.stream().mapToDouble(Complex::getImaginary)),
        DoubleColumn.create("modulus", all.stream().mapToDouble(Complex::abs)),
        StringColumn.create("direction", kinds(spectrum)));
  }

  /** A stiff flow's far eigenvalues would squeeze the rest into a point, so it shows the first. */
  static Chart chart(Spectrum spectrum) {
    List<String> kinds = kinds(spectrum);
    List<Complex> all = spectrum.all();
    int shown =
        spectrum.multipliers() ? all.size() : Math.min(all.size(), spectrum.modes().size() + 12);
    String letter = spectrum.multipliers() ? "μ" : "λ";
    Chart chart = Chart.of(Axis.of("Re " + letter), Axis.of("Im " + letter));
    Curve border;
    if (spectrum.multipliers()) {
      double[] angles = IntStream.rangeClosed(0, 120).mapToDouble(i -> i * Math.PI / 60).toArray();
      border =
          Curve.line(
              Arrays.stream(angles).map(Math::cos).toArray(),
              Arrays.stream(angles).map(Math::sin).toArray());
      chart = all.get(0).abs() < 5 ? chart.trueAspect() : chart;
    } else {
      double top = all.stream().limit(shown).mapToDouble(Complex::getImaginary).max().orElse(0);
      double reach = top > 0 ? 1.1 * top : 1;
      border = Curve.line(new double[2], new double[] {-reach, reach});
    }
    chart = chart.with(border.colored(Colors.GREY).dash(Dash.DOTTED));
    for (int kind = 0; kind < KINDS.size(); kind++) {
      String name = KINDS.get(kind);
      List<Complex> values =
          IntStream.range(0, shown)
              .filter(i -> kinds.get(i).equals(name))
              .mapToObj(all::get)
              .toList();
      if (!values.isEmpty()) {
        Curve markers =
            Curve.markers(
                List.of(Symbol.RING, Symbol.DIAMOND, Symbol.DOT).get(kind),
                values.stream().mapToDouble(Complex::getReal).toArray(),
                values.stream().mapToDouble(Complex::getImaginary).toArray());
        chart =
            chart.with(
                markers
                    .named(name)
                    .colored(List.of(Colors.RED, Colors.GREEN, Colors.BLUE).get(kind)));
      }
    }
    return chart;
  }
}
