package separatrix.internal.manifold;

/**
 * Where each point of one polygon lies beside a neighbouring one. Their clocks are unrelated, so
 * only nearness counts, and only forward, so that a spiral's next winding is not taken for this
 * one.
 *
 * @param places for each point, a corner's index on the other polygon plus a share of the next side
 * @param distances for each point, how far off that place is; for an end, how far the other's end
 *     is
 */
record Alignment(double[] places, double[] distances) {
  static Alignment of(Sketch sketch, double[][] points, double[][] other) {
    double[] places = new double[points.length];
    double[] distances = new double[points.length];
    int sides = other.length - 1;
    int side = 0;
    for (int j = 0; j < points.length; j++) {
      double[] p = points[j];
      double least = sketch.stray(p, other[side], other[side + 1]);
      double looked = 0;
      for (int ahead = side + 1; ahead < sides && looked <= 3 * least; ahead++) {
        double distance = sketch.stray(p, other[ahead], other[ahead + 1]);
        // Past a rise in distance, only a much nearer side is believed.
        if (distance <= (ahead == side + 1 ? least : least / 2)) {
          side = ahead;
          least = distance;
          looked = 0;
        } else {
          looked += sketch.distance(other[ahead], other[ahead + 1]);
        }
      }
      places[j] =
          Math.max(j == 0 ? 0 : places[j - 1], side + sketch.foot(p, other[side], other[side + 1]));
      distances[j] = least;
    }
    int last = points.length - 1;
    places[0] = 0;
    distances[0] = sketch.distance(points[0], other[0]);
    distances[last] = sketch.distance(points[last], other[sides]);
    return new Alignment(places, distances);
  }
}
