package separatrix;

/** The entry points of the language: {@code import static separatrix.Dsl.*}. */
public final class Dsl {
  private Dsl() {}

  // Flows

  // Models

  // Equilibria, periodic orbits and branches

  // Manifolds and their left conditions

  // Right conditions and options

  // Files and clusters
}
