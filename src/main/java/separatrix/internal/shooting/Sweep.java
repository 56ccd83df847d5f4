package separatrix.internal.shooting;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Pieces;
import separatrix.internal.linear.Vectors;

/**
 * Solves Newton's linear system in one pass along the orbit, with one tangent.
 *
 * <p>Without its last row the system has a line of solutions. At each joint the sweep holds that
 * line as the joint plus a multiple b of q. A segment's end condition ties b to the change δT of
 * the segment's time, which leaves a line again. The next joint moves at once to the point of that
 * line that needs the least correction in all, so no second tangent has to carry the residual. Back
 * substitution then gives the correction, and the family's tangent.
 */
public final class Sweep implements Shot {
  /** A segment's b and δT, as b₀ + b₁·c and δT₀ + δT₁·c in the next joint's coefficient c. */
  private record Link(double b0, double b1, double time0, double time1) {
    Link shifted(double c) {
      return new Link(b0 + c * b1, b1, time0 + c * time1, time1);
    }
  }

  /** A change in a run of segments, and in their integral. Its parameter is the first b. */
  private record Change(Unknowns moves, double integral) {}

  /**
   * A segment that ends within this share of the next joint's move is on course: the next one
   * starts right there, and leaves nothing to glue.
   */
  private static final double ON_COURSE = 0.02;

  /** The miss of the last condition, in reaches, that the last segment's time may mend alone. */
  private static final double SLIGHT = 0.1;

  private static final double[] UNUSED = {};

  private final Shooter shooter;
  private final Metric metric;
  private final Row row;
  private final int[] legs;
  private final List<Plane> planes;
  private final Segment[] segments;
  private final Link[] links;
  private final double[][] joints;
  private final double[] times;
  private final double[][] q;
  private final double[] scales;

  /** The time by which each joint that is on course misses its plane. */
  private final double[] slides;

  /** The b by which each segment starts behind its joint, where it was not worth flying again. */
  private final double[] lags;

  private final double leftSpeed;
  private final Unknowns unknowns;
  private final Unknowns tangent;
  private @Nullable Unknowns improved;

  /** The squared residual of all but the last condition, and that of the last. */
  private double inner;

  private double outer;

  /** The change of the last segment's time that would meet the last condition by itself. */
  private double overdue;

  public Sweep(Shooter shooter, Guess guess, Row row) {
    this.shooter = shooter;
    this.row = row;
    metric = shooter.problem().metric();
    legs = guess.legs();
    planes = guess.planes();
    Unknowns z = guess.unknowns();
    int k = z.times().length;
    segments = new Segment[k];
    links = new Link[k];
    joints = new double[k + 1][];
    times = new double[k];
    q = new double[k + 1][];
    scales = new double[k];
    slides = new double[k];
    lags = new double[k];

    double[] first = shooter.problem().left().point(z.parameter());
    double[] slope = shooter.problem().left().slope(z.parameter());
    leftSpeed = metric.norm(slope);
    q[0] = Vectors.times(1 / leftSpeed, slope);
    double[] x = first;
    for (int leg = 0, j = 0; leg < legs.length; leg++) {
      for (int from = j; j < from + legs[leg]; j++) {
        take(j, shooter.segment(leg, x, z.times()[j], q[j], need(), guess.known().get(j)));
        lags[j] = lag(j, x);
        if (j > 0) {
          links[j - 1] = links[j - 1].shifted(-lags[j]);
          inner += metric.squaredDistance(segments[j - 1].current().end(), 1, joints[j]);
        }
        double[] wanted = j + 1 < k ? z.joints()[j + 1] : segments[j].current().end();
        x =
            j + 1 < from + legs[leg]
                ? crossJoint(j, wanted, guess.known().get(j + 1))
                : endLeg(leg, from, j, wanted);
      }
    }
    joints[k] = segments[k - 1].current().end();
    unknowns = new Unknowns(guess.parameterOf(segments[0], first), joints, times);
    tangent = whole(0, links[k - 1].b1(), links[k - 1].time1());
  }

  /** Mends the last segment's time alone, and keeps all that comes before it. */
  private Sweep(Sweep before) {
    shooter = before.shooter;
    row = before.row;
    metric = before.metric;
    legs = before.legs;
    planes = before.planes;
    segments = before.segments.clone();
    links = before.links.clone();
    joints = before.joints.clone();
    times = before.times.clone();
    q = before.q.clone();
    scales = before.scales.clone();
    slides = before.slides;
    lags = before.lags;
    leftSpeed = before.leftSpeed;
    inner = before.inner;
    int leg = legs.length - 1;
    int j = times.length - 1;
    take(j, shooter.segment(leg, joints[j], times[j] + before.overdue, q[j], need(), segments[j]));
    joints[j + 1] = segments[j].current().end();
    endLeg(leg, j + 1 - legs[leg], j, joints[j + 1]);
    unknowns = new Unknowns(before.unknowns.parameter(), joints, times);
    tangent = whole(0, links[j].b1(), links[j].time1());
  }

