package separatrix.internal.manifold;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import separatrix.continuation.StopReason;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.manifold.Patch.Arrival;
import separatrix.internal.manifold.Patch.Covered;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Packer;
import separatrix.internal.store.Unpacker;

/** What a checkpoint holds of the orbits that follow from one seed. */
final class Strand {
  /**
   * In place of the next strand's number: there is none yet, the family closed, the turns ended.
   */
  static final int OPEN = 0;

  static final int CLOSED = -1;
  static final int FINISHED = -2;

  /**
   * The part of a step's record that every release can read.
   *
   * @param sense the sign of the change in s as the last orbit is left
   * @param next the strand whose seed the last orbit is
   */
  record Entry(List<Member> orbits, List<Member> folds, int sense, int next) {}

  /** The part that only the same step rules can. It has an arrival if the patch ended for good. */
  record Mark(Cursor cursor, @Nullable Arrival arrival, @Nullable StopReason stop) {}

  private final Dynamics flow;
  private final Unpacker in;
  private final List<Entry> entries = new ArrayList<>();
  private final Queue<Covered> finished = new ArrayDeque<>();
  private @Nullable Tracks begun;

  Strand(Dynamics flow) {
    this.flow = flow;
    in = new Unpacker(flow);
  }

  static void write(Packer out, Entry entry, Mark mark) {
    out.integer(entry.sense()).integer(entry.next());
    StoredOrbits.pack(out, entry.orbits());
    StoredOrbits.pack(out, entry.folds());
    out.record(mark);
  }

  /** Returns the reader of this strand's records, each of which may refer to the one before. */
  Unpacker reader() {
    return in;
  }

  void read(boolean sameRules) {
    int sense = in.integer() < 0 ? -1 : 1;
    int next = in.integer();
    Damage.unless(next >= FINISHED && next < Integer.MAX_VALUE, "a step leads nowhere");
    Entry entry =
        new Entry(StoredOrbits.unpack(in, flow), StoredOrbits.unpack(in, flow), sense, next);
    entries.add(entry);
    if (!sameRules) {
      return;
    }
    Mark mark = in.record(Mark.class);
    Tracks tracks = begun == null ? new Tracks(mark.cursor()) : begun;
    tracks.add(new Step(entry.orbits(), entry.folds(), mark.cursor()));
    begun = tracks;
    if (mark.arrival() != null && mark.stop() != null) {
      finished.add(
          tracks.followedBy(
              new Covered(List.of(), List.of(), mark.cursor(), mark.arrival(), mark.stop(), 0)));
      begun = null;
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** Hands out the next patch that ended, if one is left. */
  @Nullable Covered takeFinished() {
    return finished.poll();
  }

  /** Hands out the steps of the patch that was under way, once. */
  Tracks takeBegun(Cursor otherwise) {
    Tracks tracks = begun == null ? new Tracks(otherwise) : begun;
    begun = null;
    return tracks;
  }
}
