package separatrix.internal.models.couette;

/** A sine or cosine of kx αx times one of kz γz, scaled to a mean square of 1. */
record Wave(int kx, boolean sineX, int kz, boolean sineZ) {
  /** Returns the wave that the shift and reflection keep, or that they negate. */
  static Wave of(int kx, boolean sineX, int kz, boolean negated) {
    return new Wave(kx, sineX, kz, (kx % 2 == 1) != negated);
  }

  /** Returns one factor of a wave at an angle. */
  static double factor(int k, boolean sine, double angle) {
    if (k == 0) {
      return sine ? 0 : 1;
    }
    return Math.sqrt(2) * (sine ? Math.sin(k * angle) : Math.cos(k * angle));
  }

  boolean vanishes() {
    return (kx == 0 && sineX) || (kz == 0 && sineZ);
  }

  /** Returns the parity in y that the rotation symmetry asks of u or v in this wave. */
  int parity() {
    return (kx + kz + (sineX ? 0 : 1)) % 2;
  }
}
