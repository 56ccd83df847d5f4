package separatrix.internal.shooting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Parallel;

/** Integrates an orbit's segments side by side, each with a shooter of its own. */
public final class Crew {
  /** The work, in variables times steps, under which waking a thread costs more than it saves. */
  private static final long WORTH_A_THREAD = 5000;

  private final Shooter leader;
  private final List<Shooter> shooters = new ArrayList<>();
  private final int threads;
  private final @Nullable Pilot pilot;
  private long work = WORTH_A_THREAD;

  /** Makes a crew whose threads only wait for a pilot, if there is one. */
  public Crew(Shooter leader, int threads, @Nullable Pilot pilot) {
    this.leader = leader;
    this.threads = threads;
    this.pilot = pilot;
  }

  public Shooter leader() {
    return leader;
  }

  <T> List<T> map(int count, BiFunction<Shooter, Integer, T> task) {
    if (pilot == null && (threads == 1 || work < WORTH_A_THREAD)) {
      return Parallel.map(count, 1, j -> task.apply(leader(), j));
    }
    while (shooters.size() < count) {
      shooters.add(leader().twin(pilot));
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
          Launch launch =
              new Launch(flight.start(), flight.time(), change.joints()[j], flight.launch().care());
          return shooter.fly(legOf[j], launch, segments.get(j).paced()).stretch();
        });
  }
}