  private void take(int j, Segment segment) {
    segments[j] = segment;
    joints[j] = segment.current().start();
    times[j] = segment.current().time();
    scales[j] = metric.dot(q[j], segment.linear().launch().tangent());
  }

  private double lag(int j, double[] x) {
    // Where q has all but died away, a lag along it would call for a huge change upstream.
    return metric.along(q[j], x, joints[j]) / Math.max(metric.dot(q[j], q[j]), 1e-6);
  }

  /** Ends a segment inside a leg, on its joint's plane. */
  private double[] crossJoint(int j, double[] wanted, @Nullable Segment known) {
    Flight flight = segments[j].current();
    Plane plane = planes.get(j);
    double byTime = metric.dot(plane.normal(), flight.velocity());
    if (byTime == 0) {
      return link(j, 0, 0, 1, wanted);
    }
    double byTangent = scales[j] * metric.dot(plane.normal(), segments[j].carried().image());
    double early = -plane.height(metric, flight.end()) / byTime;
    if (!isLoose()
        || known == null
        || !(metric.distance(flight.end(), wanted)
            < ON_COURSE * metric.distance(known.current().start(), wanted))) {
      return link(j, -early, byTangent / byTime, 1, wanted);
    }
    slides[j] = early;
    link(j, 0, byTangent / byTime, 1, flight.end());
    return flight.end();
  }

  private double[] endLeg(int leg, int from, int j, double[] wanted) {
    Flight flight = segments[j].current();
    double[][] states = Arrays.copyOfRange(joints, from, j + 2);
    states[j + 1 - from] = flight.end();
    Pieces path =
        new Pieces(shooter.problem().flow(), states, Arrays.copyOfRange(times, from, j + 1));
    double integral = 0;
    for (int i = from; i <= j; i++) {
      integral += segments[i].current().integral();
    }
    Ending ending = shooter.problem().endings().get(leg);
    double miss = ending.mismatch(path, integral);
    Change alongQ = change(ending.readsJoints(), from, j, 0, 1, 0);
    double byTangent = slope(ending, path, alongQ);
    double byTime = slope(ending, path, change(ending.readsJoints(), from, j, 0, 0, 1));
    double pending =
        j > from ? slope(ending, path, change(ending.readsJoints(), from, j, 1, 0, 0)) : 0;
    double steepness =
        Math.abs(byTime) / (metric.norm(flight.velocity()) + Double.MIN_NORMAL)
            + Math.abs(byTangent) / (1 + metric.norm(alongQ.moves().end()));
    double scaled = miss / Shooting.unit(steepness);
    inner += j < times.length - 1 ? scaled * scaled : 0;
    outer = scaled * scaled;
    overdue = -miss / byTime;
    return link(j, miss + pending, byTangent, byTime, wanted);
  }

  private static double slope(Ending ending, Pieces path, Change change) {
    return ending.slope(path, change.moves(), change.integral());
  }

  /** Solves miss + byTangent·b + byTime·δT = 0 for a line, and returns the next joint on it. */
  private double[] link(int j, double miss, double byTangent, double byTime, double[] wanted) {
    Flight flight = segments[j].current();
    double[] f = flight.velocity();
    double[] image = Vectors.times(scales[j], segments[j].carried().image());
    double[] next = Vectors.mix(byTime, image, -byTangent, f);
    double length = Math.sqrt(byTime * byTime + metric.dot(next, next));
    // The pivot: at a tangency the time has no hold on the condition, and b must meet it.
    boolean byB =
        Math.abs(byTangent) * metric.norm(f) > Math.abs(byTime) * (1 + metric.norm(image));
    double b = byB ? -miss / byTangent : 0;
    double late = byB ? 0 : -miss / byTime;
    if (!Double.isFinite(b + late + 1 / length + length)) {
      throw new Breakdown(
          Breakdown.Kind.NOT_A_NUMBER,
          "a right condition gave NaN, or does not change with the orbit; check its observable");
    }
    Vectors.scale(next, 1 / length);
    q[j + 1] = next;
    double[] x = Vectors.plus(flight.end(), b, image);
    Vectors.add(x, late, f);
    double b1 = byTime / length;
    double time1 = -byTangent / length;
    double c = metric.along(next, wanted, x) - (b - lags[j]) * b1;
    links[j] = new Link(b, b1, late, time1).shifted(c);
    Vectors.add(x, c, next);
    return x;
  }

