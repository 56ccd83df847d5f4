package separatrix.internal.flow;

/** A quantity whose time integral is carried beside the state. */
public sealed interface Integrand {
  /** The Euclidean length of the vector field, whose integral is arclength. */
  record Speed() implements Integrand {}

  /** An observable. */
  record Of(Scalar scalar) implements Integrand {}
}
