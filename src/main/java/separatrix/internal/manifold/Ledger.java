package separatrix.internal.manifold;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import separatrix.internal.flow.Integrand;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Parallel;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Stepper;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** A manifold's table: a row for each orbit. */
final class Ledger {
  private static final Load LENGTH = new Load(0, new Integrand.Speed(), 1e-12);

  private Ledger() {}

  static Table of(List<Member> orbits, int threads) {
    List<Double> lengths = Parallel.map(orbits.size(), threads, i -> length(orbits.get(i).path()));
    return Table.create(
        "orbits",
        IntColumn.indexColumn("step", orbits.size(), 0),
        reals("parameter", orbits, Member::parameter),
        reals("time", orbits, Member::time),
        DoubleColumn.create("arclength", lengths),
        reals("gap", orbits, Member::gap),
        reals("residual", orbits, orbit -> orbit.newton()[orbit.newton().length - 1]),
        counts("newton", orbits, orbit -> orbit.newton().length - 1),
        counts(
            "gmres",
            orbits,
            orbit -> Arrays.stream(orbit.gmres()).mapToInt(r -> r.length - 1).max().orElse(0)),
        counts("intervals", orbits, orbit -> orbit.path().durations().length));
  }

  private static double length(Pieces path) {
    Stepper stepper = path.flow().stepper(LENGTH);
    double length = 0;
    for (int j = 0; j < path.durations().length; j++) {
      stepper.start(path.durations()[j], path.joints()[j]);
      stepper.finish();
      length += stepper.values()[path.flow().dimension()];
    }
    return length;
  }

  private static DoubleColumn reals(String name, List<Member> orbits, ToDoubleFunction<Member> f) {
    return DoubleColumn.create(name, orbits.stream().mapToDouble(f).toArray());
  }

  private static IntColumn counts(String name, List<Member> orbits, ToIntFunction<Member> f) {
    return IntColumn.create(name, orbits.stream().mapToInt(f).toArray());
  }
}
