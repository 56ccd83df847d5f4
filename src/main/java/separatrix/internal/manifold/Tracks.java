package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import separatrix.continuation.StopReason;
import separatrix.internal.manifold.Patch.Arrival;
import separatrix.internal.manifold.Patch.Covered;

/** The steps of a patch so far, kept where the death of whoever covers it cannot take them. */
final class Tracks {
  private final List<Member> orbits = new ArrayList<>();
  private final List<Member> folds = new ArrayList<>();
  private Cursor cursor;

  Tracks(Cursor from) {
    cursor = from;
  }

  void add(Step step) {
    orbits.addAll(step.orbits());
    folds.addAll(step.folds());
    cursor = step.cursor();
  }

  Step asStep() {
    return new Step(orbits, folds, cursor);
  }

  /** Returns the part of a patch that is still to do. */
  Patch restOf(Patch patch) {
    return new Patch(cursor, patch.post(), patch.steps());
  }

  /** Returns what a covering found beyond these steps, with which it began. */
  Covered beyond(Covered all) {
    return all.with(Step.after(orbits.size(), all.orbits()), Step.after(folds.size(), all.folds()));
  }

  /** Returns these steps and the covering that went on from them as one. */
  Covered followedBy(Covered rest) {
    return rest.with(
        Stream.concat(orbits.stream(), rest.orbits().stream()).toList(),
        Stream.concat(folds.stream(), rest.folds().stream()).toList());
  }

  Covered stopped(StopReason stop) {
    return new Covered(orbits, folds, cursor, Arrival.STOPPED, stop, 0);
  }
}
