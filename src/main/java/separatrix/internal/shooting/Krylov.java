package separatrix.internal.shooting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Pieces;
import separatrix.internal.linear.Gmres;
import separatrix.internal.linear.Vectors;

/**
 * Solves Newton's linear system as the paper does: by GMRES with no preconditioner, with the
 * segments side by side. A vector holds the inner joints, the times in periods, and the parameter.
 * The equations are the gluing conditions, one end condition a segment, and the last row.
 */
public final class Krylov implements Shot {
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private final Crew crew;
  private final Shooting problem;
  private final Unknowns direction;
  private final Row row;
  private final int[] legs;
  private final List<Plane> planes;
  private final int[] legOf;
  private final int n;
  private final int k;
  private final double[] scales;
  private final List<Segment> segments;
  private final Unknowns unknowns;
  private final double[] equations;
  private final double[] units;
  private final List<double[]> solves;
  private @Nullable Sweep sweep;

  /** Evaluates a guess. The direction is the family's tangent nearby. */
  public Krylov(Crew crew, Guess guess, Unknowns direction, Row row) {
    this(crew, guess, direction, row, List.of());
  }

  private Krylov(Crew crew, Guess guess, Unknowns direction, Row row, List<double[]> solves) {
    this.crew = crew;
    this.direction = direction;
    this.row = row;
    this.solves = solves;
    problem = crew.leader().problem();
    legs = guess.legs();
    planes = guess.planes();
    legOf = Joints.legOf(legs);
    n = problem.flow().dimension();
    k = legOf.length;
    scales = problem.flow().description().scales();
    Unknowns z = guess.unknowns();
    double[] first = problem.left().point(z.parameter());
    double[][] joints = z.joints().clone();
    joints[0] = first;
    int[] leg = legOf;
    segments =
        crew.map(
            k,
            (shooter, j) ->
                shooter.segment(
                    leg[j],
                    joints[j],
                    z.times()[j],
                    direction.joints()[j],
                    Shooter.Need.PACE,
                    guess.known().get(j)));
    double[] times = new double[k];
    for (int j = 0; j < k; j++) {
      joints[j] = flight(j).start();
      times[j] = flight(j).time();
    }
    joints[k] = flight(k - 1).end();
    unknowns = new Unknowns(guess.parameterOf(segments.get(0), first), joints, times);
    equations = new double[(k - 1) * n + k + 1];
    units = new double[k];
    evaluate();
  }

  private void evaluate() {
    double integral = 0;
    for (int j = 0; j < k; j++) {
      double[] apart = Vectors.plus(unknowns.joints()[j + 1], -1, flight(j).end());
      integral += flight(j).integral();
      putJoint(equations, j, apart);
      if (endsLeg(j)) {
        double[][] moves = new double[k + 1][n];
        double[] delays = new double[k];
        delays[j] = 1;
        double[] f = flight(j).velocity();
        double byTime = slope(j, new Unknowns(0, moves, delays), f, flight(j).rate());
        // Near a tangency the slope along the flow says nothing of the condition's steepness.
        double[] image = segments.get(j).stretch().image();
        double byState = slope(j, new Unknowns(0, moves, new double[k]), image, 0);
        Metric metric = problem.metric();
        units[j] =
            Shooting.unit(
                Math.abs(byTime) / (metric.norm(f) + Double.MIN_NORMAL)
                    + Math.abs(byState) / (metric.norm(image) + Double.MIN_NORMAL));
        equations[(k - 1) * n + j] = ending(j).mismatch(path(j), integral) / units[j];
        integral = 0;
      } else {
        equations[(k - 1) * n + j] = planes.get(j).height(problem.metric(), flight(j).end());
      }
    }
  }

  /** Returns the paper's 𝒜 v. */
  private double[] product(double[] v, double[] lastRow) {
    Unknowns change = unpack(v);
    List<Stretch> images = crew.images(legOf, segments, change);
    double[] result = new double[v.length];
    double integral = 0;
    for (int j = 0; j < k; j++) {
      double late = change.times()[j];
      double[] moved = Vectors.plus(images.get(j).image(), late, flight(j).velocity());
      integral += images.get(j).integral() + late * flight(j).rate();
      putJoint(result, j, Vectors.plus(change.joints()[j + 1], -1, moved));
      if (endsLeg(j)) {
        result[(k - 1) * n + j] = slope(j, change, moved, integral) / units[j];
        integral = 0;
      } else {
        result[(k - 1) * n + j] = problem.metric().dot(planes.get(j).normal(), moved);
      }
    }
    result[v.length - 1] = Vectors.dot(lastRow, v);
    return result;
  }

