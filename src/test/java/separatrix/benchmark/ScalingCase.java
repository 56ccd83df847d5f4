package separatrix.benchmark;

import static separatrix.Dsl.*;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import separatrix.benchmark.Duel.Options;
import separatrix.benchmark.Duel.Ours;
import separatrix.manifold.Manifold;

/** Ten times the orbits against time and memory. */
final class ScalingCase implements Case {
  @Override
  public void run(Report report) throws Exception {
    report.heading("The Lorenz manifold to arclength 100, at a gap of 1 and of 0.1");
    Ours turn = LorenzCase.turn(lorenz(), 100, 1);
    Options usual = new Options(1, 1e-8);
    Options fine = new Options(0.1, 1e-8);
    List<Laps> laps =
        report.race(5, contender("gap 0.1", turn, fine), contender("gap 1", turn, usual));
    report.ratio(laps.get(0), laps.get(1), Target.atMost(12));

    long empty = heap();
    Manifold few = turn.run(usual);
    long withFew = heap();
    Manifold many = turn.run(fine);
    long withBoth = heap();
    report.note(
        "heap kept: %.2f MB and %.2f MB", 1e-6 * (withFew - empty), 1e-6 * (withBoth - withFew));
    report.figure(
        "ratio of heap kept", (double) (withBoth - withFew) / (withFew - empty), Target.atMost(12));
    report.check("ratio of orbits", (double) many.orbits().size() / few.orbits().size(), 10, 0.1);
    Stream.of(few, many)
        .forEach(
            w ->
                report.check(
                    "rim of " + w.orbits().size() + " orbits",
                    Duel.rim(w).closedLength(),
                    LorenzCase.RIM_100,
                    1e-3));
  }

  private static Contender contender(String name, Ours turn, Options options) throws Exception {
    return Contender.once(name, () -> turn.run(options)).warmed(1);
  }

  private static long heap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
