package separatrix.internal.manifold;

import static separatrix.internal.flow.StoredFlow.differs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Quantity;
import separatrix.internal.shooting.Accumulation;
import separatrix.internal.shooting.Condition;
import separatrix.internal.shooting.LegFunction;
import separatrix.internal.shooting.Surface;
import separatrix.internal.shooting.Time;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Manifest;

/** Right conditions in a manifest, each with samples on one orbit by which a lambda is known. */
final class StoredRight {
  private static final String KEY = "right";
  private static final double AGREEMENT = 1e-9;

  private StoredRight() {}

  static void write(Manifest manifest, List<Condition> conditions, @Nullable Member orbit) {
    for (int leg = 0; leg < conditions.size(); leg++) {
      Condition condition = conditions.get(leg);
      Manifest entry = manifest.append(KEY).put("call", condition.toString());
      if (condition instanceof Time time) {
        entry.put("kind", "time").put("value", time.duration());
      } else if (condition instanceof Accumulation.Arclength length) {
        entry.put("kind", "arclength").put("value", length.length());
      } else if (condition instanceof Accumulation.Integral integral
          && integral.quantity() instanceof Quantity.Text text) {
        entry.put("kind", "integral").put("observable", text.expression());
        entry.put("value", integral.level());
      } else if (condition instanceof Surface surface
          && surface.quantity() instanceof Quantity.Text text) {
        entry.put("kind", "poincare").put("observable", text.expression());
        entry.put("value", surface.level()).put("sense", surface.sense());
        entry.put("crossing", surface.nth());
      } else {
        entry.put("kind", "java");
      }
      entry.put("samples", orbit == null ? new double[0] : samples(condition, orbit, leg));
    }
  }

  static List<Condition> read(Manifest manifest) {
    List<Condition> conditions = manifest.parts(KEY).stream().map(StoredRight::one).toList();
    Damage.unless(!conditions.isEmpty(), "it has no right condition");
    return conditions;
  }

  private static Condition one(Manifest entry) {
    return switch (entry.text("kind")) {
      case "time" -> new Time(entry.real("value"));
      case "arclength" -> new Accumulation.Arclength(entry.real("value"));
      case "integral" ->
          new Accumulation.Integral(
              new Quantity.Text(entry.text("observable")), entry.real("value"));
      case "poincare" ->
          new Surface(
              new Quantity.Text(entry.text("observable")),
              entry.real("value"),
              entry.integer("sense", -1, 1),
              entry.integer("crossing", 1, Integer.MAX_VALUE));
      default -> sampled(entry);
    };
  }

  private static Lost.Right sampled(Manifest entry) {
    return new Lost.Right(entry.text("call"), entry.reals("samples"));
  }

  /** Says in what the conditions differ from the stored ones, which were sampled on this orbit. */
  static List<String> differences(Manifest manifest, List<Condition> given, Member orbit) {
    List<Condition> stored = read(manifest);
    if (!stored.toString().equals(given.toString())) {
      return List.of(differs("right", stored, given).replace('[', '(').replace(']', ')'));
    }
    List<String> found = new ArrayList<>();
    for (int leg = 0; leg < given.size(); leg++) {
      if (!agrees(sampled(manifest.parts(KEY).get(leg)), given.get(leg), orbit, leg)) {
        found.add("the right condition " + given.get(leg) + " now has other values");
      }
    }
    return found;
  }

  /** Puts back each lost condition that is given again, and is the same on the last orbit. */
  static List<Condition> recovered(List<Condition> stored, List<Condition> given, Member last) {
    return IntStream.range(0, stored.size())
        .mapToObj(
            leg ->
                stored.get(leg) instanceof Lost.Right lost
                        && leg < given.size()
                        && lost.call().equals(given.get(leg).toString())
                        && agrees(lost, given.get(leg), last, leg)
                    ? given.get(leg)
                    : stored.get(leg))
        .toList();
  }

  private static boolean agrees(Lost.Right stored, Condition given, Member orbit, int leg) {
    double[] before = stored.samples();
    double[] now = samples(given, orbit, leg);
    double size = Arrays.stream(before).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    return before.length == now.length
        && IntStream.range(0, now.length)
            .allMatch(
                i ->
                    Double.compare(now[i], before[i]) == 0
                        || Math.abs(now[i] - before[i]) <= AGREEMENT * size);
  }

  /** Returns an observable at the leg's two ends, or a functional of the leg and its level. */
  private static double[] samples(Condition condition, Member orbit, int leg) {
    int from = Arrays.stream(orbit.legs(), 0, leg).sum();
    int to = from + orbit.legs()[leg];
    Pieces whole = orbit.path();
    Pieces part =
        new Pieces(
            whole.flow(),
            Arrays.copyOfRange(whole.joints(), from, to + 1),
            Arrays.copyOfRange(whole.durations(), from, to));
    if (condition instanceof Lost.Right lost) {
      return lost.samples();
    } else if (condition instanceof LegFunction function) {
      // A functional that vanishes has no size to be measured against but the leg's.
      double size = Arrays.stream(part.end()).map(Math::abs).max().orElseThrow();
      return new double[] {function.mismatch(part, 0) + function.level(), size};
    } else if (condition instanceof Surface surface) {
      return atEnds(surface.quantity(), part);
    } else if (condition instanceof Accumulation.Integral integral) {
      return atEnds(integral.quantity(), part);
    }
    return new double[0];
  }

  private static double[] atEnds(Quantity quantity, Pieces leg) {
    var scalar = quantity.on(leg.flow());
    return new double[] {scalar.value(leg.start()), scalar.value(leg.end())};
  }
}
