package separatrix.internal.models.couette;

/**
 * A resolution: the wavenumbers up to kx and kz whose sum is at most {@code sum}, and the
 * polynomials of degree below ny.
 */
record Modes(int kx, int ny, int kz, int sum) {
  private static final int MOST_WAVENUMBER = 127;
  private static final int MOST_POLYNOMIALS = 129;
  private static final int MOST_UNKNOWNS = 500_000;

  Modes {
    if (Math.min(kx, kz) < 2 || Math.max(kx, kz) > MOST_WAVENUMBER) {
      throw new IllegalArgumentException(
          "the largest wavenumbers would be %s in x and %s in z; give modes from 2 to %s, or a grid from 6 to %s points"
              .formatted(kx, kz, MOST_WAVENUMBER, 2 * MOST_WAVENUMBER + 2));
    }
    if (ny < 9 || ny > MOST_POLYNOMIALS) {
      throw new IllegalArgumentException(
          "ny = %s; give from 9 to %s points in y".formatted(ny, MOST_POLYNOMIALS));
    }
    long unknowns = 0;
    for (int k = 0; k <= kx; k++) {
      unknowns += 2L * ny * (Math.min(kz, sum - k) + 1);
    }
    if (unknowns > MOST_UNKNOWNS) {
      throw new IllegalArgumentException(
          "that resolution has about %s unknowns, and the limit is %s; give fewer modes"
              .formatted(unknowns, MOST_UNKNOWNS));
    }
  }

  /** Returns the paper's modes for a grid: a rectangle with its corner cut off. */
  static Modes ofGrid(int nx, int ny, int nz) {
    return new Modes(nx / 2 - 1, ny, nz / 2 - 1, 2 * Math.max(nx, nz) / 3 - 1);
  }

  static Modes rectangle(int kx, int ny, int kz) {
    return new Modes(kx, ny, kz, kx + kz);
  }

  /** Returns the largest spanwise wavenumber that goes with a streamwise one. */
  int kzAt(int k) {
    return Math.min(kz, sum - k);
  }

  @Override
  public String toString() {
    String corner = sum < kx + kz ? ", kx + kz ≤ " + sum : "";
    return "kx ≤ " + kx + ", kz ≤ " + kz + corner + ", " + ny + " polynomials in y";
  }
}
