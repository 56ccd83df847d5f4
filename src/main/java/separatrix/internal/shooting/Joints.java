package separatrix.internal.shooting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;

/** Places the joints inside the legs, by how the family's tangent grows along the orbit. */
public final class Joints {
  private static final double SPLIT = 300;
  private static final double MERGE = 30;

  /** With a fixed number of segments, how much worse than the best the worst may get. */
  private static final double UNEVEN = 5;

  private final Dynamics flow;
  private final List<double[]> joints = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();
  private final List<@Nullable Segment> known = new ArrayList<>();

  private Joints(Dynamics flow) {
    this.flow = flow;
  }

  /**
   * Returns the same orbit with better joints, or null if they will do.
   *
   * @param intervals the number of segments wanted, or 0 for as many as are needed
   */
  public static @Nullable Guess replaced(Shooting problem, Sweep sweep, int intervals) {
    List<List<Segment>> legs = new ArrayList<>();
    List<Segment> all = sweep.segments();
    int from = 0;
    for (int count : sweep.legs()) {
      legs.add(all.subList(from, from + count));
      from += count;
    }
    if (intervals == 0 ? allWillDo(legs) : isEven(legs, intervals)) {
      Unknowns z = sweep.unknowns();
      return sweep.hasObliquePlane()
          ? new Guess(
              z, sweep.legs(), Plane.through(problem, z), new ArrayList<>(all), z.parameter())
          : null;
    }
    Joints placed = new Joints(problem.flow());
    List<List<Double>> cuts =
        intervals == 0 ? List.of() : Profile.even(profiles(legs), intervals - legs.size());
    int[] counts = new int[legs.size()];
    for (int leg = 0; leg < counts.length; leg++) {
      int before = placed.times.size();
      if (intervals == 0) {
        placed.splitAndMerge(legs.get(leg));
      } else {
        placed.cut(legs.get(leg), cuts.get(leg));
      }
      counts[leg] = placed.times.size() - before;
    }
    Unknowns z = sweep.unknowns();
    placed.joints.add(z.end());
    double[] times = placed.times.stream().mapToDouble(t -> t).toArray();
    Unknowns moved = new Unknowns(z.parameter(), placed.joints.toArray(double[][]::new), times);
    return new Guess(moved, counts, Plane.through(problem, moved), placed.known, z.parameter());
  }

  private static boolean allWillDo(List<List<Segment>> legs) {
    for (List<Segment> leg : legs) {
      for (int j = 0; j < leg.size(); j++) {
        if (leg.get(j).stretch().growth() > SPLIT
            || (j > 0 && merges(leg.get(j - 1), leg.get(j)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean merges(Segment first, Segment second) {
    return first.stretch().growthWith(second.stretch()) < MERGE
        || isSliver(first, second)
        || isSliver(second, first);
  }

  /** Tells whether a segment is about to vanish, as its joints drift together. */
  private static boolean isSliver(Segment segment, Segment neighbour) {
    return segment.stretch().growth() < 1.1
        && segment.current().time() < 0.02 * neighbour.current().time();
  }

  private static boolean isEven(List<List<Segment>> legs, int intervals) {
    double worst = 1;
    int count = 0;
    for (List<Segment> leg : legs) {
      for (int j = 0; j < leg.size(); j++, count++) {
        worst = Math.max(worst, leg.get(j).stretch().growth());
        if (j > 0
            && (isSliver(leg.get(j), leg.get(j - 1)) || isSliver(leg.get(j - 1), leg.get(j)))) {
          return false;
        }
      }
    }
    if (count != intervals) {
      return false;
    }
    if (count == legs.size() || worst < MERGE) {
      return true;
    }
    double target = Math.log(worst / UNEVEN);
    return profiles(legs).stream().mapToInt(p -> 1 + p.cuts(target).size()).sum() > intervals;
  }

  private static List<Profile> profiles(List<List<Segment>> legs) {
    return legs.stream().map(Profile::of).toList();
  }

  private void splitAndMerge(List<Segment> leg) {
    int j = 0;
    while (j < leg.size()) {
      boolean merged = j + 1 < leg.size() && merges(leg.get(j), leg.get(j + 1));
      List<Segment> run = leg.subList(j, j + (merged ? 2 : 1));
      Stretch stretch = leg.get(j).stretch();
      double growth = merged ? stretch.growthWith(leg.get(j + 1).stretch()) : stretch.growth();
      // A merged pair gets a margin, or it would be split again at the next step.
      double most = merged ? SPLIT / 2 : SPLIT;
      int cuts = (int) Math.min(1000, Math.log(growth) / Math.log(most));
      cut(run, cuts == 0 ? List.of() : Profile.even(List.of(Profile.of(run)), cuts).get(0));
      j += run.size();
    }
  }

  /** Replaces the joints inside a run of segments by new ones at the given times. */
  private void cut(List<Segment> run, List<Double> cuts) {
    double[][] states = new double[run.size() + 1][];
    Arrays.setAll(
        states,
        j -> j < run.size() ? run.get(j).current().start() : run.get(j - 1).current().end());
    Pieces path =
        new Pieces(flow, states, run.stream().mapToDouble(s -> s.current().time()).toArray());
    for (int i = 0; i <= cuts.size(); i++) {
      double from = i > 0 ? cuts.get(i - 1) : 0;
      joints.add(i > 0 ? path.at(from) : states[0]);
      times.add((i < cuts.size() ? cuts.get(i) : path.time()) - from);
      known.add(run.size() == 1 && cuts.isEmpty() ? run.get(0) : null);
    }
  }

  /** Returns each segment's leg, given each leg's number of segments. */
  static int[] legOf(int[] legs) {
    return IntStream.range(0, legs.length)
        .flatMap(leg -> IntStream.range(0, legs[leg]).map(j -> leg))
        .toArray();
  }
}
