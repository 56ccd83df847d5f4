package separatrix.internal.flow;

import java.util.Locale;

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

  /** Returns the usual account of a run that ended so, at that time. */
  public static Breakdown at(double time, Kind kind) {
    String when = String.format(Locale.ROOT, ", %.6g time units after a start", time);
    return new Breakdown(
        kind,
        switch (kind) {
          case ESCAPED ->
              "an orbit escaped to infinity" + when + "; end it sooner, by arclength or a surface";
          case NOT_A_NUMBER ->
              "the equations gave NaN"
                  + when
                  + "; check the domain of sqrt, log and powers, or end the orbits sooner";
          case STALLED ->
              "the time step shrank to nothing" + when + "; the equations are singular there";
          case INTERRUPTED -> "interrupted" + when;
        });
  }

  /** Returns the account of work that was interrupted at no particular time. */
  public static Breakdown interruption() {
    return new Breakdown(Kind.INTERRUPTED, "interrupted");
  }

  public Kind kind() {
    return kind;
  }

  /** Ends the work in hand if this thread was interrupted, and clears the thread's flag. */
  public static void ifInterrupted() {
    if (Thread.interrupted()) {
      throw interruption();
    }
  }
}
