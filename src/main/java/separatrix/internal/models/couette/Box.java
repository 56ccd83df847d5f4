package separatrix.internal.models.couette;

/** The periods in x and z. */
record Box(double lx, double lz) {
  /** The paper's box, about the smallest that sustains turbulence. */
  static final Box MINIMAL = new Box(1.755 * Math.PI, 1.2 * Math.PI);
}
