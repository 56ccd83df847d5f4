package separatrix.internal.shooting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static separatrix.Dsl.lorenz;

import java.util.List;
import org.junit.jupiter.api.Test;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.linear.Vectors;

class SecantTest {
  private static final Curve CIRCLE =
      new Curve() {
        @Override
        public double[] point(double s) {
          return new double[] {5 * Math.cos(s), 5 * Math.sin(s), 20};
        }

        @Override
        public double[] slope(double s) {
          return new double[] {-5 * Math.sin(s), 5 * Math.cos(s), 0};
        }
      };

  private final Shooting problem =
      Shooting.of(Dynamics.of(lorenz()), CIRCLE, List.of(new Accumulation.Arclength(50)), 1e-10, 1);
  private final Metric metric = problem.metric();
  private final Flight known = fly(1, 0.8);

  @Test
  void theMendedTangentIsTheIntegratedOneToSecondOrder() {
    double coarse = errorAfter(2e-4);
    assertThat(coarse).isLessThan(Secant.ACCURACY);
    assertThat(coarse / errorAfter(1e-4)).isCloseTo(4, withinPercentage(10));
    Stretch integrated = fly(1.0002, 0.80002).stretch();
    assertThat(relativeError(known.stretch(), integrated)).isGreaterThan(100 * coarse);
  }

  @Test
  void aStartOffTheFamilyGivesNoSecant() {
    double[] aside = Vectors.plus(CIRCLE.point(1.0002), 1e-6, new double[] {0, 0, 1});
    assertThat(Secant.of(metric, known, aside, direction(1.0002))).isNull();
  }

  @Test
  void aTangentThatHasChangedMuchIsNotMended() {
    assertThat(Secant.of(metric, known, CIRCLE.point(1.1), direction(1.1))).isNull();
    Secant secant = Secant.of(metric, known, CIRCLE.point(1.0002), direction(1.0002));
    assertThat(secant.to(fly(1.0002, 0.9))).isNull();
  }

  private double errorAfter(double step) {
    double s = 1 + step;
    Flight flight = fly(s, 0.8 + 0.1 * step);
    Stretch mended = Secant.of(metric, known, CIRCLE.point(s), direction(s)).to(flight);
    assertThat(mended.integral()).isCloseTo(flight.stretch().integral(), withinPercentage(0.01));
    return relativeError(mended, flight.stretch());
  }

  private double relativeError(Stretch stretch, Stretch truth) {
    return metric.distance(stretch.image(), truth.image()) / metric.norm(truth.image());
  }

  private double[] direction(double s) {
    return Vectors.times(1 / metric.norm(CIRCLE.slope(s)), CIRCLE.slope(s));
  }

  private Flight fly(double s, double time) {
    Launch launch = new Launch(CIRCLE.point(s), time, direction(s), 0);
    return new Flyer(problem).fly(0, launch, Flight.NO_PACE, Long.MAX_VALUE);
  }
}
