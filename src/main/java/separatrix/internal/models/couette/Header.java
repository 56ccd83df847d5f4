package separatrix.internal.models.couette;

import java.util.Locale;

/** What a field's file says of its grid, its periods and its walls. */
record Header(int nx, int ny, int nz, Box box, double lower, double upper) {
  static final int MOST_IN_A_DIRECTION = 1024;
  static final int MOST_POINTS = 10_000_000;

  /** Lengths that were typed to six digits still match. */
  private static final double CLOSE = 1e-5;

  /** Refuses the field, before any of it is read, if it is too large or of another box. */
  void check(Box wanted) {
    if (Math.min(nx, nz) < 1 || ny < 2) {
      throw new Refusal("is damaged: its grid is %s × %s × %s".formatted(nx, ny, nz));
    }
    if (Math.max(ny, Math.max(nx, nz)) > MOST_IN_A_DIRECTION || nx * ny * nz > MOST_POINTS) {
      throw new Refusal(
          "has %s × %s × %s points, and the limits are %s in a direction and %s in all; reduce it with Channelflow's changegrid"
              .formatted(nx, ny, nz, MOST_IN_A_DIRECTION, MOST_POINTS));
    }
    if (!close(lower, -1) || !close(upper, 1)) {
      throw new Refusal(
          "is of another box, with walls at y = %s and %s; rescale it to walls at ±1"
              .formatted(lower, upper));
    }
    if (!close(box.lx(), wanted.lx()) || !close(box.lz(), wanted.lz())) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "is of another box than this flow's Lx = %.7g, Lz = %.7g; to read it, use with(\"Lx\", %s).with(\"Lz\", %s)",
              wanted.lx(),
              wanted.lz(),
              box.lx(),
              box.lz()));
    }
  }

  private static boolean close(double value, double wanted) {
    return Math.abs(value - wanted) <= CLOSE * Math.abs(wanted);
  }
}
