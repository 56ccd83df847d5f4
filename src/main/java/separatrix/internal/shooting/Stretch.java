package separatrix.internal.shooting;

/**
 * What became of a tangent along a segment. Its width is the length of its part normal to the flow.
 *
 * @param image the tangent at the end
 * @param integral the derivative of the leg's integrand's integral along it
 * @param squares the squared width at the start and after each time step
 * @param growth the largest factor by which the width grows from one time to a later one
 * @param sensitivity how far a move of the start can move the segment, its end included, as a
 *     factor
 * @param leeway the share of the usual error that the image may have. Where it lies along the flow,
 *     its error would swamp its width, which alone goes on to the next segment
 */
public record Stretch(
    double[] image,
    double integral,
    double[] squares,
    double narrowest,
    double widest,
    double growth,
    double sensitivity,
    double leeway,
    Lead lead) {
  /** The share of an image's length under which its width calls for more care. */
  private static final double SLIM = 0.03;

  static final Stretch NONE =
      of(new double[0], new Metric(new double[0]), 0, new double[] {1}, new Lead(0, 0));

  static Stretch of(double[] image, Metric metric, double integral, double[] squares, Lead lead) {
    double least = squares[0];
    double most = squares[0];
    double growth = 1;
    for (double square : squares) {
      least = square < least ? square : least;
      most = square > most ? square : most;
      if (square > growth * least) {
        growth = square / least;
      }
    }
    double length = metric.dot(image, image);
    return new Stretch(
        image,
        integral,
        squares,
        Math.sqrt(least),
        Math.sqrt(most),
        Math.sqrt(growth),
        Math.sqrt(Math.max(most, length) / squares[0]),
        Math.min(1, Math.sqrt(squares[squares.length - 1] / length) / SLIM),
        lead);
  }

  Stretch endingIn(double[] otherImage, double otherIntegral) {
    return new Stretch(
        otherImage, otherIntegral, squares, narrowest, widest, growth, sensitivity, leeway, lead);
  }

  /** Returns the largest width as a multiple of the first. */
  private double amplification() {
    return widest / Math.sqrt(squares[0]);
  }

  /** Returns the growth over this segment and the next as one. */
  double growthWith(Stretch next) {
    double across = Math.sqrt(squares[squares.length - 1]) / narrowest * next.amplification();
    return Math.max(across, Math.max(growth, next.growth));
  }
}
