package separatrix.internal.models.couette;

import static separatrix.internal.models.couette.Transforms.STRESSES;
import static separatrix.internal.models.couette.Transforms.VELOCITIES;

import java.util.List;
import separatrix.internal.models.couette.Transforms.Pass;
import separatrix.internal.models.couette.Transforms.Wall;

/**
 * The nonlinear term ⟨∇e : U ⊗ U⟩ for each basis function e, where U includes the laminar flow, and
 * its derivatives. The pressure drops out, as e has no divergence. One instance serves one thread,
 * and allocates nothing.
 */
final class Advection {
  private final Transforms plan;
  private final Kernel kernel;
  private final double[] coefficients;
  private final double[] profiles;
  private final double[] velocityWaves;
  private final double[] velocityColumns;
  private final double[][] statePlanes;
  private final double[] plane;
  private final double[] stressPlane;
  private final double[] stressColumns;
  private final double[] stressWaves;
  private final double[] tests;
  private final double[] block;

  Advection(Transforms plan, Kernel kernel) {
    this.plan = plan;
    this.kernel = kernel;
    coefficients = plan.newCoefficients();
    profiles = plan.newProfiles();
    velocityWaves = plan.newWaves(VELOCITIES);
    velocityColumns = plan.newColumns(VELOCITIES);
    statePlanes = new double[plan.planes][];
    plane = plan.newPlane(VELOCITIES);
    stressPlane = plan.newPlane(STRESSES);
    stressColumns = plan.newColumns(STRESSES);
    stressWaves = plan.newWaves(STRESSES);
    tests = plan.newTests();
    block = new double[plan.walls.get(0).width()];
    for (int p = 0; p < plan.planes; p++) {
      statePlanes[p] = plane.clone();
    }
  }

  /** Writes the term at x. Only if tangents follow does it keep the velocities at the points. */
  void ofState(double[] x, double[] out, boolean tangentsFollow) {
    toColumns(x, true);
    for (int p = 0; p < plan.planes; p++) {
      double[] velocity = tangentsFollow ? statePlanes[p] : plane;
      throughPlane(p, velocity, velocity);
    }
    fromColumns(out, 0.5);
  }

  /** Writes the derivative along v, at the last state. */
  void ofTangent(double[] v, double[] out) {
    toColumns(v, false);
    for (int p = 0; p < plan.planes; p++) {
      throughPlane(p, statePlanes[p], plane);
    }
    fromColumns(out, 1);
  }

  private void toColumns(double[] x, boolean withBaseFlow) {
    for (int g = 0; g < plan.walls.size(); g++) {
      Wall wall = plan.walls.get(g);
      int count = wall.count();
      int width = wall.width();
      for (int b = 0; b < wall.blocks(); b++) {
        int from = wall.offset() + b * count;
        if (wall.rows().length == 0) {
          System.arraycopy(x, from, coefficients, b * width, count);
        } else {
          kernel.multiplyRow(x, from, count, wall.rows()[b], coefficients, b * width, width);
        }
      }
      kernel.multiply(wall.out().product(), coefficients, wall.out().table(), profiles);
    }
    kernel.mix(plan.toWaves, profiles, velocityWaves);
    if (withBaseFlow) {
      for (int q = 0; q < plan.line; q++) {
        velocityWaves[q] += plan.baseFlow[q];
      }
    }
    apply(plan.outInZ, 0, plan.outInZ.size(), velocityColumns, velocityWaves);
  }

  /** Takes one plane of constant z out to the points and back, while it is in the nearest cache. */
  private void throughPlane(int p, double[] state, double[] velocity) {
    apply(plan.outInX, 2 * p, 2 * p + 2, velocity, velocityColumns);
    kernel.stress(state, velocity, stressPlane, plan.pairs, plan.line);
    apply(plan.backInX, 2 * p, 2 * p + 2, stressColumns, stressPlane);
  }

  private void fromColumns(double[] out, double factor) {
    apply(plan.backInZ, 0, plan.backInZ.size(), stressWaves, stressColumns);
    kernel.mix(plan.toTests, stressWaves, tests);
    int end = 0;
    for (int g = 0; g < plan.walls.size(); g++) {
      Wall wall = plan.walls.get(g);
      int count = wall.count();
      int width = wall.width();
      kernel.multiply(wall.back().product(), tests, wall.back().table(), coefficients);
      for (int b = 0; b < wall.blocks(); b++, end += count) {
        if (wall.rows().length == 0) {
          System.arraycopy(coefficients, b * width, out, end, count);
        } else {
          kernel.multiplyRow(coefficients, b * width, count, wall.columns()[b], block, 0, width);
          System.arraycopy(block, 0, out, end, count);
        }
      }
    }
    if (factor != 1) {
      for (int i = 0; i < end; i++) {
        out[i] *= factor;
      }
    }
  }

  private void apply(List<Pass> passes, int first, int end, double[] to, double[] from) {
    for (int i = first; i < end; i++) {
      Pass pass = passes.get(i);
      kernel.multiply(pass.product(), pass.table(), from, to);
    }
  }
}
