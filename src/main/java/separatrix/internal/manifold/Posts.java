package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Parallel;
import separatrix.internal.shooting.Condition;
import separatrix.internal.shooting.FirstOrbit;
import separatrix.internal.shooting.Shooting;

/** Cuts a turn into patches. The cuts depend on the problem alone, never on the workers. */
final class Posts {
  static final int A_TURN = Integer.getInteger("posts", 16);

  /** A patch whose first and last orbits end more than this many gaps apart is cut again. */
  private static final double GAPS_A_PATCH = 48;

  static final int MOST = 1024;
  private static final int MOST_LEVELS = 24;

  private Posts() {}

  /** Integrates from each s, and leaves out the orbits that cannot be had. */
  static List<FirstOrbit> probe(Shooting problem, List<Double> at, long mostSteps, int threads) {
    return all(at.size(), threads, i -> FirstOrbit.from(problem, at.get(i), mostSteps));
  }

  /** Returns the seeds that begin the patches after the first, in the order of travel. */
  static List<Seed> seeds(
      Job job, Seed first, List<FirstOrbit> probes, long mostSteps, int threads) {
    List<Seed> seeds = new ArrayList<>(settle(job, probes, threads));
    seeds.add(0, first);
    // Where the family can fold, far ends may only mean another branch.
    boolean single = job.problem().conditions().stream().noneMatch(Condition::canFold);
    for (int level = 0; single && level < MOST_LEVELS && seeds.size() < MOST; level++) {
      List<Double> cuts = new ArrayList<>();
      for (int i = 1; i < seeds.size(); i++) {
        cut(job, seeds.get(i - 1), seeds.get(i)).ifPresent(cuts::add);
      }
      if (!seeds.addAll(settle(job, probe(job.problem(), cuts, mostSteps, threads), threads))) {
        break;
      }
      seeds.sort(Comparator.comparingDouble(seed -> job.sense() * seed.s()));
    }
    seeds.removeIf(seed -> !(job.ahead(seed.s(), first.s()) > 0));
    return seeds;
  }

  private static Optional<Double> cut(Job job, Seed from, Seed to) {
    double apart = job.problem().metric().distance(end(from), end(to));
    if (apart < GAPS_A_PATCH * job.gap() || job.ahead(to.s(), from.s()) < 1e-11) {
      return Optional.empty();
    }
    // Orbits crowd toward the side on which the parameter moves least.
    double ratio = Math.abs(pace(from) / pace(to));
    double share = ratio < 0.01 ? 0.1 : ratio > 100 ? 0.9 : 0.5;
    return Optional.of(from.s() + share * (to.s() - from.s()));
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
