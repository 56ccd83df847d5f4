package separatrix.internal.manifold;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.continuation.StopReason;
import separatrix.continuation.StopReason.Kind;
import separatrix.internal.manifold.Patch.Arrival;
import separatrix.internal.manifold.Patch.Covered;
import separatrix.internal.manifold.Strand.Entry;
import separatrix.internal.manifold.Strand.Mark;
import separatrix.internal.store.Journal;
import separatrix.internal.store.Packer;

/** A run's memory in a checkpoint: it gives back the steps that are there, and adds the others. */
final class Scribe implements Memory {
  /** Stops that say nothing of the family, so that another attempt may get further. */
  private static final Set<Kind> PAUSES =
      EnumSet.of(Kind.DONE, Kind.INTERRUPTED, Kind.NO_WORKERS, Kind.CHECKPOINT_FAILED);

  private final Path path;
  private final Journal journal;
  private final int number;
  private final @Nullable Chapter chapter;
  private final Function<Plan, byte[]> head;
  private final long began;
  private @Nullable Plan plan;

  /** Goes on with a chapter, or with none begins one under this number and head. */
  Scribe(
      Path path,
      Journal journal,
      int number,
      @Nullable Chapter chapter,
      Function<Plan, byte[]> head) {
    this.path = path;
    this.journal = journal;
    this.number = number;
    this.chapter = chapter;
    this.head = head;
    began = System.nanoTime() - (chapter == null ? 0 : (long) (1e9 * chapter.seconds()));
    plan = chapter == null ? null : chapter.plan;
  }

  @Override
  public long began() {
    return began;
  }

  @Override
  public Plan plan(Supplier<Plan> fresh) {
    if (plan == null) {
      plan = fresh.get();
      // If this fails, so does the first step, which reports it.
      append(head.apply(plan));
    }
    return plan;
  }

  @Override
  public Coverer around(Coverer coverer) {
    return new Coverer() {
      @Override
      public int width() {
        return coverer.width();
      }

      @Override
      public Covered cover(int strand, Patch patch, boolean alone, Step.Watcher watcher) {
        Strand stored = chapter == null ? null : chapter.strand(strand);
        Covered finished = stored == null ? null : stored.takeFinished();
        if (finished != null) {
          watcher.saw(new Step(finished.orbits(), finished.folds(), finished.cursor()));
          return finished;
        }
        Tracks begun = stored == null ? new Tracks(patch.from()) : stored.takeBegun(patch.from());
        watcher.saw(begun.asStep());
        Pen pen = new Pen(strand, begun.restOf(patch), watcher);
        return begun.followedBy(pen.end(coverer.cover(strand, pen.patch, alone, pen)));
      }
    };
  }

  private @Nullable StopReason append(byte[] record) {
    try {
      journal.append(record);
      return null;
    } catch (IOException e) {
      return new StopReason(
          Kind.CHECKPOINT_FAILED,
          "the checkpoint %s could not be written (%s); make room on its disk and run again, or save(path) these orbits elsewhere"
              .formatted(path, e.getMessage()));
    }
  }

  /** Writes the steps of one patch. */
  private final class Pen implements Step.Watcher {
    private final int strand;
    private final Patch patch;
    private final Step.Watcher watcher;
    private final Tracks written;
    private final Packer out = new Packer();

    Pen(int strand, Patch patch, Step.Watcher watcher) {
      this.strand = strand;
      this.patch = patch;
      this.watcher = watcher;
      written = new Tracks(patch.from());
    }

    @Override
    public @Nullable StopReason saw(Step step) {
      StopReason verdict = watcher.saw(step);
      written.add(step);
      StopReason failure =
          write(
              new Entry(step.orbits(), step.folds(), step.cursor().sense(), Strand.OPEN),
              new Mark(step.cursor(), null, null));
      return failure != null ? failure : verdict;
    }

    Covered end(Covered all) {
      Covered rest = written.beyond(all);
      boolean paused = all.arrival() == Arrival.STOPPED && PAUSES.contains(all.stop().kind());
      if (paused && rest.orbits().isEmpty()) {
        return all;
      }
      StopReason failure =
          write(
              new Entry(rest.orbits(), rest.folds(), all.cursor().sense(), next(all)),
              new Mark(all.cursor(), paused ? null : all.arrival(), paused ? null : all.stop()));
      return failure == null
          ? all
          : new Covered(
              all.orbits(), all.folds(), all.cursor(), Arrival.STOPPED, failure, all.seconds());
    }

    @SuppressWarnings("ReferenceEquality") // A plan's posts share its seeds.
    private int next(Covered covered) {
      Post post = patch.post();
      if (post != null && post.finish() && covered.arrival() == Arrival.MISSED) {
        return Strand.FINISHED;
      }
      if (post == null || covered.arrival() != Arrival.MET) {
        return covered.stop().kind() == Kind.CLOSED ? Strand.CLOSED : Strand.OPEN;
      }
      Plan whole = Objects.requireNonNull(plan);
      return post.seed() == whole.first()
          ? Strand.CLOSED
          : IntStream.range(0, whole.posts().size())
                  .filter(i -> whole.posts().get(i) == post)
                  .findFirst()
                  .orElseThrow()
              + 1;
    }

    private @Nullable StopReason write(Entry entry, Mark mark) {
      out.integer(number).integer(strand).real((System.nanoTime() - began) / 1e9);
      Strand.write(out, entry, mark);
      return append(out.finish());
    }
  }
}
