package separatrix.internal.invariant;

import java.nio.file.Path;
import java.util.List;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.StoredFlow;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;
import separatrix.internal.store.Npz;

/** The saved file of an equilibrium or a periodic orbit. */
public final class SetFile {
  private static final String EQUILIBRIUM = "equilibrium";
  private static final String ORBIT = "periodicOrbit";

  private SetFile() {}

  static void save(Found set, Path path) {
    Document document = new Document(set instanceof FoundOrbit ? ORBIT : EQUILIBRIUM);
    double[][] joints = set.path().joints();
    StoredFlow.write(document, set.flow(), List.of(joints[0], joints[joints.length / 2]));
    StoredSets.write(document, List.of(set), set.flow().dimension());
    Npz.save(document, path);
  }

  public static FoundEquilibrium equilibrium(Path path, StoredFlow.Origin origin) {
    return Npz.load(path, EQUILIBRIUM, file -> read(file, origin, FoundEquilibrium.class));
  }

  public static FoundOrbit orbit(Path path, StoredFlow.Origin origin) {
    return Npz.load(path, ORBIT, file -> read(file, origin, FoundOrbit.class));
  }

  private static <T extends Found> T read(
      Document document, StoredFlow.Origin origin, Class<T> type) {
    Dynamics flow = origin.flow(new StoredFlow(document));
    List<Found> sets = StoredSets.read(document, flow, i -> flow);
    Damage.unless(
        sets.size() == 1 && type.isInstance(sets.get(0)), "it does not hold one set of its kind");
    return type.cast(sets.get(0));
  }
}
