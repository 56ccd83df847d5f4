package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.StoredPieces;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;
import separatrix.internal.store.Packer;
import separatrix.internal.store.Unpacker;

/** Orbits in the two stored formats: as the arrays of a document, and one by one in a record. */
final class StoredOrbits {
  private StoredOrbits() {}

  static void write(Document document, String prefix, List<Member> orbits, int n) {
    document.put(prefix + "_parameter", orbits.stream().mapToDouble(Member::parameter).toArray());
    document.put(prefix + "_gap", orbits.stream().mapToDouble(Member::gap).toArray());
    StoredPieces.write(document, prefix, orbits.stream().map(Member::path).toList(), n);
    document.put(
        prefix + "_legs", orbits.stream().flatMapToInt(o -> Arrays.stream(o.legs())).toArray());
    document.putOffsets(prefix + "_legs", orbits.stream().mapToInt(o -> o.legs().length));
    document.putRagged(prefix + "_newton", orbits.stream().map(Member::newton).toList());
    document.putRagged(
        prefix + "_gmres", orbits.stream().flatMap(o -> Arrays.stream(o.gmres())).toList());
    document.putOffsets(prefix + "_solves", orbits.stream().mapToInt(o -> o.gmres().length));
  }

  static List<Member> read(Document document, String prefix, Dynamics flow) {
    List<Pieces> paths = StoredPieces.read(document, prefix, flow);
    int count = paths.size();
    double[] parameters = document.vector(prefix + "_parameter", count);
    double[] gaps = document.vector(prefix + "_gap", count);
    int[] legs = document.integers(prefix + "_legs", Integer.MAX_VALUE);
    int[] firstLeg = document.offsets(prefix + "_legs", legs.length);
    List<double[]> newton = document.ragged(prefix + "_newton");
    List<double[]> gmres = document.ragged(prefix + "_gmres");
    int[] firstSolve = document.offsets(prefix + "_solves", gmres.size());
    Damage.unless(
        firstLeg.length == count + 1 && newton.size() == count && firstSolve.length == count + 1,
        "its arrays disagree on the number of " + prefix);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Member(
                    parameters[i],
                    paths.get(i),
                    Arrays.copyOfRange(legs, firstLeg[i], firstLeg[i + 1]),
                    gaps[i],
                    newton.get(i),
                    gmres.subList(firstSolve[i], firstSolve[i + 1]).toArray(double[][]::new)))
        .map(StoredOrbits::checked)
        .toList();
  }

  static void pack(Packer out, List<Member> orbits) {
    out.integer(orbits.size());
    for (Member orbit : orbits) {
      out.real(orbit.parameter()).real(orbit.gap()).integer(orbit.legs().length);
      for (int segments : orbit.legs()) {
        out.integer(segments);
      }
      packRows(out, orbit.path().joints());
      out.vector(orbit.path().durations()).vector(orbit.newton());
      packRows(out, orbit.gmres());
    }
  }

  private static void packRows(Packer out, double[][] rows) {
    out.integer(rows.length);
    for (double[] row : rows) {
      out.vector(row);
    }
  }

  static List<Member> unpack(Unpacker in, Dynamics flow) {
    List<Member> orbits = new ArrayList<>();
    for (int left = in.count(1); left > 0; left--) {
      double parameter = in.real();
      double gap = in.real();
      int[] legs = new int[in.count(Integer.BYTES)];
      Arrays.setAll(legs, leg -> in.integer());
      Pieces path = StoredPieces.checked(flow, unpackRows(in), in.vector());
      orbits.add(checked(new Member(parameter, path, legs, gap, in.vector(), unpackRows(in))));
    }
    return orbits;
  }

  private static double[][] unpackRows(Unpacker in) {
    double[][] rows = new double[in.count(Integer.BYTES)][];
    Arrays.setAll(rows, row -> in.vector());
    return rows;
  }

  private static Member checked(Member orbit) {
    int[] legs = orbit.legs();
    Damage.unless(
        legs.length > 0
            && Arrays.stream(legs).allMatch(segments -> segments > 0)
            && Arrays.stream(legs).asLongStream().sum() == orbit.path().durations().length,
        "an orbit's legs do not add up to its segments");
    Damage.unless(Double.isFinite(orbit.parameter()), "an orbit's parameter is not finite");
    Damage.unless(orbit.newton().length > 0, "an orbit has no residual");
    return orbit;
  }
}
