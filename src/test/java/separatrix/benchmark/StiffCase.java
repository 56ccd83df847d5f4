package separatrix.benchmark;

import static separatrix.Dsl.*;

import java.util.Arrays;
import java.util.List;
import separatrix.flow.Flow;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.ExplicitStepper;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.PlainRates;
import separatrix.internal.flow.Stepper;
import separatrix.internal.linear.Vectors;

/** What turning implicit gains over staying explicit, from no stiffness to much. */
final class StiffCase implements Case {
  private static final Load LOAD = new Load(1, null, 1e-10);

  @Override
  public void run(Report report) throws Exception {
    for (double mu : new double[] {1, 10, 30, 100, 1000}) {
      report.heading("Van der Pol at μ = " + mu + ", with a tangent for the time 2μ + 5");
      Flow flow =
          ode(
              2,
              (x, dx) -> {
                dx[0] = x[1];
                dx[1] = mu * (1 - x[0] * x[0]) * x[1] - x[0];
              });
      race(report, flow, new double[] {2, 0}, 2 * mu + 5);
    }
    for (int n : new int[] {10, 20, 40, 80, 320}) {
      report.heading("u_t = u_xx + 6u − u³ at " + n + " points, with a tangent for the time 2");
      double c = Math.pow((n + 1) / Math.PI, 2);
      Flow flow =
          ode(
              n,
              (u, du) -> {
                for (int i = 0; i < n; i++) {
                  double sides = (i > 0 ? u[i - 1] : 0) + (i < n - 1 ? u[i + 1] : 0);
                  du[i] = c * (sides - 2 * u[i]) + u[i] * (6 - u[i] * u[i]);
                }
              });
      double[] u = new double[n];
      Arrays.setAll(u, i -> 0.01 * Math.sin(Math.PI * (i + 1) / (n + 1)));
      race(report, flow, u, 2);
    }
  }

  private static void race(Report report, Flow given, double[] x, double time) throws Exception {
    Dynamics flow = Dynamics.of(given);
    Stepper ours = flow.stepper(LOAD);
    Stepper explicit =
        new ExplicitStepper(new PlainRates(flow, LOAD), null, flow.description().scales(), LOAD);
    List<Laps> laps =
        report.race(5, runs("explicit", explicit, x, time), runs("switching", ours, x, time));
    double apart = Vectors.distance(Vectors.slice(ours.values(), 0, x.length), explicit.values());
    report.checkAtMost("the distance between the two ends", apart, 1e-7);
    report.ratio(laps.get(0), laps.get(1), Target.NONE);
  }

  private static Contender runs(String name, Stepper stepper, double[] x, double time)
      throws Exception {
    return Contender.once(
            name,
            () -> {
              stepper.start(time, x, x);
              stepper.finish();
            })
        .warmed(0.2);
  }
}