  private double slope(int j, Unknowns change, double[] endMove, double integral) {
    Unknowns part = legPart(j, change, endMove);
    return ending(j).slope(path(j), part, integral);
  }

  private Pieces path(int j) {
    Unknowns part = legPart(j, unknowns, flight(j).end());
    return new Pieces(problem.flow(), part.joints(), part.times());
  }

  /** Returns the part of z in the leg that ends with segment j, with another end. */
  private Unknowns legPart(int j, Unknowns z, double[] end) {
    int from = j + 1 - legs[legOf[j]];
    double[][] states = Arrays.copyOfRange(z.joints(), from, j + 2);
    states[j + 1 - from] = end;
    return new Unknowns(0, states, Arrays.copyOfRange(z.times(), from, j + 1));
  }

  private boolean endsLeg(int j) {
    return j == k - 1 || legOf[j + 1] != legOf[j];
  }

  private Ending ending(int j) {
    return problem.endings().get(legOf[j]);
  }

  private Flight flight(int j) {
    return segments.get(j).current();
  }

  /** Writes the joint at the end of segment j, unless that is the orbit's end. */
  private void putJoint(double[] v, int j, double[] x) {
    for (int i = 0; i < n && j < k - 1; i++) {
      v[j * n + i] = x[i] / scales[i];
    }
  }

  private double[] pack(Unknowns z) {
    double[] v = new double[equations.length];
    for (int j = 0; j < k; j++) {
      putJoint(v, j, z.joints()[j + 1]);
      v[(k - 1) * n + j] = z.times()[j] / problem.timeUnit();
    }
    v[v.length - 1] = z.parameter();
    return v;
  }

  private Unknowns unpack(double[] v) {
    double s = v[v.length - 1];
    double[][] joints = new double[k + 1][n];
    joints[0] = Vectors.times(s, problem.left().slope(unknowns.parameter()));
    for (int j = 1; j < k; j++) {
      for (int i = 0; i < n; i++) {
        joints[j][i] = v[(j - 1) * n + i] * scales[i];
      }
    }
    double[] times = Vectors.times(problem.timeUnit(), Vectors.slice(v, (k - 1) * n, k));
    return new Unknowns(s, joints, times);
  }

  @Override
  public double residual() {
    return Vectors.norm(equations);
  }

  @Override
  public Krylov corrected(double share) {
    double[] lastRow = new double[equations.length];
    if (row instanceof Row.Parameter) {
      lastRow[lastRow.length - 1] = 1;
    } else {
      double[] packed = pack(direction);
      Vectors.add(lastRow, 1 / Vectors.norm(packed), packed);
    }
    // No more accuracy than it takes to end well under Newton's tolerance.
    double accuracy = Math.max(RELATIVE_TOLERANCE, 0.01 * problem.tolerance() / residual());
    Gmres.Solution solution =
        Gmres.solve(v -> product(v, lastRow), equations, accuracy, 6 * k + 20);
    Unknowns z = unknowns.plus(-share, unpack(solution.x()));
    Guess.requireTame(unknowns, z);
    List<double[]> all = new ArrayList<>(solves);
    all.add(solution.residuals());
    return new Krylov(
        crew,
        near(row instanceof Row.Parameter fixed ? z.withParameter(fixed.value()) : z),
        direction,
        row,
        all);
  }

  private Guess near(Unknowns z) {
    return new Guess(z, legs, planes, new ArrayList<>(segments), unknowns.parameter());
  }

  @Override
  public Unknowns unknowns() {
    return unknowns;
  }

  @Override
  public Sweep sweep() {
    if (sweep == null) {
      sweep = new Sweep(crew.leader(), near(unknowns), new Row.Nearest());
    }
    return sweep;
  }

  @Override
  public List<double[]> solves() {
    return solves;
  }
}
