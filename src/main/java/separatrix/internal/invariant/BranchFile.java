package separatrix.internal.invariant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import separatrix.continuation.StopReason;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.StoredFlow;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;
import separatrix.internal.store.Manifest;
import separatrix.internal.store.Npz;
import separatrix.invariant.Bifurcation;
import separatrix.invariant.Branch;
import separatrix.invariant.Equilibrium;
import separatrix.invariant.PeriodicOrbit;

/** A branch's saved file. Its sets are the members, then those that only a bifurcation has. */
public final class BranchFile {
  private static final String KIND = "branch";

  private BranchFile() {}

  static void save(FoundBranch<?> branch, Path path) {
    Document document = new Document(KIND);
    Range range = branch.range();
    List<Found> sets = new ArrayList<>(branch.solutions());
    Dynamics flow = sets.get(0).flow();
    StoredFlow.write(
        document, flow, List.of(sets.get(0).state(), sets.get(sets.size() / 2).state()));
    Manifest manifest = document.manifest().open(KIND);
    manifest.put("parameter", range.name()).put("from", range.low()).put("to", range.high());
    manifest.put("members", sets.size());
    manifest.put("stop", branch.stopReason().kind()).put("message", branch.stopReason().message());
    branch.points().forEach(point -> write(manifest.append("bifurcations"), point, sets));
    if (branch.birth() != null) {
      write(manifest.open("birth"), branch.birth(), sets);
    }
    StoredSets.write(document, sets, flow.dimension());
    document.put("sets_parameter", sets.stream().mapToDouble(s -> range.value(s.flow())).toArray());
    Npz.save(document, path);
  }

  private static void write(Manifest entry, FoundBifurcation point, List<Found> sets) {
    if (!sets.contains(point.solution())) {
      sets.add(point.solution());
    }
    entry.put("kind", point.kind()).put("set", sets.indexOf(point.solution()));
    entry.put("value", point.critical());
  }

  /** Reads a branch. The caller states the type of its members, as in a cast. */
  @SuppressWarnings("unchecked")
  public static <S> Branch<S> load(Path path, StoredFlow.Origin origin) {
    return (Branch<S>) Npz.load(path, KIND, document -> read(document, origin));
  }

  private static Branch<?> read(Document document, StoredFlow.Origin origin) {
    Manifest manifest = document.manifest().part(KIND);
    Range range = new Range(manifest.text("parameter"), manifest.real("from"), manifest.real("to"));
    Dynamics flow = origin.flow(new StoredFlow(document, range.name()));
    Damage.unless(
        flow.parameters().containsKey(range.name()) && range.width() > 0,
        "it has no range of one of its flow's parameters");
    double[] values = document.vector("sets_parameter", document.vector("sets_residual").length);
    Damage.unless(Arrays.stream(values).allMatch(Double::isFinite), "a parameter is not finite");
    List<Found> sets = StoredSets.read(document, flow, i -> flow.with(range.name(), values[i]));
    List<Found> members = sets.subList(0, manifest.integer("members", 1, sets.size()));
    Class<?> type = members.get(0) instanceof FoundOrbit ? PeriodicOrbit.class : Equilibrium.class;
    Damage.unless(members.stream().allMatch(type::isInstance), "its members are of two kinds");
    return new FoundBranch<>(
        type,
        range,
        List.copyOf(members),
        manifest.parts("bifurcations").stream().map(entry -> point(entry, range, sets)).toList(),
        manifest.has("birth") ? point(manifest.part("birth"), range, sets) : null,
        new StopReason(manifest.choice("stop", StopReason.Kind.class), manifest.text("message")));
  }

  private static FoundBifurcation point(Manifest entry, Range range, List<Found> sets) {
    Found set = sets.get(entry.integer("set", 0, sets.size() - 1));
    int critical = entry.integer("value", 0, set.spectrum().values().size() - 1);
    return new FoundBifurcation(entry.choice("kind", Bifurcation.Kind.class), range, set, critical);
  }
}
