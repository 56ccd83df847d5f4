package separatrix.benchmark;

import static separatrix.Dsl.*;

import java.util.ArrayList;
import java.util.List;
import separatrix.internal.models.RandomNetwork;
import separatrix.invariant.PeriodicOrbit;
import separatrix.manifold.Manifold;

/** A random network of 10,000 oscillators, and how a step's time has grown from 1,000. */
final class NetworkCase implements Case {
  private static final int STEPS = 20;

  @Override
  public void run(Report report) throws Exception {
    report.heading("A random network's strongest manifold by GMRES, time a step");
    report.note("the heap may grow to %d MB", Runtime.getRuntime().maxMemory() >> 20);
    PeriodicOrbit small = RandomNetwork.orbit(1_000);
    PeriodicOrbit large = RandomNetwork.orbit(10_000);
    report.check("the period with 10,000 nodes", large.period(), 2 * Math.PI, 1e-8);
    double multiplier = large.multipliers().get(0).getReal();
    report.check("its multiplier", multiplier, RandomNetwork.MULTIPLIER, 1e-6);
    List<Manifold> found = new ArrayList<>();
    Contender few = steps("1,000 nodes", small, new ArrayList<>()).warmed(3);
    List<Laps> laps = report.race(5, steps("10,000 nodes", large, found), few);
    report.ratio(laps.get(0), laps.get(1), Target.atMost(15));
    Manifold w = found.get(0);
    report.check("all steps were taken", w.orbits().size() == STEPS + 1);
    report.checkAtMost("a node's error", RandomNetwork.error(w.orbits().get(STEPS)), 1e-7);
    report.checkAtMost(
        "GMRES iterations", w.table().numberColumn("gmres").max(), 3 * RandomNetwork.INTERVALS - 1);
  }

  private static Contender steps(String name, PeriodicOrbit orbit, List<Manifold> found) {
    return Contender.of(
        name,
        () -> {
          found.add(RandomNetwork.chain(orbit).solver(GMRES).threads(1).continueFor(STEPS));
          return STEPS;
        });
  }
}
