package separatrix.internal.invariant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import separatrix.internal.continuation.Progress;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.invariant.Returns.Return;
import separatrix.internal.linear.Vectors;
import separatrix.internal.shooting.Surface;

/** The loops that one guess suggests, tried in order until one closes. */
final class Attempts {
  private static final int RETURNS_TRIED = 3;
  private static final int SETTLING_RUNS = 4;

  private final Dynamics flow;
  private final double[] guess;
  private final Closing closing;

  Attempts(Dynamics flow, double[] guess, @Nullable Surface surface, Progress progress) {
    this.flow = Scales.forGuess(flow, guess);
    this.guess = guess;
    closing = new Closing(flow, guess, Totals.of(this.flow, guess), surface, progress);
  }

  /** Finds the orbit. The period may be NaN. */
  FoundOrbit find(double period) {
    if (Vectors.norm(Runs.velocity(flow, guess)) == 0) {
      throw closing.failure("the guess is an equilibrium; start from a state that moves");
    }
    Optional<FoundOrbit> found =
        Double.isNaN(period) ? Optional.empty() : withPeriod(guess, period);
    // A large flow cannot afford to look further, if the user has said where the orbit is.
    if (Double.isNaN(period) || Runs.isSmall(flow)) {
      found = found.or(() -> outward(period)).or(() -> byReturns(period));
    }
    return found.orElseThrow(closing::failure);
  }

  private Optional<FoundOrbit> withPeriod(double[] x, double given) {
    double forcing = flow.description().forcing();
    double period = forcing > 0 ? forcing * Math.rint(given / forcing) : given;
    Optional<Return> near =
        new Returns(flow, x, 1.3 * period)
            .all().stream()
                .filter(r -> Math.abs(r.period() - period) < 0.3 * period && r.miss() < 0.5)
                .filter(r -> !(forcing > 0) || r.period() == period)
                .findFirst();
    return near.flatMap(r -> closing.close(() -> Cuts.ofRun(flow, x, r.time(), r.order())))
        .or(() -> byLoops(x, period));
  }

  /** Tries the runs forward, held steady and backward, the one that closes best first. */
  private Optional<FoundOrbit> byLoops(double[] x, double period) {
    List<Supplier<Loop>> ways =
        List.of(
            () -> Cuts.ofRun(flow, x, period, 1),
            () -> Cuts.ofSteadiedRun(flow, x, period),
            () -> backward(x, period));
    List<Estimate> loops = new ArrayList<>();
    for (Supplier<Loop> way : ways) {
      closing.start(way).ifPresent(loops::add);
    }
    loops.sort(Comparator.comparingDouble(loop -> loop.residual() / loop.candidate().radius()));
    Optional<FoundOrbit> found = Optional.empty();
    for (Estimate loop : loops) {
      found = found.or(() -> closing.close(loop));
    }
    return found;
  }

  private Loop backward(double[] x, double period) {
    Dynamics reversed;
    try {
      reversed = flow.reversed();
    } catch (IllegalArgumentException refusal) {
      throw new Breakdown(Breakdown.Kind.STALLED, "the flow cannot run backward");
    }
    Loop run = Cuts.ofRun(reversed, x, period, 1).refined(period / 16);
    int k = run.joints().length;
    double[][] joints = new double[k][];
    double[] durations = new double[k];
    for (int i = 0; i < k; i++) {
      joints[i] = i == 0 ? x : run.joints()[k - i].clone();
      if (i > 0 && flow.description().forcing() > 0) {
        joints[i][x.length - 1] += period;
      }
      durations[i] = run.durations()[k - 1 - i];
    }
    return new Loop(flow, joints, durations, 1);
  }

  /**
   * A guess well inside a cycle shrinks to the equilibrium there, so it is moved away from that.
   */
  private Optional<FoundOrbit> outward(double period) {
    double[] centre = closing.centre();
    Optional<FoundOrbit> found = Optional.empty();
    for (int factor = 2; centre != null && factor <= 8 && found.isEmpty(); factor *= 2) {
      double[] x = Vectors.plus(centre, factor, Vectors.plus(guess, -1, centre));
      found = withPeriod(x, period);
    }
    return found;
  }

  private Optional<FoundOrbit> byReturns(double period) {
    Returns returns = new Returns(flow, guess, Double.POSITIVE_INFINITY);
    Breakdown breakdown = returns.breakdown();
    if (returns.all().isEmpty()) {
      closing.note(
          "the run from the guess never came back"
              + (breakdown == null ? "" : " (" + breakdown.getMessage() + ")"));
    }
    Optional<FoundOrbit> found = Optional.empty();
    for (Return r : returns.all().stream().limit(RETURNS_TRIED).toList()) {
      found = found.or(() -> closing.close(() -> Cuts.ofRun(flow, guess, r.time(), r.order())));
    }
    found = found.or(() -> bySettling(returns));
    if (Double.isNaN(period) && !returns.all().isEmpty() && Runs.isSmall(flow)) {
      found = found.or(() -> outward(returns.all().get(0).period()));
    }
    return found;
  }

  /** The run may settle on a stable orbit. Any other that it meets is not near the guess. */
  private Optional<FoundOrbit> bySettling(Returns first) {
    Returns returns = first;
    for (int run = 0; run < SETTLING_RUNS && returns.breakdown() == null; run++) {
      double[] x = returns.end();
      returns = new Returns(flow, x, Double.POSITIVE_INFINITY);
      Optional<FoundOrbit> found =
          returns.all().stream()
              .limit(1)
              .filter(r -> r.miss() < 0.1)
              .findFirst()
              .flatMap(r -> closing.close(() -> Cuts.ofRun(flow, x, r.time(), r.order())))
              .filter(orbit -> orbit.unstable().isEmpty());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
