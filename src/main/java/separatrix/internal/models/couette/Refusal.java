package separatrix.internal.models.couette;

/** Why a field's file cannot be used, as words that follow its name. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String predicate) {
    super(predicate);
  }
}
