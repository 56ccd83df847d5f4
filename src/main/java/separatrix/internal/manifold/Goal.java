package separatrix.internal.manifold;

import java.time.Duration;

/** How far a run is to go. */
sealed interface Goal {
  /** A number of steps. */
  record Steps(int count) implements Goal {
    public Steps {
      if (count < 0) {
        throw new IllegalArgumentException(
            "continueFor(" + count + "): give a number of steps; backward() goes the other way");
      }
    }
  }

  /** A time on the clock. */
  record While(Duration duration) implements Goal {
    public While {
      if (duration.isNegative()) {
        throw new IllegalArgumentException("continueFor(" + duration + "): give a positive time");
      }
    }

    double seconds() {
      return duration.getSeconds() + duration.getNano() / 1e9;
    }
  }

  /** A number of turns. */
  record Round(double turns) implements Goal {}
}
