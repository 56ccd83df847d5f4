package separatrix.benchmark;

import static java.util.stream.Collectors.joining;
import static separatrix.Dsl.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import separatrix.benchmark.Duel.Options;
import separatrix.benchmark.Duel.Ours;
import separatrix.flow.Flow;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Stepper;
import separatrix.manifold.Orbit;

/**
 * The unstable manifold of 0 for u_t = u_xx + 6u − u³ on n points, against AUTO-07p and against one
 * plain integration. Lengths grow like √(n + 1), so that every n is the same problem.
 */
final class ChainCase implements Case {
  private static final double RADIUS = 0.1;
  private static final double LENGTH = 0.9;
  private static final int STEPS = 12;

  @Override
  public void run(Report report) throws Exception {
    Options options = new Options(0.06, 1e-6);
    List<Double> costs = new ArrayList<>();
    for (int n : new int[] {20, 40, 80, 160, 320}) {
      report.heading("The chain on " + n + " points, time an orbit");
      options = race(report, n, options, costs);
    }
    report.heading("The chain as n grows");
    report.figure(
        "integrations an orbit at n = 320 ÷ at n = 20",
        costs.get(4) / costs.get(0),
        Target.atMost(1));
  }

  /** Adds an orbit's cost in integrations to the list. Gaps in and out are in units of √(n + 1). */
  private static Options race(Report report, int n, Options guess, List<Double> costs)
      throws Exception {
    double unit = Math.sqrt(n + 1);
    Flow flow = ode(equations(n));
    var zero = equilibrium(flow).near(new double[n]).find();
    double h = Math.PI / (n + 1);
    report.check(
        "leading eigenvalue",
        zero.eigenvalues().get(0).getReal(),
        6 - (2 - 2 * Math.cos(h)) / (h * h),
        1e-7);
    var chain = manifold().of(zero).left(RADIUS * unit).right(arclength(LENGTH * unit)).threads(1);
    Ours ours =
        options -> chain.gap(options.gap()).tolerance(options.tolerance()).continueFor(STEPS);
    Problem problem =
        Problem.ellipseToArclength(Dynamics.of(flow), mode(n, 2), mode(n, 1), LENGTH * unit);
    try (Duel duel = new Duel(report, problem, n <= 80 ? 3 : 1, true)) {
      String step = "DS=%s, DSMAX=%<s".formatted(0.022 * unit);
      duel.enterAuto(
          Auto.resource("chain.f90").replace("POINTS", Integer.toString(n)),
          0,
          new Auto.Settings(10, 4, step, Math.min(STEPS, 960 / n), 2 * Math.PI),
          (name, rim) -> {});
      Options options = duel.match(ours, new Options(guess.gap() * unit, guess.tolerance()));
      List<Orbit> orbits = duel.checked("typed", ours, options).orbits();
      List<Contender> all = new ArrayList<>();
      all.add(duel.contender("typed", ours, options).warmed(n == 20 ? 2 : 0.7));
      all.add(integration(flow, orbits, options).warmed(0.3));
      all.addAll(duel.auto());
      List<Laps> laps = report.race(n <= 80 ? 5 : 3, all.toArray(Contender[]::new));
      if (laps.size() > 2) {
        report.ratio(laps.get(2), laps.get(0), Target.atLeast(1));
      }
      report.ratio(laps.get(0), laps.get(1), Target.NONE);
      costs.add(laps.get(0).over(laps.get(1)).cpu().median());
      return new Options(options.gap() / unit, options.tolerance());
    }
  }

  /** The same orbits with no tangents, at the tolerance that the covering gives its stepper. */
  private static Contender integration(Flow flow, List<Orbit> orbits, Options options) {
    Stepper stepper = Dynamics.of(flow).stepper(new Load(0, null, options.tolerance() / 100));
    return Contender.of(
        "one integration",
        () -> {
          for (Orbit orbit : orbits) {
            stepper.start(orbit.time(), orbit.start());
            stepper.finish();
          }
          return orbits.size();
        });
  }

  private static String equations(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(
            i ->
                "u%1$s' = d*(%2$s - 2*u%1$s + %3$s) + 6*u%1$s - u%1$s^3"
                    .formatted(i, i > 1 ? "u" + (i - 1) : "0", i < n ? "u" + (i + 1) : "0"))
        .collect(joining("\n", "par d=" + Math.pow((n + 1) / Math.PI, 2) + "\n", ""));
  }

  /** Returns the eigenvector sin kx, with the root mean square {@link #RADIUS}. */
  private static double[] mode(int n, int k) {
    double[] u = new double[n];
    Arrays.setAll(u, i -> RADIUS * Math.sqrt(2) * Math.sin(k * Math.PI * (i + 1) / (n + 1)));
    return u;
  }
}
