package separatrix.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import separatrix.benchmark.Referee.Errors;
import separatrix.manifold.Manifold;
import separatrix.manifold.Orbit;

/**
 * One problem for AUTO and for us. A traced run of AUTO sets the accuracy and the gaps, and we get
 * the cheapest options that do no worse.
 */
final class Duel implements AutoCloseable {
  /** One Jacobian a step is AUTO's fastest, by a factor of about 2 over the 3 of its manual. */
  private static final int FASTEST_NWTN = 1;

  private static final int MANUAL_NWTN = 3;
  private static final int PIECES = 20;

  /** The options found must also serve the same equations typed, which round differently. */
  private static final double MARGIN = 1.1;

  private final Report report;
  private final Problem problem;
  private final Referee referee;
  private final int judged;
  private final boolean perOrbit;
  private final Scratch scratch = Scratch.create();
  private @Nullable Peer peer;

  /** Our side, on one thread. */
  interface Ours {
    Manifold run(Options options);
  }

  record Options(double gap, double tolerance) {}

  private record Peer(Auto auto, Spread gaps, Errors errors) {}

  /** Judges up to {@code judged} orbits of each family; times are for a family or for an orbit. */
  Duel(Report report, Problem problem, int judged, boolean perOrbit) throws IOException {
    this.report = report;
    this.problem = problem;
    this.judged = judged;
    this.perOrbit = perOrbit;
    referee = new Referee(problem);
  }

  /** Enters AUTO, if it is installed, from the orbit at s; and has its rim checked. */
  void enterAuto(String model, double s, Auto.Settings settings, BiConsumer<String, Rim> check)
      throws IOException, InterruptedException {
    if (!Auto.installed(report)) {
      return;
    }
    Nodes first = referee.orbit(s, 0.05, 4 * settings.ntst() * settings.ncol());
    Auto auto = Auto.build(scratch, problem, model, first, settings);
    List<Nodes> orbits = auto.run(FASTEST_NWTN, true).orbits();
    Rim rim = new Rim(orbits.stream().map(Nodes::end).toList());
    Errors errors = referee.errors(orbits, judged, orbit -> orbit);
    report.note(
        "AUTO, mesh %d × %d: %d orbits, ends %s apart",
        settings.ntst(), settings.ncol(), orbits.size(), rim.gaps());
    report.checkAtMost("AUTO, error of the ends", errors.end(), 1e-4);
    report.checkAtMost("AUTO, error anywhere", errors.anywhere(), 1e-3);
    check.accept("AUTO", rim);
    peer = new Peer(auto, rim.gaps(), errors);
  }

  /** Returns the widest gap and loosest tolerance that match AUTO; without AUTO, the guess. */
  Options match(Ours ours, Options guess) {
    if (peer == null) {
      return guess;
    }
    Options options = guess;
    for (int attempt = 0; attempt < 48; attempt++) {
      Manifold family = ours.run(options);
      Spread gaps = rim(family).gaps();
      double excess = Math.max(gaps.median() / peer.gaps.median(), gaps.max() / peer.gaps.max());
      boolean spaced = excess <= 1 && (excess > 0.97 || attempt >= 3);
      if (!spaced) {
        options = new Options(options.gap * 0.99 / excess, options.tolerance);
      } else if (errors(family).times(MARGIN).within(peer.errors)) {
        break;
      } else {
        options = new Options(options.gap, options.tolerance / Math.pow(10, 1.0 / 8));
      }
    }
    return options;
  }

  /** Runs our side once, checks it against AUTO's accuracy and gaps, and returns the result. */
  Manifold checked(String name, Ours ours, Options options) {
    Manifold family = ours.run(options);
    Spread gaps = rim(family).gaps();
    Errors errors = errors(family);
    report.note(
        "%s, gap(%.3g).tolerance(%.1e): %d orbits, ends %s apart",
        name, options.gap, options.tolerance, family.orbits().size(), gaps);
    report.check(
        name + ": " + (family.complete() ? "complete" : family.stopReason()), family.complete());
    Errors allowed = peer == null ? new Errors(1e-4, 1e-3) : peer.errors;
    report.checkAtMost(name + ", error of the ends", errors.end(), allowed.end());
    report.checkAtMost(name + ", error anywhere", errors.anywhere(), allowed.anywhere());
    if (peer != null) {
      report.checkAtMost(name + ", median gap", gaps.median(), peer.gaps.median());
      report.checkAtMost(name + ", largest gap", gaps.max(), peer.gaps.max());
    }
    return family;
  }

  Contender contender(String name, Ours ours, Options options) {
    return Contender.of(
        name,
        () -> {
          int orbits = ours.run(options).orbits().size();
          return perOrbit ? orbits : 1;
        });
  }

  /** Races AUTO at its fastest and as its manual advises; the target is for the former. */
  void race(int rounds, Target target, List<Contender> ours) throws Exception {
    List<Contender> all = new ArrayList<>(ours);
    all.addAll(auto());
    if (peer != null) {
      all.add(auto(peer, "AUTO with NWTN=3", MANUAL_NWTN));
    }
    List<Laps> laps = report.race(rounds, all.toArray(Contender[]::new));
    if (peer != null) {
      for (Laps side : laps.subList(0, ours.size())) {
        report.ratio(laps.get(ours.size()), side, target);
      }
      report.ratio(laps.get(ours.size() + 1), laps.get(0), Target.NONE);
    }
  }

  /** Returns AUTO at its fastest, or nothing if it is missing. */
  List<Contender> auto() {
    return peer == null ? List.of() : List.of(auto(peer, "AUTO", FASTEST_NWTN));
  }

  private Contender auto(Peer entered, String name, int nwtn) {
    return new Contender(
        name,
        () -> {
          Auto.Run run = entered.auto.run(nwtn, false);
          return run.timing().per(perOrbit ? run.steps() : 1);
        });
  }

  static Rim rim(Manifold family) {
    return new Rim(family.orbits().stream().map(Orbit::end).toList());
  }

  private Errors errors(Manifold family) {
    return referee.errors(family.orbits(), judged, orbit -> Nodes.of(orbit, PIECES));
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
