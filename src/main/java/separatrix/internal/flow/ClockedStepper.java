package separatrix.internal.flow;

import java.util.Arrays;

/** Steps equations that use t from t = 0, and hides the clock that it carries as a variable. */
final class ClockedStepper implements Stepper {
  private final Stepper clocked;
  private final int n;
  private final int stride;

  /** Wraps a stepper without tangents for n + 1 variables. */
  ClockedStepper(Stepper clocked, int n, Load load) {
    this.clocked = clocked;
    this.n = n;
    stride = load.stride(n);
  }

  @Override
  public void start(double duration, double[] x, double[]... tangents) {
    double[] state = new double[n + 1];
    System.arraycopy(x, 0, state, 0, n);
    clocked.start(duration, state);
  }

  @Override
  public void pace(double[] fractions) {
    clocked.pace(fractions);
  }

  @Override
  public boolean droppedPace() {
    return clocked.droppedPace();
  }

  @Override
  public boolean step() {
    return clocked.step();
  }

  @Override
  public double time() {
    return clocked.time();
  }

  @Override
  public double[] values() {
    return withoutClock(clocked.values());
  }

  @Override
  public double[] velocity() {
    return withoutClock(clocked.velocity());
  }

  @Override
  public void interpolate(double t, double[] out) {
    double[] all = new double[stride + 1];
    clocked.interpolate(t, all);
    System.arraycopy(withoutClock(all), 0, out, 0, out.length);
  }

  private double[] withoutClock(double[] all) {
    double[] values = Arrays.copyOf(all, stride);
    System.arraycopy(all, n + 1, values, n, stride - n);
    return values;
  }
}
