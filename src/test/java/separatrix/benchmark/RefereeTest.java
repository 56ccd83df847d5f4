package separatrix.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import separatrix.benchmark.Referee.Errors;
import separatrix.internal.flow.LambdaFlow;

/**
 * The benchmarks' checks can fail. The manifold here is the plane z = 0, and its orbits are rays.
 */
class RefereeTest {
  private final Referee referee =
      new Referee(
          Problem.ellipseToArclength(
              LambdaFlow.of(
                  3,
                  (x, dx) -> {
                    dx[0] = x[0];
                    dx[1] = x[1];
                    dx[2] = -x[2];
                  }),
              new double[] {1, 0, 0},
              new double[] {0, 1, 0},
              3));
  private final Nodes orbit = referee.orbit(0, 0.05, 8);

  private Errors errors() {
    return referee.errors(List.of(orbit), 1, nodes -> nodes);
  }

  @Test
  void anExactOrbitHasNoError() {
    assertThat(orbit.end()[0]).isCloseTo(4, withinPercentage(1e-9));
    assertThat(errors().anywhere()).isLessThan(1e-11);
  }

  @Test
  void aNodeOffTheManifoldShowsAnywhereButNotAtTheEnd() {
    orbit.states()[4][2] += 1e-6;
    assertThat(errors().anywhere()).isCloseTo(1e-6, withinPercentage(1));
    assertThat(errors().end()).isLessThan(1e-11);
  }

  @Test
  void anEndOffTheManifoldShowsAtTheEnd() {
    orbit.end()[2] += 1e-6;
    assertThat(errors().end()).isCloseTo(1e-6, withinPercentage(1));
  }

  @Test
  void anOrbitThatRunsTooLongMissesItsRightCondition() {
    orbit.steps()[7] += 1e-6;
    assertThat(errors().anywhere()).isCloseTo(4e-6, withinPercentage(1));
  }

  @Test
  void aCoarseRimHasItsCurvesLength() {
    List<double[]> ends =
        IntStream.rangeClosed(0, 20)
            .mapToObj(i -> new double[] {Math.cos(i * Math.PI / 10), Math.sin(i * Math.PI / 10)})
            .toList();
    assertThat(new Rim(ends).closedLength()).isCloseTo(2 * Math.PI, withinPercentage(0.01));
  }
}
