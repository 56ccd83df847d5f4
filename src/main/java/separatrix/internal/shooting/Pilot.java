package separatrix.internal.shooting;

/** Integrates segments somewhere, perhaps on another machine. */
@FunctionalInterface
public interface Pilot {
  /** Follows the pace, or chooses at most {@code mostSteps} time steps if that is empty. */
  Flight fly(int leg, Launch launch, double[] pace, long mostSteps);
}
