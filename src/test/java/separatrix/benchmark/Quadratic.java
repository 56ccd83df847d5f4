package separatrix.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import separatrix.flow.Flow;

/** A quadratic vector field's terms, read off from its values and written as text for others. */
record Quadratic(int n, List<Term> terms) {
  /** Adds c x_j x_k to component i. Indices count from 1, and x_0 = 1. */
  record Term(int i, double c, int j, int k) {}

  static Quadratic of(Flow flow) {
    int n = flow.dimension();
    List<Term> terms = new ArrayList<>();
    double[] constant = flow.field(new double[n]);
    for (int j = 1; j <= n; j++) {
      double[] plus = at(flow, j, 1, j, 0);
      double[] minus = at(flow, j, -1, j, 0);
      for (int i = 0; i < n; i++) {
        terms.add(new Term(i + 1, (plus[i] - minus[i]) / 2, j, 0));
        terms.add(new Term(i + 1, (plus[i] + minus[i]) / 2 - constant[i], j, j));
      }
      for (int k = j + 1; k <= n; k++) {
        double[] both = at(flow, j, 1, k, 1);
        double[] other = at(flow, k, 1, k, 0);
        for (int i = 0; i < n; i++) {
          terms.add(new Term(i + 1, both[i] - plus[i] - other[i] + constant[i], j, k));
        }
      }
    }
    IntStream.range(0, n).forEach(i -> terms.add(new Term(i + 1, constant[i], 0, 0)));
    return new Quadratic(n, terms.stream().filter(t -> Math.abs(t.c) > 1e-13).toList());
  }

  private static double[] at(Flow flow, int j, double a, int k, double b) {
    double[] x = new double[flow.dimension()];
    x[j - 1] += a;
    x[k - 1] += b;
    return flow.field(x);
  }

  /** Returns the equations as a user would type them, in x1 … xn. */
  String text() {
    return lines(i -> "x" + i + "' = " + sum(row(i), "x%s", " "));
  }

  /** Returns the module that {@code orbits.f90} uses. */
  String fortran() {
    String entries = lines(i -> lines(j -> entry(i, j)));
    return """
        module model
          implicit none
          integer, parameter :: n = %s
        contains
          subroutine field(u, f)
            double precision, intent(in) :: u(n)
            double precision, intent(out) :: f(n)
        %s
          end subroutine
          subroutine jacobian(u, t, a)
            double precision, intent(in) :: u(n), t
            double precision, intent(inout) :: a(n, n)
        %s
          end subroutine
          subroutine transposed(u, w, g)
            double precision, intent(in) :: u(n), w(n)
            double precision, intent(out) :: g(n)
            double precision :: a(n, n)
            a = 0
            call jacobian(u, 1d0, a)
            g = matmul(w, a)
          end subroutine
        end module
        """
        .formatted(n, lines(i -> "f(" + i + ") = " + fortranSum(row(i))), entries);
  }

  private String entry(int i, int j) {
    List<Term> derivative =
        Stream.concat(
                row(i).filter(t -> t.j == j).map(t -> new Term(i, t.c, t.k, 0)),
                row(i).filter(t -> t.k == j).map(t -> new Term(i, t.c, t.j, 0)))
            .toList();
    return derivative.isEmpty()
        ? ""
        : "a(%s, %s) = t * (%s)".formatted(i, j, fortranSum(derivative.stream()));
  }

  private Stream<Term> row(int i) {
    return terms.stream().filter(t -> t.i == i);
  }

  private String lines(IntFunction<String> line) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(line)
        .filter(s -> !s.isEmpty())
        .collect(joining("\n"));
  }

  private static String fortranSum(Stream<Term> terms) {
    return sum(terms, "u(%s)", " &\n").replace('e', 'd');
  }

  private static String sum(Stream<Term> terms, String variable, String separator) {
    IntFunction<String> factor = j -> j == 0 ? "" : "*" + variable.formatted(j);
    return terms
        .map(t -> String.format(Locale.ROOT, "%+.16e", t.c) + factor.apply(t.j) + factor.apply(t.k))
        .collect(joining(separator))
        .replaceFirst("^\\+", "");
  }
}