  /**
   * Substitutes back from the segment {@code last}, given its b and δT.
   *
   * @param owed 1 to include what the earlier conditions call for, 0 for a direction alone
   */
  private Change change(
      boolean withJoints, int from, int last, double owed, double lastB, double lastTime) {
    double[][] moves = new double[last - from + 2][];
    double[] delays = new double[last - from + 1];
    double[] image = segments[last].carried().image();
    moves[last - from + 1] =
        Vectors.mix(lastB * scales[last], image, lastTime, segments[last].current().velocity());
    double integral = 0;
    double b = lastB;
    for (int j = last; j >= from; j--) {
      double late = lastTime;
      if (j < last) {
        late = owed * links[j].time0() + links[j].time1() * b;
        b = owed * links[j].b0() + links[j].b1() * b;
      }
      moves[j - from] = withJoints ? Vectors.times(b, q[j]) : UNUSED;
      delays[j - from] = late;
      integral += b * scales[j] * segments[j].carried().integral();
      integral += late * segments[j].current().rate();
    }
    return new Change(new Unknowns(b, moves, delays), integral);
  }

  private Unknowns whole(double owed, double lastB, double lastTime) {
    Unknowns moves = change(true, 0, times.length - 1, owed, lastB, lastTime).moves();
    return moves.withParameter(moves.parameter() / leftSpeed);
  }

  private boolean isLoose() {
    return row instanceof Row.PseudoArclength plane && plane.loose();
  }

  private Shooter.Need need() {
    return isLoose() ? Shooter.Need.ESTIMATE : Shooter.Need.INTEGRATED;
  }

  private Unknowns onRow(Unknowns z) {
    if (row instanceof Row.PseudoArclength plane) {
      double off = metric.along(plane.direction(), z, plane.anchor());
      return z.plus(-off / metric.dot(plane.direction(), tangent), tangent);
    }
    if (row instanceof Row.Parameter fixed) {
      double off = z.parameter() - fixed.value();
      return z.plus(-off / tangent.parameter(), tangent).withParameter(fixed.value());
    }
    return z;
  }

  @Override
  public double residual() {
    return Math.sqrt(inner + outer);
  }

  @Override
  public Sweep corrected(double share) {
    double tolerance = shooter.problem().tolerance();
    double[] f = segments[times.length - 1].current().velocity();
    if (isLoose()
        && inner < 0.25 * tolerance * tolerance
        && Math.abs(overdue) * metric.norm(f) < SLIGHT * shooter.reach()) {
      return new Sweep(this);
    }
    Unknowns full = onRow(improved());
    Unknowns z = share == 1 ? full : unknowns.plus(share, full.plus(-1, unknowns));
    Guess.requireTame(unknowns, z);
    return new Sweep(shooter, near(z), row);
  }

  /** Returns a guess that reuses this sweep's segments where they still serve. */
  public Guess near(Unknowns z) {
    return new Guess(
        z, legs, planes, Arrays.<@Nullable Segment>asList(segments), unknowns.parameter());
  }

  @Override
  public Unknowns unknowns() {
    return unknowns;
  }

  @Override
  public Sweep sweep() {
    return this;
  }

  public int[] legs() {
    return legs;
  }

  /**
   * Returns the orbit after one more correction: not measured, but a better base to predict from.
   */
  public Unknowns improved() {
    if (improved == null) {
      Link last = links[times.length - 1];
      Unknowns z = unknowns.plus(1, whole(1, last.b0(), last.time0()));
      for (int j = 0; j < slides.length - 1; j++) {
        Vectors.add(z.joints()[j + 1], slides[j], segments[j].current().velocity());
        z.times()[j] += slides[j];
        z.times()[j + 1] -= slides[j];
      }
      improved = z;
    }
    return improved;
  }

  /** Returns the family's unit tangent. Its sense is continuous along the family, through folds. */
  public Unknowns tangent() {
    return tangent;
  }

  /** Returns the most that the tangent moves the orbit: normal to the flow, or at either end. */
  public double spread() {
    double most = Math.max(metric.norm(tangent.joints()[0]), metric.norm(tangent.end()));
    double b = 1;
    for (int j = segments.length - 1; j >= 0; j--) {
      b *= links[j].b1();
      most = Math.max(most, Math.abs(b * scales[j]) * segments[j].stretch().widest());
    }
    return most;
  }

  /** Tells whether the flow now crosses one of the joints' planes at too flat an angle. */
  boolean hasObliquePlane() {
    for (int leg = 0, j = 0; leg < legs.length; leg++, j++) {
      for (int last = j + legs[leg] - 1; j < last; j++) {
        if (planes.get(j).isOblique(metric, segments[j].current().velocity())) {
          return true;
        }
      }
    }
    return false;
  }

  List<Segment> segments() {
    return List.of(segments);
  }
}
