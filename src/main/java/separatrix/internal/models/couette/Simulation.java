package separatrix.internal.models.couette;

import java.util.Arrays;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Hermite;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Stepper;
import separatrix.internal.models.couette.Scheme.Origin;

/**
 * Takes equal time steps and one shorter last step, so that the end is continuous in the duration.
 * A full step allocates nothing.
 */
final class Simulation implements Stepper {
  /** The change of the last step's length by which the end is differentiated. */
  private static final double NUDGE = 1e-5;

  private final double[] decay;
  private final double step;
  private final Forcing forcing;
  private final Scheme scheme;
  private final Watch watch;
  private final Hermite hermite;
  private final int n;
  private final int stride;
  private final double[] values;
  private final double[] velocity;

  /** The last two states and three values of N lie in rings, so six origins come round in turn. */
  private final double[][][] states;

  private final double[][][] rates;
  private final Origin[] origins = new Origin[6];
  private final Origin first;
  private double duration;
  private double time;
  private double length;
  private long steps;
  private boolean differentiated;

  Simulation(CouetteFlow flow, Load load) {
    n = flow.dimension();
    stride = load.stride(n);
    int blocks = 1 + load.tangents();
    decay = Arrays.copyOf(flow.decay(), stride);
    step = flow.timeStep();
    forcing = new Forcing(flow, load.integrand());
    scheme = flow.scheme().create(decay, step, blocks, forcing);
    watch = new Watch(flow);
    hermite = new Hermite(stride);
    values = new double[blocks * stride];
    velocity = new double[blocks * stride];
    states = new double[2][blocks][stride];
    rates = new double[3][blocks][stride];
    for (int i = 0; i < origins.length; i++) {
      origins[i] = new Origin(states[i % 2], rates[i % 3], rates[(i + 2) % 3], step);
    }
    first = new Origin(states[0], rates[0], rates[2], 0);
  }

  @Override
  public void start(double duration, double[] x, double[]... tangents) {
    this.duration = duration;
    time = 0;
    steps = 0;
    differentiated = false;
    for (int b = 0; b < states[0].length; b++) {
      Arrays.fill(states[0][b], 0);
      if (b <= tangents.length) {
        System.arraycopy(b == 0 ? x : tangents[b - 1], 0, states[0][b], 0, n);
      }
    }
    watch.start();
    arrive(first);
    hermite.start(values, velocity);
  }

  @Override
  public boolean step() {
    if (time >= duration) {
      return false;
    }
    Breakdown.ifInterrupted();
    boolean last = duration - time <= step * (1 + 1e-10);
    length = last ? duration - time : step;
    Origin from = origin(steps++);
    Origin to = origin(steps);
    time = last ? duration : steps * step;
    scheme.step(length, from, to.x());
    arrive(to);
    hermite.add(time, values, velocity);
    if (watch.due(time) || (last && length > NUDGE)) {
      watch.check(time, values, scheme.error(from, to.now()[0], n) / Math.min(length, 1));
    }
    return true;
  }

  private Origin origin(long index) {
    return index == 0 ? first : origins[(int) (index % origins.length)];
  }

  private void arrive(Origin at) {
    forcing.apply(at.x(), at.now());
    for (int b = 0; b < at.x().length; b++) {
      System.arraycopy(at.x()[b], 0, values, b * stride, stride);
    }
    Forcing.damp(at.now()[0], decay, values, velocity);
  }

  @Override
  public boolean hasMemory() {
    return scheme instanceof AdamsBashforth;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double[] values() {
    return values;
  }

  /**
   * At the end of a run this is the derivative of the discrete map by the duration. The vector
   * field differs from that by the scheme's error, which would make Newton's method converge
   * linearly.
   */
  @Override
  public double[] velocity() {
    if (time >= duration && steps > 0 && !differentiated) {
      double[][] ahead = new double[1][stride];
      double[][] behind = new double[1][stride];
      scheme.step(length + NUDGE, origin(steps - 1), ahead);
      scheme.step(length - NUDGE, origin(steps - 1), behind);
      for (int i = 0; i < stride; i++) {
        velocity[i] = (ahead[0][i] - behind[0][i]) / (2 * NUDGE);
      }
      differentiated = true;
    }
    return velocity;
  }

  @Override
  public void interpolate(double t, double[] out) {
    hermite.interpolate(t, out);
  }
}
