package separatrix.internal.shooting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Stepper;
import separatrix.internal.linear.Vectors;

/**
 * Integrates segments, for one thread, and does no more than a segment's move calls for. Most
 * joints move far less than the orbit's end, so most segments keep their time steps and their
 * tangent for many steps. The end state is never extrapolated: every residual is measured.
 */
public final class Shooter implements Pilot {
  /** The moves, as shares of the reach, up to which time steps and tangents are kept. */
  private static final double KEEP_PACE = Double.parseDouble(System.getProperty("kp", "3"));

  private static final double KEEP_TANGENT = Double.parseDouble(System.getProperty("kt", "1e-4"));

  /** The move, as a share of the tolerance, that is not worth making. */
  private static final double NEGLIGIBLE = 0.03;

  private static final double[] ADAPT = {};

  private final Shooting problem;
  private final Metric metric;
  private final double reach;
  private final int n;
  private final Load[][] loads;
  private final Map<Load, Stepper> steppers = new HashMap<>();
  private final @Nullable Stepper[] byLeg;
  private double[][] recent = {};
  private @Nullable Pilot pilot;
  private double[] times = new double[64];
  private double[] squares = new double[64];

  public static long flights0, flights1, steps0, steps1, adaptive;

  /** Makes a shooter for a family that changes little over a distance of {@code reach}. */
  public Shooter(Shooting problem, double reach) {
    this.problem = problem;
    this.reach = reach;
    metric = problem.metric();
    n = problem.flow().dimension();
    loads =
        problem.endings().stream()
            .map(ending -> new Load[] {problem.load(ending, 0), problem.load(ending, 1)})
            .toArray(Load[][]::new);
    byLeg = new Stepper[2 * loads.length];
  }

  double reach() {
    return reach;
  }

  public Shooting problem() {
    return problem;
  }

  /** Returns a shooter for another thread, whose flights a pilot may make instead. */
  Shooter twin(@Nullable Pilot other) {
    Shooter twin = new Shooter(problem, reach);
    twin.pilot = other;
    return twin;
  }

  /**
   * Returns the segment from x, or the known one if that starts near enough.
   *
   * @param q the family's direction at x
   * @param exact whether the segment's stretch must be that of q, or q only guides the time steps
   */
  Segment segment(
      int leg, double[] x, double time, double[] q, boolean exact, @Nullable Segment known) {
    if (!(time > 0)) {
      throw new Breakdown(
          Breakdown.Kind.STALLED,
          "the step shrank to nothing: a leg's end runs into its start; choose right conditions that stay apart");
    }
    if (known != null && onlyTailMoves(known, x, time, q)) {
      Flight flight = withTail(leg, known.linear(), time);
      return new Segment(known.paced(), flight, flight);
    }
    if (known == null
        || move(known, known.paced(), x, time) > KEEP_PACE * reach
        || Math.abs(time - known.paced().time()) > 0.05 * time) {
      long mostSteps = known == null ? Long.MAX_VALUE : 30L * known.paced().pace().length + 3000;
      Flight flight = fly(leg, new Launch(x, time, unit(q)), ADAPT, mostSteps);
      return new Segment(flight, flight, flight);
    }
    if (exact && !stillLinear(known, x, time, q)) {
      Flight flight = fly(leg, new Launch(x, time, unit(q)), known.paced());
      return new Segment(known.paced(), flight, flight);
    }
    if (move(known, known.current(), x, time) > NEGLIGIBLE * problem.tolerance()) {
      Flight flight = fly(leg, new Launch(x, time, Launch.ALONE), known.paced());
      return new Segment(known.paced(), known.linear(), flight);
    }
    return known;
  }

  /** Makes a segment again, to the last bit, from what {@link Segment#launches} gave. */
  Segment restore(int leg, List<Launch> launches) {
    Flight paced = fly(leg, launches.get(0), ADAPT, Long.MAX_VALUE);
    Launch second = launches.get(1);
    Flight whole = second.whole().sameAs(paced.launch()) ? paced : fly(leg, second.whole(), paced);
    Flight linear = second.time() == second.first() ? whole : withTail(leg, whole, second.time());
    Launch third = launches.get(2);
    return new Segment(paced, linear, third.sameAs(second) ? linear : fly(leg, third, paced));
  }

  private boolean onlyTailMoves(Segment known, double[] x, double time, double[] q) {
    Flight linear = known.linear();
    double negligible = NEGLIGIBLE * problem.tolerance();
    return linear.tail().values().length > 0
        && Math.abs(time - linear.launch().first())
            < 0.1 * (linear.launch().first() - linear.tail().time())
        && move(known, linear, x, linear.time()) <= negligible
        && move(known, known.current(), x, time) > negligible
        && stillLinear(known, x, linear.time(), q);
  }

