package separatrix.internal.models;

import static separatrix.Dsl.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import separatrix.flow.Flow;
import separatrix.invariant.PeriodicOrbit;
import separatrix.manifold.Chain;
import separatrix.manifold.Orbit;
import separatrix.models.NetworkFlow;

/**
 * Oscillators on a ring, each with two more edges to nodes drawn at random. In step they follow r′
 * = (r − 1)/10 and θ′ = 1, so the orbit r = 1 and its strongest manifold are known.
 */
public final class RandomNetwork {
  public static final int INTERVALS = 3;
  public static final double MULTIPLIER = Math.exp(0.2 * Math.PI);

  private static final double TIME = 3;
  private static final Flow NODE =
      ode(
          """
          r = sqrt(x^2 + y^2)
          x' = 0.1*(1 - 1/r)*x - y
          y' = 0.1*(1 - 1/r)*y + x
          z' = (r - 1)^2 - z
          init x=1""");

  private RandomNetwork() {}

  /** Finds the synchronous orbit from a guess that is not synchronous. */
  public static PeriodicOrbit orbit(int nodes) {
    SplittableRandom random = new SplittableRandom(1);
    int[][] edges = new int[3 * nodes][];
    Arrays.setAll(
        edges, e -> new int[] {e % nodes, e < nodes ? (e + 1) % nodes : random.nextInt(nodes)});
    NetworkFlow flow = network(NODE, edges).with("coupling", 0.5);
    double[] guess = flow.synchronous(1, 0, 0);
    Arrays.setAll(guess, i -> guess[i] + random.nextDouble(-1e-3, 1e-3));
    return periodicOrbit(flow).near(guess).period(6.28).find();
  }

  /** Starts each node 0.01 from the orbit, whatever their number. */
  public static Chain.Ready chain(PeriodicOrbit orbit) {
    double epsilon = 0.01 * Math.sqrt(orbit.flow().dimension() / 3.0);
    return manifold().of(orbit).strongest().left(epsilon).right(time(TIME)).shoot(INTERVALS);
  }

  /** Returns the largest error of a node's radius at an orbit's end. */
  public static double error(Orbit orbit) {
    double[] end = orbit.end();
    double radius = 1 + orbit.parameter() / Math.sqrt(end.length / 3.0) * Math.exp(TIME / 10);
    double error = 0;
    for (int i = 0; i < end.length; i += 3) {
      error = Math.max(error, Math.abs(Math.hypot(end[i], end[i + 1]) - radius));
    }
    return error;
  }
}
