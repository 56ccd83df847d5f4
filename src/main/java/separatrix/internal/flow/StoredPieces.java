package separatrix.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;

/** Solutions in a document: all their joints in one matrix, and all their durations in a vector. */
public final class StoredPieces {
  private StoredPieces() {}

  public static void write(Document document, String prefix, List<Pieces> all, int n) {
    double[][] joints =
        all.stream().flatMap(path -> Arrays.stream(path.joints())).toArray(double[][]::new);
    document.put(prefix + "_joints", joints, n);
    document.putOffsets(prefix + "_joints", all.stream().mapToInt(path -> path.joints().length));
    document.putRagged(prefix + "_durations", all.stream().map(Pieces::durations).toList());
  }

  public static List<Pieces> read(Document document, String prefix, Dynamics flow) {
    double[][] joints = document.rows(prefix + "_joints", flow.dimension());
    int[] offsets = document.offsets(prefix + "_joints", joints.length);
    List<double[]> durations = document.ragged(prefix + "_durations");
    Damage.unless(durations.size() == offsets.length - 1, prefix + " have too few durations");
    List<Pieces> all = new ArrayList<>();
    for (int i = 0; i < durations.size(); i++) {
      all.add(
          checked(flow, Arrays.copyOfRange(joints, offsets[i], offsets[i + 1]), durations.get(i)));
    }
    return all;
  }

  /** Returns a solution from numbers that a file gave, if they can be one. */
  public static Pieces checked(Dynamics flow, double[][] joints, double[] durations) {
    Damage.unless(
        joints.length == durations.length + 1, "an orbit has not one more joint than segments");
    Damage.unless(
        Arrays.stream(durations).allMatch(t -> t >= 0 && Double.isFinite(t)),
        "a segment's duration is negative or not finite");
    for (double[] x : joints) {
      Damage.unless(
          x.length == flow.dimension() && Arrays.stream(x).allMatch(Double::isFinite),
          "a joint is no finite state of the flow");
    }
    return new Pieces(flow, joints, durations);
  }
}
