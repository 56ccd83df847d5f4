package separatrix.benchmark;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Runs a case's races, and prints their figures and the checks of its answers as they come. */
final class Report {
  private final PrintStream out;
  private boolean wrong;

  Report(PrintStream out) {
    this.out = out;
  }

  /** Starts a piece of work: say what it is, and what a timing is for. */
  void heading(String title) {
    out.println("\n" + title);
  }

  @FormatMethod
  void note(String format, Object... arguments) {
    out.println("  " + String.format(Locale.ROOT, format, arguments));
  }

  /** Says that a peer is not installed, and how to get it. The case should still time our side. */
  void missing(String peer, String remedy) {
    note("MISSING PEER: %s was not found, so there is no ratio. %s", peer, remedy);
  }

  /** Checks an answer against its reference, to a relative tolerance. */
  void check(String what, double value, double reference, double tolerance) {
    double error = Math.abs(value / reference - 1);
    note(
        "%s %s: %.10g, reference %.10g, off by %.1e of %.0e allowed",
        mark(error <= tolerance), what, value, reference, error, tolerance);
  }

  /** Checks that an error or a gap is no larger than its bound. */
  void checkAtMost(String what, double value, double bound) {
    note("%s %s: %.3g, at most %.3g", mark(value <= bound), what, value, bound);
  }

  void check(String what, boolean holds) {
    note("%s %s", mark(holds), what);
  }

  /**
   * Runs the contenders in turn, round after round, prints their timings and returns them in the
   * same order.
   */
  List<Laps> race(int rounds, Contender... contenders) throws Exception {
    List<Laps> all =
        Arrays.stream(contenders).map(c -> new Laps(c.name(), new ArrayList<>())).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < contenders.length; i++) {
        all.get(i).rounds().add(contenders[i].round().call());
      }
    }
    for (Laps laps : all) {
      String cpu = Double.isNaN(laps.cpu().median()) ? "" : ", CPU " + laps.cpu().seconds();
      note("time  %s: %s%s", laps.name(), laps.wall().seconds(), cpu);
    }
    return all;
  }

  /** Prints one contender's time over another's: our speed-up, if the peer comes first. */
  void ratio(Laps above, Laps below, Target target) {
    Laps ratio = above.over(below);
    String cpu = Double.isNaN(ratio.cpu().median()) ? "" : ", by CPU " + ratio.cpu();
    note(
        "ratio %s: %s%s%s", ratio.name(), ratio.wall(), cpu, target.verdict(ratio.wall().median()));
  }

  /** Prints any other figure that has a target. */
  void figure(String what, double value, Target target) {
    note("value %s: %.3g%s", what, value, target.verdict(value));
  }

  /** Returns whether a check failed, which voids the timings. A missed target does not. */
  boolean wrong() {
    return wrong;
  }

  private String mark(boolean right) {
    wrong |= !right;
    return right ? "ok   " : "WRONG";
  }
}
