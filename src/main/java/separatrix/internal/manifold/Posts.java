package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Parallel;
import separatrix.internal.shooting.FirstOrbit;
import separatrix.internal.shooting.Shooting;

/** Cuts a turn into patches. The cuts depend on the problem alone, never on the workers. */
final class Posts {
  /** A patch that looks longer than this many gaps is cut again. */
  private static final double GAPS_A_PATCH = 150;

  static final int MOST = 1024;
  private static final int MOST_LEVELS = 12;
  private static final int ROUNDINGS = 16;

  private Posts() {}

  /** Returns the number of even cuts in a turn. Only a family that cannot fold is cut further. */
  static int inATurn(Shooting problem) {
    return problem.canFold() ? 16 : 8;
  }

  /** Integrates from each s, and leaves out the orbits that cannot be had. */
  static List<FirstOrbit> probe(Shooting problem, List<Double> at, long mostSteps, int threads) {
    return all(at.size(), threads, i -> FirstOrbit.from(problem, at.get(i), mostSteps));
  }

  /**
   * Returns the seeds that begin the patches after the first, in the order of travel.
   *
   * @param closes whether the last patch goes round to the first seed
   */
  static List<Seed> seeds(
      Job job, Seed first, List<FirstOrbit> probes, boolean closes, long mostSteps, int threads) {
    List<Seed> seeds = new ArrayList<>(settle(job, probes, threads));
    seeds.add(0, first);
    // Where the family can fold, far ends may only mean another branch.
    boolean single = !job.problem().canFold();
    for (int level = 0; single && level < MOST_LEVELS && seeds.size() < MOST; level++) {
      List<Double> cuts = new ArrayList<>();
      for (int i = 1; i < seeds.size(); i++) {
        cut(job, seeds.get(i - 1), seeds.get(i), 0).ifPresent(cuts::add);
      }
      if (closes) {
        double lap = job.sense() * job.left().turn();
        cut(job, seeds.get(seeds.size() - 1), first, lap).ifPresent(cuts::add);
      }
      if (!seeds.addAll(settle(job, probe(job.problem(), cuts, mostSteps, threads), threads))) {
        break;
      }
      seeds.sort(Comparator.comparingDouble(seed -> job.sense() * seed.s()));
    }
    seeds.removeIf(seed -> !(job.ahead(seed.s(), first.s()) > 0));
    return seeds;
  }

  /**
   * Halves a patch that looks long. Orbits crowd where s moves least in a step, and that pace is
   * taken to be linear in s, as it is on the approach to a sensitive orbit.
   *
   * @param lap how much later in s than its own the second seed is met
   */
  private static Optional<Double> cut(Job job, Seed from, Seed to, double lap) {
    double width = to.s() + lap - from.s();
    double ratio = pace(to) / pace(from);
    boolean even = Math.abs(ratio - 1) < 0.01;
    double mean = pace(from) * (even ? 1 : (ratio - 1) / Math.log(ratio));
    double length = Math.max(width / mean, job.problem().metric().distance(end(from), end(to)));
    double cut = from.s() + width / (1 + Math.sqrt(ratio));
    double room = Math.min(Math.abs(cut - from.s()), Math.abs(to.s() + lap - cut));
    return length > GAPS_A_PATCH * job.gap() && room > ROUNDINGS * Math.ulp(cut)
        ? Optional.of(cut)
        : Optional.empty();
  }

  private static double[] end(Seed seed) {
    return seed.cursor().orbit().end();
  }

  private static double pace(Seed seed) {
    return seed.cursor().node().tangent().parameter();
  }

  private static List<Seed> settle(Job job, List<FirstOrbit> probes, int threads) {
    return all(
        probes.size(),
        threads,
        i -> Seed.of(job, probes.get(i).unknowns(), probes.get(i).legs(), job.sense()));
  }

  private static <T> List<T> all(int count, int threads, IntFunction<T> task) {
    return Parallel.map(count, threads, i -> attempt(task, i)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** A seed that fails is no loss: the patch before it goes on, and meets the trouble in order. */
  private static <T> Optional<T> attempt(IntFunction<T> task, int i) {
    try {
      return Optional.of(task.apply(i));
    } catch (FirstOrbit.Unreached e) {
      return Optional.empty();
    } catch (Breakdown e) {
      if (e.kind() == Breakdown.Kind.INTERRUPTED) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
