package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import separatrix.internal.flow.Pieces;
import separatrix.internal.manifold.Crossings.Crossing;
import separatrix.internal.shooting.Surface;

/**
 * Joins crossings into curves. Each goes on to its like on the next orbit; two that meet at a
 * tangency and vanish go on to each other; and at the seam of a whole turn the last orbit's go on
 * to the first's.
 */
final class Section {
  /**
   * How far out of step two orbits' lists of crossings may get, beyond their lengths' difference.
   */
  private static final int SLIP = 6;

  private final Sketch sketch;
  private final IdentityHashMap<Crossing, List<Crossing>> links = new IdentityHashMap<>();

  /** The farthest that a crossing moves, which near a tangency goes as the root of the gap. */
  private final double reach;

  private Section(Sketch sketch) {
    this.sketch = sketch;
    reach = Math.max(4 * sketch.gap(), Math.sqrt(sketch.gap()));
  }

  /**
   * Returns the curves of the crossings that count. A closed one ends on its first crossing again.
   */
  static List<List<Crossing>> curves(
      Sheet sheet, Sketch sketch, List<List<Crossing>> orbits, Surface surface) {
    Section section = new Section(sketch);
    for (int orbit = 1; orbit < orbits.size(); orbit++) {
      section.join(orbits.get(orbit - 1), orbits.get(orbit));
    }
    section.closeSeam(sheet, orbits);
    List<Crossing> counted =
        orbits.stream().flatMap(List::stream).filter(c -> surface.counts(c.rising())).toList();
    Set<Crossing> left = Collections.newSetFromMap(new IdentityHashMap<>());
    left.addAll(counted);
    List<List<Crossing>> curves = new ArrayList<>();
    for (Crossing first : counted) {
      if (left.remove(first)) {
        List<Crossing> ahead = section.walk(first, left);
        List<Crossing> curve = section.walk(first, left);
        Collections.reverse(curve);
        curve.add(first);
        curve.addAll(ahead);
        if (curve.size() > 2
            && section.neighbours(curve.get(curve.size() - 1)).contains(curve.get(0))) {
          curve.add(curve.get(0));
        }
        curves.add(curve);
      }
    }
    return curves;
  }

  private List<Crossing> walk(Crossing from, Set<Crossing> left) {
    List<Crossing> path = new ArrayList<>();
    for (Crossing at = from; at != null; ) {
      at = neighbours(at).stream().filter(left::contains).findFirst().orElse(null);
      if (at != null) {
        left.remove(at);
        path.add(at);
      }
    }
    return path;
  }

  private void join(List<Crossing> before, List<Crossing> after) {
    List<Crossing> a = new ArrayList<>(before);
    List<Crossing> b = new ArrayList<>(after);
    // Ends on the surface go on to each other even at a fold, where their direction changes.
    if (!a.isEmpty() && !b.isEmpty() && a.get(a.size() - 1).end() && b.get(b.size() - 1).end()) {
      link(a.remove(a.size() - 1), b.remove(b.size() - 1));
    }
    int[] partners = match(a, b);
    boolean[] matchedA = new boolean[a.size()];
    boolean[] matchedB = new boolean[b.size()];
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        link(a.get(i), b.get(partners[i]));
        matchedA[i] = true;
        matchedB[partners[i]] = true;
      }
    }
    pair(a, matchedA);
    pair(b, matchedB);
  }

  /** Returns each crossing's partner in b, or −1: the match in order with the least distance. */
  private int[] match(List<Crossing> a, List<Crossing> b) {
    int band = SLIP + Math.abs(a.size() - b.size());
    // The worth of the best match of a[i…] with b[j…] is at [i][j − i + band + 1].
    double[][] worth = new double[a.size() + 1][2 * band + 3];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = Math.min(b.size() - 1, i + band); j >= Math.max(0, i - band); j--) {
        int k = j - i + band + 1;
        double together = gain(a.get(i), b.get(j)) + worth[i + 1][k];
        worth[i][k] = Math.max(together, Math.max(worth[i + 1][k - 1], worth[i][k + 1]));
      }
    }
    int[] partners = new int[a.size()];
    Arrays.fill(partners, -1);
    for (int i = 0, j = 0; i < a.size() && j < b.size() && Math.abs(j - i) <= band; ) {
      int k = j - i + band + 1;
      if (worth[i][k] == gain(a.get(i), b.get(j)) + worth[i + 1][k]) {
        partners[i++] = j++;
      } else if (worth[i][k] == worth[i + 1][k - 1]) {
        i++;
      } else {
        j++;
      }
    }
    return partners;
  }

  private double gain(Crossing a, Crossing b) {
    return a.rising() == b.rising() ? reach - sketch.distance(a.place(), b.place()) : -1;
  }

  private void pair(List<Crossing> crossings, boolean[] matched) {
    for (int i = 1; i < matched.length; i++) {
      Crossing a = crossings.get(i - 1);
      Crossing b = crossings.get(i);
      if (!matched[i - 1]
          && !matched[i]
          && a.rising() != b.rising()
          && sketch.distance(a.place(), b.place()) < 2 * reach) {
        link(a, b);
        matched[i] = true;
      }
    }
  }

  /** After a whole turn one of the first and last orbits is the other, from some periods on. */
  private void closeSeam(Sheet sheet, List<List<Crossing>> orbits) {
    int last = orbits.size() - 1;
    Pieces base = sheet.base();
    double period = base == null ? 0 : base.time();
    for (int periods = -2; last > 1 && periods <= 2; periods++) {
      int early = periods >= 0 ? 0 : last;
      Member longer = sheet.orbits().get(early);
      Member later = sheet.orbits().get(last - early);
      double shift = Math.abs(periods) * period;
      if (shift < longer.time() && continues(longer, later, shift, periods == 0)) {
        for (Crossing a : orbits.get(last - early)) {
          for (Crossing b : orbits.get(early)) {
            if (Math.abs(a.time() + shift - b.time()) < 1e-2 * (period > 0 ? period : longer.time())
                && a.rising() == b.rising()
                && sketch.distance(a.place(), b.place()) < sketch.gap()) {
              link(a, b);
            }
          }
        }
        return;
      }
    }
  }

  private boolean continues(Member longer, Member later, double shift, boolean same) {
    double[] start = sketch.of(later.start(), 0);
    double miss = sketch.distance(start, sketch.of(longer.at(shift), 0));
    return same
        ? miss + sketch.distance(sketch.of(later.end(), 0), sketch.of(longer.end(), 0))
            < sketch.tolerance()
        : miss < 0.05 * sketch.distance(start, sketch.of(longer.start(), 0));
  }

  private void link(Crossing a, Crossing b) {
    if (neighbours(a).size() < 2 && neighbours(b).size() < 2) {
      neighbours(a).add(b);
      neighbours(b).add(a);
    }
  }

  private List<Crossing> neighbours(Crossing crossing) {
    return links.computeIfAbsent(crossing, key -> new ArrayList<>(2));
  }
}
