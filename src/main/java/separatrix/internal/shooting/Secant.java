package separatrix.internal.shooting;

import org.jspecify.annotations.Nullable;
import separatrix.internal.linear.Vectors;

/**
 * Brings a segment's tangent up to date without integrating it. Two flights that start on the
 * family differ by the mean of their tangents, to second order, so the one gives the other.
 */
final class Secant {
  /** The relative error that a tangent may have. More would upset the predictor. */
  static final double ACCURACY = 1e-4;

  /** The relative change in a tangent whose square is still within that. */
  static final double CHANGE = 1e-2;

  private final Metric metric;
  private final Flight linear;

  /** The new tangent's length, as the old one sees it. */
  private final double cosine;

  /** The multiple of the sum of both unit tangents by which the start has moved. */
  private final double move;

  private Secant(Metric metric, Flight linear, double cosine, double move) {
    this.metric = metric;
    this.linear = linear;
    this.cosine = cosine;
    this.move = move;
  }

  /** Returns the secant from a flight to the start x with the direction q, if both lie in line. */
  static @Nullable Secant of(Metric metric, Flight linear, double[] x, double[] q) {
    double[] old = linear.launch().tangent();
    double along = metric.dot(q, old);
    double length = Math.copySign(metric.norm(q), along);
    double[] sum = Vectors.plus(old, 1 / length, q);
    double[] chord = Vectors.plus(x, -1, linear.start());
    double move = metric.dot(chord, sum) / metric.dot(sum, sum);
    double width = linear.stretch().squares()[0];
    double aside = ACCURACY * move;
    return metric.squaredDistance(old, 1 / length, q) < CHANGE * CHANGE * width
            && metric.squaredDistance(chord, move, sum) < aside * aside * width
        ? new Secant(metric, linear, along / length, move)
        : null;
  }

  /** Returns the stretch of the flight from there, unless the tangent has changed too much. */
  @Nullable Stretch to(Flight current) {
    Stretch old = linear.stretch();
    double late = (current.time() - linear.time()) / 2;
    double[] image = Vectors.plus(current.end(), -1, linear.end());
    Vectors.add(image, -late, linear.velocity());
    Vectors.add(image, -late, current.velocity());
    Vectors.add(image, -move, old.image());
    Vectors.scale(image, 1 / (move * cosine));
    double gain = current.integral() - linear.integral() - late * (linear.rate() + current.rate());
    double most = CHANGE * CHANGE * old.leeway() * metric.dot(old.image(), old.image());
    return metric.squaredDistance(image, 1, old.image()) < most
        ? old.endingIn(image, (gain / move - old.integral()) / cosine)
        : null;
  }
}
