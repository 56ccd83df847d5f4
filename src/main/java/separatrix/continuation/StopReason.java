package separatrix.continuation;

/**
 * Why a continuation stopped.
 *
 * @param kind the reason, for a program
 * @param message the reason and what to try, for a person
 */
public record StopReason(Kind kind, String message) {
  /** The reasons. Later releases may add more. */
  public enum Kind {
    /** It did all that was asked. */
    DONE,
    /** The family came back to its first member, so all of it was found. */
    CLOSED,
    /** The user interrupted it. */
    INTERRUPTED,
    /** The equations gave NaN. */
    NOT_A_NUMBER,
    /** An orbit escaped to infinity. */
    ESCAPED,
    /** Newton's method or the integrator failed even on the smallest step. */
    STEP_TOO_SMALL,
    /** The family ends: a leg shrank to nothing, or the left curve ran out. */
    FAMILY_ENDED,
    /** The goal came no nearer, however long it went on. */
    ENDLESS,
    /** The cluster had no worker left. */
    NO_WORKERS,
    /** The checkpoint could not be written. */
    CHECKPOINT_FAILED
  }

  @Override
  public String toString() {
    return message;
  }
}
