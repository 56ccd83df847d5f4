package separatrix.internal.models.couette;

import static separatrix.internal.models.couette.Kernel.LANES;
import static separatrix.internal.models.couette.Kernel.ROWS;
import static separatrix.internal.models.couette.Kernel.TERMS;
import static separatrix.internal.models.couette.Kernel.roundUp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import separatrix.internal.models.couette.Basis.Block;
import separatrix.internal.models.couette.Basis.Group;
import separatrix.internal.models.couette.Kernel.Mixture;
import separatrix.internal.models.couette.Kernel.Place;
import separatrix.internal.models.couette.Kernel.Product;

/**
 * The plan of {@link Advection}: the dense products that take a state to velocities at points, and
 * stresses at points back to a state. It is immutable, and shared by threads.
 *
 * <p>By the symmetries a quarter of the box is enough: y > 0 and 0 < z < Lz/2. Points ±x go
 * together. Each direction has 3/2 as many points as modes, against aliasing. Every array is made
 * of lines in y, along which the vector instructions run.
 */
final class Transforms {
  static final int VELOCITIES = 3;
  static final int STRESSES = 5;

  /** Where each entry of the stress lies among xx, zz, xy, xz, yz. The yy entry is zero. */
  private static final int[][] ENTRY = {{0, 2, 3}, {2, -1, 4}, {3, 4, 1}};

  /** A product of which one factor is a fixed table. */
  record Pass(Product product, double[] table) {}

  /**
   * The passes in y of one group, with each poloidal block's rows and their transpose.
   *
   * @param offset where the group begins in a state
   * @param width its number of profiles, rounded up to whole vectors
   */
  record Wall(
      int offset,
      int blocks,
      int count,
      int width,
      Pass out,
      Pass back,
      double[][] rows,
      double[][] columns) {}

  final int line;
  final int pairs;
  final int planes;
  final double[] baseFlow;
  final List<Wall> walls = new ArrayList<>();
  final Mixture toWaves;
  final Mixture toTests;
  final List<Pass> outInZ = new ArrayList<>();
  final List<Pass> backInZ = new ArrayList<>();

  /** The passes in x: for each plane, that of the cosines and that of the sines. */
  final List<Pass> outInX = new ArrayList<>();

  final List<Pass> backInX = new ArrayList<>();

  private final Modes modes;
  private final int waveRows;
  private final int columnRows;
  private int profileLength;
  private int testLength;

  Transforms(Basis basis) {
    modes = basis.modes();
    line = roundUp((3 * (modes.ny() - 1) + 3) / 4, LANES);
    pairs = 3 * modes.kx() / 2 + 1;
    planes = 3 * modes.kz() / 2 + 1;
    waveRows = roundUp(modes.kz() + 1, ROWS);
    columnRows = roundUp(modes.kx() + 1, ROWS);
    Gauss rule = Gauss.half(line);
    baseFlow = rule.points();
    Map<Integer, Map<Integer, Double>> velocities = new TreeMap<>();
    Map<Integer, Map<Integer, Double>> tests = new TreeMap<>();
    for (Group group : basis.groups()) {
      Wall wall = wall(group, rule);
      walls.add(wall);
      for (int row = 0; row < wall.blocks(); row++) {
        wire(basis, group.blocks().get(row), row, wall, velocities, tests);
      }
    }
    toWaves = mixture(velocities);
    toTests = mixture(tests);
    planZ();
    planX();
  }

