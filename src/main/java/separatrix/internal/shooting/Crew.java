package separatrix.internal.shooting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import separatrix.internal.flow.Parallel;

/** Integrates an orbit's segments side by side, each with a shooter of its own. */
public final class Crew {
  /** The work, in variables times steps, under which waking a thread costs more than it saves. */
  private static final long WORTH_A_THREAD = 5000;

  private final List<Shooter> shooters = new ArrayList<>();
  private final int threads;
  private long work = WORTH_A_THREAD;

  public Crew(Shooter leader, int threads) {
    shooters.add(leader);
    this.threads = threads;
  }

  public Shooter leader() {
    return shooters.get(0);
  }

  <T> List<T> map(int count, BiFunction<Shooter, Integer, T> task) {
    if (threads == 1 || work < WORTH_A_THREAD) {
      return Parallel.map(count, 1, j -> task.apply(leader(), j));
    }
    while (shooters.size() < count) {
      shooters.add(leader().twin(null));
    }
    return Parallel.map(count, threads, j -> task.apply(shooters.get(j), j));
  }

  /** Carries each joint's move to the end of its segment. */
  List<Stretch> images(int[] legOf, List<Segment> segments, Unknowns change) {
    long steps = segments.stream().mapToLong(segment -> segment.paced().pace().length).sum();
    work = steps * change.end().length;
    return map(
        segments.size(),
        (shooter, j) -> {
          Flight flight = segments.get(j).current();
          Launch launch = new Launch(flight.start(), flight.time(), change.joints()[j]);
          return shooter.fly(legOf[j], launch, segments.get(j).paced()).stretch();
        });
  }
}
