package separatrix.benchmark;

import static separatrix.Dsl.*;

import java.util.Arrays;
import java.util.List;
import separatrix.manifold.Chain;

/** The paper's parallel solver: GMRES on four equal intervals, on two threads against one. */
final class CouetteThreadsCase implements Case {
  private static final int STEPS = 4;

  @Override
  public void run(Report report) throws Exception {
    Chain.Ready chain =
        Gentle.find().family().right(time(40), time(40), time(40), time(40)).shoot(4).solver(GMRES);
    report.heading("A step of GMRES on four intervals of time 40: the mean of the first " + STEPS);
    report.check(
        "the orbits are the same on one thread and on two",
        Arrays.equals(
            chain.threads(1).continueFor(1).orbits().get(1).end(),
            chain.threads(2).continueFor(1).orbits().get(1).end()));
    List<Laps> laps =
        report.race(
            5,
            Gentle.steps("one thread", chain.threads(1), STEPS, report),
            Gentle.steps("two threads", chain.threads(2), STEPS, report));
    report.ratio(laps.get(0), laps.get(1), Target.atLeast(1.8));
  }
}
