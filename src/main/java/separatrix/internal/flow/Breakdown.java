package separatrix.internal.flow;

/** Says why an integration could not go on. */
public final class Breakdown extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The ways in which an integration ends early. */
  public enum Kind {
    NOT_A_NUMBER,
    ESCAPED,
    STALLED,
    INTERRUPTED
  }

  private final Kind kind;

  public Breakdown(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** Ends the work in hand if this thread was interrupted, and clears the thread's flag. */
  public static void ifInterrupted() {
    if (Thread.interrupted()) {
      throw new Breakdown(Kind.INTERRUPTED, "interrupted");
    }
  }
}