  private Flight withTail(int leg, Flight flight, double time) {
    Load load = loads[leg][1];
    int stride = load.stride(n);
    double[] from = flight.tail().values();
    Stepper stepper = stepper(leg, 1);
    stepper.start(
        time - flight.tail().time(), Vectors.slice(from, 0, n), Vectors.slice(from, stride, n));
    double[] pace = flight.pace();
    double began = pace.length > 2 ? pace[pace.length - 3] : 0;
    stepper.pace(new double[] {(pace[pace.length - 2] - began) / (1 - began), 1});
    stepper.finish();
    double[] y = stepper.values();
    double[] f = stepper.velocity();
    boolean summed = stride > n;
    Launch old = flight.launch();
    return new Flight(
        new Launch(old.start(), time, old.tangent(), old.first()),
        Vectors.slice(y, 0, n),
        Vectors.slice(f, 0, n),
        summed ? from[n] + y[n] : 0,
        summed ? f[n] : 0,
        pace,
        flight
            .stretch()
            .endingIn(Vectors.slice(y, stride, n), summed ? from[stride + n] + y[stride + n] : 0),
        flight.tail());
  }

  private Stepper stepper(int leg, int tangents) {
    Stepper stepper = byLeg[2 * leg + tangents];
    if (stepper == null) {
      stepper = steppers.computeIfAbsent(loads[leg][tangents], problem.flow()::stepper);
      byLeg[2 * leg + tangents] = stepper;
    }
    return stepper;
  }

  private boolean stillLinear(Segment known, double[] x, double time, double[] q) {
    double[] old = known.linear().launch().tangent();
    double along = metric.dot(q, old);
    double allowed = KEEP_TANGENT * along;
    return move(known, known.linear(), x, time) <= KEEP_TANGENT * reach
        && metric.squaredDistance(q, along, old)
            <= allowed * allowed * known.stretch().squares()[0];
  }

  /** Estimates how far the segment from x lies from an earlier flight. */
  private double move(Segment known, Flight earlier, double[] x, double time) {
    double late = Math.abs(time - earlier.time());
    // Near an equilibrium a change of time moves nothing, yet a right condition may see it.
    double speed = Math.max(metric.norm(earlier.velocity()), reach / time);
    return metric.distance(x, earlier.start()) * known.stretch().sensitivity() + late * speed;
  }

  private double[] unit(double[] q) {
    double length = metric.norm(q);
    return length > 0 ? Vectors.times(1 / length, q) : q;
  }

  /** Integrates with the time steps of an earlier flight. */
  Flight fly(int leg, Launch launch, Flight paced) {
    return fly(leg, launch, paced.pace(), Long.MAX_VALUE);
  }

  @Override
  public Flight fly(int leg, Launch launch, double[] pace, long mostSteps) {
    if (pilot != null) {
      return pilot.fly(leg, launch, pace, mostSteps);
    }
    boolean alone = launch.tangent().length == 0;
    Load load = loads[leg][alone ? 0 : 1];
    Stepper stepper = stepper(leg, alone ? 0 : 1);
    int stride = load.stride(n);
    Stretch stretch = Stretch.NONE;
    double[] taken = pace;
    Tail tail = Tail.NONE;
    if (alone) {
      stepper.start(launch.time(), launch.start());
      stepper.pace(pace);
      stepper.finish();
      flights0++;
      steps0 += pace.length;
    } else {
      stepper.start(launch.time(), launch.start(), launch.tangent());
      if (pace.length > 0) {
        stepper.pace(pace);
      } else adaptive++;
      int steps = trace(stepper, stride, mostSteps);
      flights1++;
      steps1 += steps;
      taken = Arrays.copyOf(times, steps);
      for (int i = 0; i < steps; i++) {
        taken[i] /= launch.time();
      }
      if (steps >= 2 && !stepper.hasMemory()) {
        tail = new Tail(steps > 2 ? times[steps - 3] : 0, recent[(steps - 2) % 3].clone());
      }
      double[] y = stepper.values();
      stretch =
          Stretch.of(
              Vectors.slice(y, stride, n),
              metric,
              stride > n ? y[stride + n] : 0,
              Arrays.copyOf(squares, steps + 1));
    }
    double[] y = stepper.values();
    double[] f = stepper.velocity();
    return new Flight(
        launch,
        Vectors.slice(y, 0, n),
        Vectors.slice(f, 0, n),
        stride > n ? y[n] : 0,
        stride > n ? f[n] : 0,
        taken,
        stretch,
        tail);
  }

  private int trace(Stepper stepper, int stride, long mostSteps) {
    int steps = 0;
    if (recent.length == 0 || recent[0].length != 2 * stride) {
      recent = new double[3][2 * stride];
    }
    note(stepper, stride, 0);
    while (stepper.step()) {
      if (steps >= mostSteps) {
        throw new Breakdown(
            Breakdown.Kind.STALLED,
            "an orbit needs ever more time steps, as near a singularity or on its way to infinity; end it sooner, by arclength or a surface");
      }
      if (steps + 1 == squares.length) {
        times = Arrays.copyOf(times, 2 * squares.length);
        squares = Arrays.copyOf(squares, 2 * squares.length);
      }
      times[steps++] = stepper.time();
      note(stepper, stride, steps);
    }
    return steps;
  }

  private void note(Stepper stepper, int stride, int step) {
    double[] y = stepper.values();
    squares[step] = metric.squaredWidth(y, stride, stepper.velocity());
    System.arraycopy(y, 0, recent[step % 3], 0, 2 * stride);
  }
}
