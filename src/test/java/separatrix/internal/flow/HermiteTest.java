package separatrix.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HermiteTest {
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
