package separatrix.internal.shooting;

import org.jspecify.annotations.Nullable;
import separatrix.flow.Leg;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Stepper;

/** A leg for one thread, which answers a rising run of times by a single integration. */
final class Replay implements Leg {
  private final Pieces leg;
  private @Nullable Stepper stepper;
  private int segment = -1;
  private double stepBegan;

  Replay(Pieces leg) {
    this.leg = leg;
  }

  @Override
  public double[] start() {
    return leg.start();
  }

  @Override
  public double[] end() {
    return leg.end();
  }

  @Override
  public double time() {
    return leg.time();
  }

  @Override
  public double[] at(double t) {
    if (!(t > 0 && t < time())) {
      return leg.at(t);
    }
    if (stepper == null) {
      stepper = leg.flow().stepper(Load.PLAIN);
    }
    int j = 0;
    double rest = t;
    while (j < leg.durations().length - 1 && rest > leg.durations()[j]) {
      rest -= leg.durations()[j++];
    }
    if (j != segment || rest < stepBegan) {
      stepper.start(leg.durations()[j], leg.joints()[j]);
      segment = j;
      stepBegan = 0;
    }
    rest = Math.min(rest, leg.durations()[j]);
    while (stepper.time() < rest) {
      stepBegan = stepper.time();
      stepper.step();
    }
    double[] x = new double[leg.flow().dimension()];
    stepper.interpolate(rest, x);
    return x;
  }

  @Override
  public String toString() {
    return "leg of time " + time();
  }
}