  private Wall wall(Group group, Gauss rule) {
    int count = group.profiles().count();
    int width = roundUp(count, LANES);
    int orders = group.poloidal() ? 2 : 1;
    int outLength = orders * line;
    int backLength = outLength + line;
    double[] out = new double[count * outLength];
    double[] back = new double[backLength * width];
    for (int order = 0; order <= orders; order++) {
      double[][] values = group.profiles().at(order, rule.points());
      for (int j = 0; j < count; j++) {
        if (order < orders) {
          System.arraycopy(values[j], 0, out, j * outLength + order * line, line);
        }
        for (int q = 0; q < line; q++) {
          back[(order * line + q) * width + j] = values[j][q] * rule.weights()[q];
        }
      }
    }
    List<Block> blocks = group.blocks();
    int turned = group.poloidal() ? blocks.size() : 0;
    double[][] rows = new double[turned][count * width];
    double[][] columns = new double[turned][count * width];
    for (int b = 0; b < turned; b++) {
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          rows[b][i * width + j] = blocks.get(b).rows()[i][j];
          columns[b][j * width + i] = blocks.get(b).rows()[i][j];
        }
      }
    }
    int height = roundUp(blocks.size(), ROWS);
    Place coefficients = new Place(0, width);
    Product outward =
        new Product(
            height,
            count,
            outLength,
            coefficients,
            new Place(0, outLength),
            new Place(profileLength, outLength));
    Product backward =
        new Product(
            height,
            backLength,
            width,
            new Place(testLength, backLength),
            coefficients,
            coefficients);
    profileLength += height * outLength;
    testLength += height * backLength;
    return new Wall(
        blocks.get(0).offset(),
        blocks.size(),
        count,
        width,
        new Pass(outward, out),
        new Pass(backward, back),
        rows,
        columns);
  }

  /** Records how a block's profiles make velocities, and how its gradient meets the stresses. */
  private void wire(
      Basis basis,
      Block block,
      int row,
      Wall wall,
      Map<Integer, Map<Integer, Double>> velocities,
      Map<Integer, Map<Integer, Double>> tests) {
    Place profiles = wall.out().product().c();
    Place tested = wall.back().product().a();
    for (Term term : block.terms()) {
      int profile = profiles.offset() + row * profiles.stride() + term.order() * line;
      add(velocities, waveAt(term.wave(), term.component(), VELOCITIES), profile, term.weight());
      Term[] gradient = {term.dx(basis.alpha()), term.dy(), term.dz(basis.gamma())};
      for (int direction = 0; direction < gradient.length; direction++) {
        Term slope = gradient[direction];
        int entry = ENTRY[term.component()][direction];
        if (entry >= 0 && slope.weight() != 0) {
          int test = tested.offset() + row * tested.stride() + slope.order() * line;
          add(tests, test, waveAt(slope.wave(), entry, STRESSES), slope.weight());
        }
      }
    }
  }

  private static void add(
      Map<Integer, Map<Integer, Double>> sums, int to, int from, double weight) {
    sums.computeIfAbsent(to, key -> new LinkedHashMap<>()).merge(from, weight, Double::sum);
  }

  private Mixture mixture(Map<Integer, Map<Integer, Double>> sums) {
    int[] offsets = new int[sums.size() * (TERMS + 1)];
    double[] weights = new double[sums.size() * TERMS];
    int i = 0;
    for (Map.Entry<Integer, Map<Integer, Double>> sum : sums.entrySet()) {
      offsets[i * (TERMS + 1)] = sum.getKey();
      int t = 0;
      for (Map.Entry<Integer, Double> term : sum.getValue().entrySet()) {
        offsets[i * (TERMS + 1) + 1 + t] = term.getKey();
        weights[i * TERMS + t++] = term.getValue();
      }
      i++;
    }
    return new Mixture(offsets, weights, line);
  }

  private void planZ() {
    int height = roundUp(planes, ROWS);
    double[][] out = {
      table(false, planes, height, waveRows), table(true, planes, height, waveRows)
    };
    double[][] back = {means(out[0], planes, waveRows), means(out[1], planes, waveRows)};
    for (int kx = 0; kx <= modes.kx(); kx++) {
      int count = modes.kzAt(kx) + 1;
      for (int sine = 0; sine <= Math.min(kx, 1); sine++) {
        int column = sine * columnRows + kx;
        // The reflection keeps u and v, and the first three stresses; it negates the rest.
        for (int negated = 0; negated < 2; negated++) {
          int kind = (kx + negated) % 2;
          int first = 2 * negated;
          outInZ.add(
              new Pass(
                  new Product(
                      height,
                      count,
                      (2 - negated) * line,
                      new Place(0, waveRows),
                      waves(column, first, VELOCITIES),
                      columns(column, first, VELOCITIES)),
                  out[kind]));
          first = 3 * negated;
          backInZ.add(
              new Pass(
                  new Product(
                      roundUp(count, ROWS),
                      planes,
                      (3 - negated) * line,
                      new Place(0, planes),
                      columns(column, first, STRESSES),
                      waves(column, first, STRESSES)),
                  back[kind]));
        }
      }
    }
  }

  private void planX() {
    int height = roundUp(pairs, ROWS);
    double[][] out = {
      table(false, pairs, height, columnRows), table(true, pairs, height, columnRows)
    };
    double[][] back = {means(out[0], pairs, columnRows), means(out[1], pairs, columnRows)};
    int narrow = VELOCITIES * line;
    int wide = STRESSES * line;
    for (int plane = 0; plane < planes; plane++) {
      for (int sine = 0; sine < 2; sine++) {
        int first = (2 * plane + sine) * columnRows;
        outInX.add(
            new Pass(
                new Product(
                    height,
                    modes.kx() + 1 - sine,
                    narrow,
                    new Place(sine, columnRows),
                    new Place((first + sine) * narrow, narrow),
                    new Place(sine * narrow, 2 * narrow)),
                out[sine]));
        backInX.add(
            new Pass(
                new Product(
                    columnRows,
                    pairs,
                    wide,
                    new Place(0, pairs),
                    new Place(sine * wide, 2 * wide),
                    new Place(first * wide, wide)),
                back[sine]));
      }
    }
  }

  /** Returns sines or cosines at the midpoints of half a period, a row for each point. */
  private static double[] table(boolean sine, int points, int height, int width) {
    double[] table = new double[height * width];
    for (int i = 0; i < points; i++) {
      for (int k = 0; k < width; k++) {
        table[i * width + k] = Wave.factor(k, sine, Math.PI * (i + 0.5) / points);
      }
    }
    return table;
  }

  private static double[] means(double[] table, int points, int width) {
    double[] means = new double[width * points];
    for (int i = 0; i < points; i++) {
      for (int k = 0; k < width; k++) {
        means[k * points + i] = table[i * width + k] / points;
      }
    }
    return means;
  }

  private int waveAt(Wave wave, int field, int fields) {
    Place place = waves((wave.sineX() ? columnRows : 0) + wave.kx(), field, fields);
    return place.offset() + wave.kz() * place.stride();
  }

  /** Waves lie by their factor in x, then by kz, then by field. */
  private Place waves(int column, int field, int fields) {
    return new Place((column * waveRows * fields + field) * line, fields * line);
  }

  /** Columns lie by plane, then by their factor in x, then by field. */
  private Place columns(int column, int field, int fields) {
    return new Place((column * fields + field) * line, 2 * columnRows * fields * line);
  }

  double[] newCoefficients() {
    return new double
        [walls.stream().mapToInt(w -> w.out().product().rows() * w.width()).max().orElseThrow()];
  }

  double[] newProfiles() {
    return new double[profileLength];
  }

  double[] newTests() {
    return new double[testLength];
  }

  double[] newWaves(int fields) {
    return new double[2 * columnRows * waveRows * fields * line];
  }

  double[] newColumns(int fields) {
    return new double[roundUp(planes, ROWS) * 2 * columnRows * fields * line];
  }

  double[] newPlane(int fields) {
    return new double[roundUp(pairs, ROWS) * 2 * fields * line];
  }

  /** Returns the floating-point operations in the dense products of one nonlinear term. */
  long flops() {
    long sum = 0;
    for (Wall wall : walls) {
      sum += wall.out().product().flops() + wall.back().product().flops();
      sum += 4L * wall.rows().length * wall.count() * wall.width();
    }
    for (List<Pass> passes : List.of(outInZ, backInZ, outInX, backInX)) {
      sum += passes.stream().mapToLong(pass -> pass.product().flops()).sum();
    }
    return sum;
  }
}
