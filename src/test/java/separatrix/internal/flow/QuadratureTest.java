package separatrix.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import separatrix.internal.linear.Vectors;
import separatrix.internal.models.Lorenz;

class QuadratureTest {
  private static final Dynamics FLOW = Lorenz.flow();
  private static final double[] START = {1, 2, 20};
  private static final double[] DIRECTION = {0.3, -1, 0.5};

  /** Steps evenly, whatever the error. */
  private static Stepper started(Integrand integrand, int steps, double[] x) {
    Stepper stepper = Quadrature.around(FLOW, new Load(1, integrand, 1), FLOW::stepper);
    double[] pace = new double[steps];
    Arrays.setAll(pace, i -> (i + 1.0) / steps);
    stepper.start(1, x, DIRECTION);
    stepper.pace(pace);
    return stepper;
  }

  private static double[] end(Integrand integrand, int steps, double[] x) {
    Stepper stepper = started(integrand, steps, x);
    stepper.finish();
    return stepper.values();
  }

  @Test
  void arclengthConvergesWithOrderSix() {
    double[] exact = Runs.byExtrapolation(Runs::lorenz, 1, 1, 2, 20, 0, 0.3, -1, 0.5, 0);
    double coarse = end(new Integrand.Speed(), 200, START)[3] - exact[3];
    double[] fine = end(new Integrand.Speed(), 400, START);
    assertThat(coarse / (fine[3] - exact[3])).isBetween(40.0, 100.0);
    assertThat(fine).containsExactly(exact, within(1e-6));
  }

  @Test
  void theDerivativeIsExactEvenWithCoarseSteps() {
    for (Integrand integrand :
        List.of(new Integrand.Speed(), new Integrand.Of(FLOW.scalar("x*z")))) {
      double ahead = end(integrand, 20, Vectors.plus(START, 1e-5, DIRECTION))[3];
      double behind = end(integrand, 20, Vectors.plus(START, -1e-5, DIRECTION))[3];
      assertThat(end(integrand, 20, START)[7]).isCloseTo((ahead - behind) / 2e-5, within(1e-7));
    }
  }

  @Test
  void theIntegralIsContinuousFromStepToStep() {
    Stepper stepper = started(new Integrand.Speed(), 20, START);
    double[] y = new double[4];
    double integral = 0;
    for (double before = 0; stepper.step(); before = stepper.time()) {
      stepper.interpolate(before, y);
      assertThat(y[3]).isCloseTo(integral, within(1e-12));
      integral = stepper.values()[3];
      stepper.interpolate(stepper.time() - 1e-12, y);
      assertThat(y[3]).isCloseTo(integral, within(1e-9));
    }
  }

  @Test
  void hermiteInterpolationReproducesAQuintic() {
    Hermite hermite = new Hermite(1);
    hermite.start(new double[] {0}, new double[] {1});
    for (double t : new double[] {0.5, 0.7, 1.5}) {
      hermite.add(t, new double[] {t + Math.pow(t, 5)}, new double[] {1 + 5 * Math.pow(t, 4)});
    }
    double[] y = new double[1];
    hermite.interpolate(1.2, y);
    assertThat(y[0]).isCloseTo(1.2 + Math.pow(1.2, 5), within(1e-12));
  }
}
