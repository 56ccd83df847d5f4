package separatrix.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static separatrix.Dsl.lorenz;
import static separatrix.Dsl.ode;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import separatrix.flow.Flow;
import separatrix.flow.Trajectory;
import separatrix.internal.plot.Drawing;
import tech.tablesaw.api.Table;

class TrajectoryTest {
  private static final Flow HELIX = ode("x' = -y\n y' = x\n z' = 1");
  private static final double[] START = {1, 0, 0};

  @Test
  void itsTableAndPlotsFollowTheClosedForm() {
    Trajectory helix = HELIX.trajectory(START, 50);
    Table table = helix.table();
    assertThat(table.columnNames()).containsExactly("time", "x", "y", "z");
    double[] times = table.doubleColumn("time").asDoubleArray();
    double[] sines = Arrays.stream(times).map(Math::sin).toArray();
    assertThat(times)
        .startsWith(0)
        .endsWith(50)
        .isSorted()
        .doesNotHaveDuplicates()
        .hasSizeGreaterThan(400);
    assertThat(table.doubleColumn("y").asDoubleArray()).containsExactly(sines, within(1e-9));
    assertThat(Drawing.of(helix.plot("y")).chart().layers().get(0).points()[1])
        .containsExactly(sines, within(1e-9));
    assertThat(Drawing.of(helix.plot("x", x -> x[1], "z")).chart().layers().get(0).points()[1])
        .containsExactly(sines, within(1e-9));
  }

  @Test
  void aNegativeTimeGoesBack() {
    assertThat(HELIX.trajectory(START, -2).at(1))
        .containsExactly(new double[] {Math.cos(1), -Math.sin(1), -1}, within(1e-10));
  }

  @Test
  void aChaoticOneIsRetracedToItsOwnEnd() {
    Trajectory butterfly = lorenz().trajectory(new double[] {1, 1, 1}, 200);
    assertThat(butterfly.at(200 - 1e-9)).containsExactly(butterfly.end(), within(1e-6));
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HELIX.trajectory(new double[2], 1))
        .withMessageContaining("length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HELIX.trajectory(START, Double.NaN))
        .withMessageContaining("finite");
  }
}
