package separatrix.internal.manifold;

import static separatrix.internal.flow.StoredFlow.differs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.StoredPieces;
import separatrix.internal.linear.Vectors;
import separatrix.internal.shooting.Metric;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;
import separatrix.internal.store.Manifest;
import separatrix.manifold.Left;

/** The left end of a problem in a document: the invariant set and the curve, as numbers. */
final class StoredBasis {
  /** How well two searches for one invariant set agree, on any machine and in any release. */
  private static final double AGREEMENT = 1e-6;

  private static final String CHOSEN = "chosen to meet the tolerance";

  private StoredBasis() {}

  static void write(Document document, Basis basis) {
    int n = basis.flow().dimension();
    Manifest left = document.manifest().put("stable", basis.stable()).open("left");
    left.put("call", basis.call());
    StoredPieces.write(document, "base", Stream.ofNullable(basis.base()).toList(), n);
    if (basis.left() instanceof Ray ray) {
      left.put("kind", "ray").put("epsilon", ray.epsilon()).put("turn", ray.turn());
      document.put("left_terms", ray.terms(), n);
    } else if (basis.left() instanceof Loop loop) {
      left.put("kind", "loop");
      document.put("left_centre", new double[][] {loop.centre()}, n);
      document.put("left_cosines", loop.cosines(), n);
      document.put("left_sines", loop.sines(), n);
    } else {
      Arc arc = (Arc) basis.left();
      left.put("kind", "java").put("from", arc.from()).put("to", arc.to());
      if (!(arc.states() instanceof Lost.Curve)) {
        document.put("left_samples", samples(arc), n);
      }
    }
  }

  private static double[][] samples(Arc arc) {
    return Stream.of(0.0, 0.382, 0.854)
        .map(share -> arc.point(arc.from() + share * arc.turn()))
        .toArray(double[][]::new);
  }

  /** Reads the basis, given the flow that runs forward. */
  static Basis read(Document document, Dynamics forward) {
    boolean stable = document.manifest().flag("stable");
    Dynamics flow = stable ? forward.reversed() : forward;
    List<Pieces> base = StoredPieces.read(document, "base", flow);
    Manifest left = document.manifest().part("left");
    return new Basis(
        flow,
        stable,
        base.isEmpty() ? null : base.get(0),
        curve(document, left, flow.dimension()),
        left.text("call"));
  }

  private static LeftCurve curve(Document document, Manifest left, int n) {
    if (left.text("kind").equals("ray")) {
      Ray ray = new Ray(document.states("left_terms", n), left.real("epsilon"), left.real("turn"));
      double product = ray.epsilon() * ray.turn();
      Damage.unless(
          ray.terms().length > 1 && product != 0 && Double.isFinite(product),
          "its left condition needs two terms, an ε and a turn");
      return ray;
    }
    if (left.text("kind").equals("loop")) {
      double[][] centre = document.states("left_centre", n);
      double[][] cosines = document.states("left_cosines", n);
      double[][] sines = document.states("left_sines", n);
      Damage.unless(
          centre.length == 1 && cosines.length == sines.length && sines.length > 0,
          "its left condition needs a centre, and as many sines as cosines");
      return new Loop(centre[0], cosines, sines);
    }
    double from = left.real("from");
    double to = left.real("to");
    return new Arc(new Lost.Curve(from, to), from, to);
  }

  /** Says in what a basis differs from the stored one, which was read from this document. */
  static List<String> differences(Document document, Basis stored, Basis given) {
    if (!stored.title().equals(given.title()) || stored.stable() != given.stable()) {
      return List.of(differs("the manifold", name(stored), name(given)));
    }
    boolean chosen = stored.call().contains(CHOSEN) && given.call().contains(CHOSEN);
    if (!chosen && !stored.call().equals(given.call())) {
      return List.of(differs("left", stored.call(), given.call()));
    }
    Metric metric = Metric.ofScales(stored.flow().description().scales());
    String moved = movement(metric, stored.base(), given.base());
    if (moved != null) {
      return List.of(moved);
    }
    if (stored.left() instanceof Ray a
        && given.left() instanceof Ray b
        && a.epsilon() * b.epsilon() * Vectors.dot(a.terms()[1], b.terms()[1]) < 0) {
      return List.of("the orbits now start on the other side of the periodic orbit");
    }
    if (given.left() instanceof Arc arc) {
      double[][] before = document.states("left_samples", stored.flow().dimension());
      double[][] now = samples(arc);
      for (int i = 0; i < Math.min(before.length, now.length); i++) {
        double room = 1e-3 * metric.norm(now[i]) + metric.distance(now[0], now[1]);
        if (metric.distance(before[i], now[i]) > AGREEMENT * room) {
          return List.of("the left curve now has other states");
        }
      }
    }
    return List.of();
  }

  /** Returns a curve that is given again, if the orbits start on it. */
  static Arc recovered(Basis basis, Left.Curve curve, List<Member> orbits) {
    if (!(basis.left() instanceof Arc stored && curve instanceof Arc given)) {
      throw new IllegalArgumentException(
          "these orbits start on " + basis.call() + ", which is known; call then() with no curve");
    }
    Metric metric = Metric.ofScales(basis.flow().description().scales());
    basis.flow().checked("the curve's first state", given.states().at(given.from()));
    if (given.from() != stored.from()
        || given.to() != stored.to()
        || !orbits.stream().allMatch(o -> near(metric, o.start(), given.point(o.parameter())))) {
      throw new IllegalArgumentException(
          "the orbits do not start on this curve; give the same " + stored + " as before");
    }
    return given;
  }

  private static String name(Basis basis) {
    return "the " + basis.title() + (basis.base() == null && basis.stable() ? " backward" : "");
  }

  private static @Nullable String movement(
      Metric metric, @Nullable Pieces stored, @Nullable Pieces given) {
    if (stored == null || given == null) {
      return null;
    }
    if (Math.abs(stored.time() - given.time()) > AGREEMENT * stored.time()) {
      return differs("the period", stored.time(), given.time());
    }
    return near(metric, stored.start(), given.start())
        ? null
        : String.format(
            Locale.ROOT,
            "the %s has moved by %.3g",
            stored.time() > 0 ? "periodic orbit's base point" : "equilibrium",
            Vectors.distance(stored.start(), given.start()));
  }

  /** Tells whether two states are one, as two searches would find it. */
  static boolean near(Metric metric, double[] x, double[] y) {
    return metric.distance(x, y) <= AGREEMENT * (1 + metric.norm(x));
  }
}
