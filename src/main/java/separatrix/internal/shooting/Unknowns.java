package separatrix.internal.shooting;

import java.io.Serializable;
import java.util.Arrays;
import separatrix.internal.linear.Vectors;

/**
 * The paper's z, or a change in it. Its arrays are shared, and never written to.
 *
 * @param parameter the left curve's own parameter, which for a periodic orbit is ln |ε|
 * @param joints each segment's start, then the orbit's end
 * @param times each segment's duration
 */
public record Unknowns(double parameter, double[][] joints, double[] times)
    implements Serializable {
  public double[] end() {
    return joints[times.length];
  }

  public double time() {
    double sum = 0;
    for (double time : times) {
      sum += time;
    }
    return sum;
  }

  public Unknowns withParameter(double s) {
    return new Unknowns(s, joints, times);
  }

  public Unknowns withEnd(double[] end) {
    double[][] others = joints.clone();
    others[times.length] = end;
    return new Unknowns(parameter, others, times);
  }

  /** Returns this + a · change. */
  public Unknowns plus(double a, Unknowns change) {
    double[][] sum = new double[joints.length][];
    for (int j = 0; j < sum.length; j++) {
      sum[j] = Vectors.plus(joints[j], a, change.joints[j]);
    }
    return new Unknowns(
        parameter + a * change.parameter, sum, Vectors.plus(times, a, change.times));
  }

  public Unknowns times(double a) {
    double[][] product = new double[joints.length][];
    Arrays.setAll(product, j -> Vectors.times(a, joints[j]));
    return new Unknowns(a * parameter, product, Vectors.times(a, times));
  }
}
