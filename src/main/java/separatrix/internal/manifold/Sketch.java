package separatrix.internal.manifold;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import separatrix.internal.flow.Load;
import separatrix.internal.flow.Parallel;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Stepper;

/**
 * A few numbers for each state, in which distances are about those of the full state and the
 * manifold's size is 1. A small state is only scaled; a large one is summed into buckets with
 * random signs. Nearness is judged here, since a projection on observables can bring far points
 * together.
 */
final class Sketch {
  /** How accurately orbits are retraced for a picture. */
  static final Load ROUGH = new Load(0, null, 1e-9);

  private static final int MOST = 18;

  private final int width;
  private final int[] buckets;
  private final double[] weights;
  private final double gap;

  Sketch(Sheet sheet, int threads) {
    double[] scales = sheet.flow().description().scales();
    int n = scales.length;
    width = Math.min(n, MOST);
    buckets = new int[n];
    weights = new double[n];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < n; i++) {
      buckets[i] = i < MOST ? i : random.nextInt(MOST);
      weights[i] = (random.nextBoolean() ? 1 : -1) / scales[i];
    }
    // Joints may all lie at one phase of a periodic orbit, so two orbits are followed in full.
    List<Member> orbits = sheet.orbits();
    double[][] box = emptyBox();
    int pilots = Math.min(2, orbits.size());
    for (double[][] part :
        Parallel.map(pilots, threads, i -> box(orbits.get(i * orbits.size() / 2).path()))) {
      grow(box, part[0]);
      grow(box, part[1]);
    }
    for (Member orbit : orbits) {
      for (double[] joint : orbit.path().joints()) {
        grow(box, of(joint, 0));
      }
    }
    double diagonal = distance(box[0], box[1]);
    double size = diagonal > 0 && diagonal < Double.POSITIVE_INFINITY ? diagonal : 1;
    Arrays.setAll(weights, i -> weights[i] / size);
    gap = sheet.gap() / Arrays.stream(scales).max().orElseThrow() / size;
  }

  int width() {
    return width;
  }

  /** Returns the most that neighbouring orbits are apart. */
  double gap() {
    return gap;
  }

  /** Returns how far a chord may stray from its orbit. */
  double tolerance() {
    return Math.max(2e-6, Math.min(1e-4, gap / 30));
  }

  /** Returns the sketch of a state, followed by room for so many more numbers. */
  double[] of(double[] x, int room) {
    double[] point = new double[width + room];
    for (int i = 0; i < weights.length; i++) {
      point[buckets[i]] += weights[i] * x[i];
    }
    return point;
  }

  double distance(double[] a, double[] b) {
    return distance(a, b, b, 0);
  }

  /** Returns the distance from p to the point at a share of the way from a to b. */
  double distance(double[] p, double[] a, double[] b, double share) {
    double sum = 0;
    for (int i = 0; i < width; i++) {
      double d = p[i] - a[i] - share * (b[i] - a[i]);
      sum += d * d;
    }
    return Math.sqrt(sum);
  }

  /** Returns the share of the way from a to b, from 0 to 1, that is nearest to p. */
  double foot(double[] p, double[] a, double[] b) {
    double along = 0;
    double square = 0;
    for (int i = 0; i < width; i++) {
      along += (p[i] - a[i]) * (b[i] - a[i]);
      square += (b[i] - a[i]) * (b[i] - a[i]);
    }
    return along <= 0 ? 0 : along >= square ? 1 : along / square;
  }

  /** Returns the distance from p to the chord from a to b. */
  double stray(double[] p, double[] a, double[] b) {
    return distance(p, a, b, foot(p, a, b));
  }

  private double[][] box(Pieces path) {
    double[][] box = emptyBox();
    Stepper stepper = path.flow().stepper(ROUGH);
    for (int segment = 0; segment < path.durations().length; segment++) {
      stepper.start(path.durations()[segment], path.joints()[segment]);
      do {
        grow(box, of(stepper.values(), 0));
      } while (stepper.step());
    }
    return box;
  }

  private double[][] emptyBox() {
    double[][] box = new double[2][width];
    Arrays.fill(box[0], Double.POSITIVE_INFINITY);
    Arrays.fill(box[1], Double.NEGATIVE_INFINITY);
    return box;
  }

  private void grow(double[][] box, double[] point) {
    for (int i = 0; i < width; i++) {
      box[0][i] = Math.min(box[0][i], point[i]);
      box[1][i] = Math.max(box[1][i], point[i]);
    }
  }
}
