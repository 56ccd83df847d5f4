package separatrix.internal.models.couette;

/** The periods in x and z. */
record Box(double lx, double lz) {
  /** The minimal box of Hamilton, Kim and Waleffe, J. Fluid Mech. 287 (1995). */
  static final Box MINIMAL = new Box(1.755 * Math.PI, 1.2 * Math.PI);
}
