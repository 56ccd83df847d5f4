package separatrix.benchmark;

import static separatrix.Dsl.*;

import java.util.ArrayList;
import java.util.List;
import separatrix.invariant.Equilibrium;
import separatrix.manifold.Manifold;
import separatrix.models.SpectralFlow;

/** A whole turn of the unstable manifold of E2 to the time 150, at the default gap. */
final class KuramotoSivashinskyCase implements Case {
  @Override
  public void run(Report report) throws Exception {
    report.heading(
        "Kuramoto–Sivashinsky at length 22: a turn of E2's manifold, cold, on one thread");
    SpectralFlow flow = kuramotoSivashinsky(22, 31);
    double k = 2 * Math.PI / 22;
    double[] guess = flow.state(x -> 1.1 * Math.sin(2 * k * x) - 0.7 * Math.sin(4 * k * x));
    Equilibrium e2 = equilibrium(flow).near(guess).find();
    report.check("the leading growth rate", e2.eigenvalues().get(0).getReal(), 0.139040, 1e-5);
    List<Manifold> found = new ArrayList<>();
    Contender turn =
        Contender.once(
            "a turn",
            () -> found.add(manifold().of(e2).right(time(150)).threads(1).continueFor(turns(1))));
    Laps laps = report.race(1, turn).get(0);
    report.check(
        "the turn is whole, in " + found.get(0).orbits().size() + " orbits",
        found.get(0).complete());
    report.figure("seconds", laps.wall().median(), Target.atMost(120));
  }
}
