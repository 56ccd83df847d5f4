package separatrix.internal.shooting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How the family's tangent grows along a run of segments.
 *
 * @param times rising from 0 to the run's duration
 * @param logs the logarithm of the tangent's width at each
 */
record Profile(double[] times, double[] logs) {
  private static final int SAMPLES_A_SEGMENT = 64;

  /** A little growth is added with time, so that an orbit with none is cut into equal times. */
  private static final double TILT = 0.2;

  static Profile of(List<Segment> segments) {
    double total = segments.stream().mapToDouble(segment -> segment.current().time()).sum();
    double[] times = new double[1 + segments.size() * SAMPLES_A_SEGMENT];
    double[] logs = new double[times.length];
    int at = 0;
    for (Segment segment : segments) {
      double[] pace = segment.linear().pace();
      double[] squares = segment.stretch().squares();
      double began = times[at];
      double base = logs[at] - 0.5 * Math.log(squares[0]);
      for (int i = 1; i <= SAMPLES_A_SEGMENT; i++) {
        double place = (double) i * pace.length / SAMPLES_A_SEGMENT;
        int step = (int) Math.ceil(place);
        double back = step - place;
        double t = (1 - back) * pace[step - 1] + (step > 1 ? back * pace[step - 2] : 0);
        double log = (1 - back) * Math.log(squares[step]) + back * Math.log(squares[step - 1]);
        at++;
        times[at] = began + t * segment.current().time();
        logs[at] = base + 0.5 * log + TILT * (times[at] - began) / total;
      }
    }
    return new Profile(times, logs);
  }

  /** Returns the fewest times at which to cut so that no piece grows by more than e^limit. */
  List<Double> cuts(double limit) {
    List<Double> cuts = new ArrayList<>();
    double least = logs[0];
    for (int i = 1; i < logs.length; i++) {
      while (logs[i] - least > limit) {
        least += limit;
        double share = (least - logs[i - 1]) / (logs[i] - logs[i - 1]);
        cuts.add(times[i - 1] + share * (times[i] - times[i - 1]));
      }
      least = Math.min(least, logs[i]);
    }
    return cuts;
  }

  /** Returns the least limit under which the profiles need no more than this many cuts in all. */
  static double evenLimit(List<Profile> profiles, int cuts) {
    double low = 0.01;
    double high = 1000;
    while (high > 1.002 * low) {
      double middle = Math.sqrt(low * high);
      if (profiles.stream().mapToInt(profile -> profile.cuts(middle).size()).sum() > cuts) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns exactly this many cuts in all, which even out the growth. */
  static List<List<Double>> even(List<Profile> profiles, int count) {
    double limit = evenLimit(profiles, count);
    List<List<Double>> cuts = profiles.stream().map(profile -> profile.cuts(limit)).toList();
    for (int made = cuts.stream().mapToInt(List::size).sum(); made < count; made++) {
      halveLongest(profiles, cuts);
    }
    return cuts;
  }

  private static void halveLongest(List<Profile> profiles, List<List<Double>> cuts) {
    record Piece(List<Double> cuts, int index, double from, double to) {}
    List<Piece> pieces = new ArrayList<>();
    for (int p = 0; p < profiles.size(); p++) {
      List<Double> own = cuts.get(p);
      double[] times = profiles.get(p).times;
      for (int i = 0; i <= own.size(); i++) {
        double to = i < own.size() ? own.get(i) : times[times.length - 1];
        pieces.add(new Piece(own, i, i > 0 ? own.get(i - 1) : 0, to));
      }
    }
    Piece longest =
        pieces.stream().max(Comparator.comparingDouble(p -> p.to() - p.from())).orElseThrow();
    longest.cuts().add(longest.index(), (longest.from() + longest.to()) / 2);
  }
}
