package separatrix.internal.shooting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Stepper;
import separatrix.internal.linear.Vectors;

/** Integrates segments here, for one thread. */
final class Flyer implements Pilot {
  private final Shooting problem;
  private final int n;

  /** Legs with the same load share a stepper, whose work arrays may be large. */
  private final Map<Load, Stepper> shared = new HashMap<>();

  private final @Nullable Stepper[] steppers;
  private double[] times = new double[64];
  private double[] squares = new double[64];

  private Width width = new Width();
  private double along;
  private double action;

  /** The values after each of the last three steps. */
  private double[][] recent = new double[3][0];

  Flyer(Shooting problem) {
    this.problem = problem;
    n = problem.flow().dimension();
    steppers = new Stepper[2 * Launch.CARES * problem.endings().size()];
  }

  private Stepper stepper(int leg, Launch launch) {
    int tangents = launch.tangent().length == 0 ? 0 : 1;
    int index = 2 * (Launch.CARES * leg + launch.care()) + tangents;
    Stepper stepper = steppers[index];
    if (stepper == null) {
      Load load = problem.load(problem.endings().get(leg), tangents, launch.care());
      stepper = shared.computeIfAbsent(load, problem.flow()::stepper);
      steppers[index] = stepper;
    }
    return stepper;
  }

  private int stride(int leg) {
    return problem.endings().get(leg).integrand() == null ? n : n + 1;
  }

  @Override
  public Flight fly(int leg, Launch launch, double[] pace, long mostSteps) {
    int stride = stride(leg);
    Stepper stepper = stepper(leg, launch);
    if (launch.tangent().length == 0) {
      stepper.start(launch.time(), launch.start());
      stepper.pace(pace);
      stepper.finish();
      return landed(
          launch,
          stepper,
          stride,
          0,
          stepper.droppedPace() ? Flight.NO_PACE : pace,
          Stretch.NONE,
          Tail.NONE);
    }
    stepper.start(launch.time(), launch.start(), launch.tangent());
    if (pace.length > 0) {
      stepper.pace(pace);
    }
    int steps = trace(stepper, stride, mostSteps);
    double[] taken = new double[steps];
    for (int i = 0; i < steps; i++) {
      taken[i] = times[i + 1] / launch.time();
    }
    Tail tail =
        steps < 2 || stepper.hasMemory()
            ? Tail.NONE
            : new Tail(times[steps - 2], times[steps - 1], recent[(steps - 2) % 3].clone());
    double[] y = stepper.values();
    Stretch stretch =
        Stretch.of(
            Vectors.slice(y, stride, n),
            problem.metric(),
            stride > n ? y[stride + n] : 0,
            Arrays.copyOf(squares, steps + 1),
            new Lead(along, action));
    return landed(
        launch, stepper, stride, 0, stepper.droppedPace() ? Flight.NO_PACE : taken, stretch, tail);
  }

  /** Returns the same flight to another time, by flying its tail again. */
  Flight retimed(int leg, Flight flight, double time) {
    int stride = stride(leg);
    Tail tail = flight.tail();
    Launch old = flight.launch();
    double[] from = tail.values();
    Stepper stepper = stepper(leg, old);
    stepper.start(time - tail.time(), Vectors.slice(from, 0, n), Vectors.slice(from, stride, n));
    stepper.pace(new double[] {(tail.middle() - tail.time()) / (old.first() - tail.time()), 1});
    stepper.finish();
    double[] y = stepper.values();
    double slope = stride > n ? from[stride + n] + y[stride + n] : 0;
    return landed(
        new Launch(old.start(), time, old.tangent(), old.care(), old.first()),
        stepper,
        stride,
        stride > n ? from[n] : 0,
        flight.pace(),
        flight.stretch().endingIn(Vectors.slice(y, stride, n), slope),
        tail);
  }

  private Flight landed(
      Launch launch,
      Stepper stepper,
      int stride,
      double before,
      double[] pace,
      Stretch stretch,
      Tail tail) {
    double[] y = stepper.values();
    double[] f = stepper.velocity();
    return new Flight(
        launch,
        Vectors.slice(y, 0, n),
        Vectors.slice(f, 0, n),
        stride > n ? before + y[n] : 0,
        stride > n ? f[n] : 0,
        pace,
        stretch,
        tail);
  }

  private int trace(Stepper stepper, int stride, long mostSteps) {
    if (recent[0].length != 2 * stride) {
      recent = new double[3][2 * stride];
    }
    int steps = 0;
    width = new Width();
    along = 0;
    action = 0;
    note(stepper, stride, 0);
    while (stepper.step()) {
      if (steps >= mostSteps) {
        throw new Breakdown(
            Breakdown.Kind.STALLED,
            "an orbit needs ever more time steps, as near a singularity or on its way to infinity; end it sooner, by arclength or a surface");
      }
      note(stepper, stride, ++steps);
    }
    return steps;
  }

  private void note(Stepper stepper, int stride, int step) {
    if (step == squares.length) {
      times = Arrays.copyOf(times, 2 * step);
      squares = Arrays.copyOf(squares, 2 * step);
    }
    double[] y = stepper.values();
    times[step] = stepper.time();
    Metric.Gram gram = problem.metric().gram(y, stride, stepper.velocity());
    squares[step] = width.squared(gram);
    double span = step > 0 ? times[step] - times[step - 1] : 0;
    along += span * gram.qf();
    action += span * gram.ff();
    System.arraycopy(y, 0, recent[step % 3], 0, 2 * stride);
  }
}
