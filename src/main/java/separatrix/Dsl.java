package separatrix;

import java.nio.file.Path;
import separatrix.continuation.Turns;
import separatrix.flow.Flow;
import separatrix.flow.JavaFlow;
import separatrix.flow.Observable;
import separatrix.flow.SteppedFlow;
import separatrix.flow.TimeStepper;
import separatrix.flow.VectorField;
import separatrix.internal.cluster.Clusters;
import separatrix.internal.flow.BlackBox;
import separatrix.internal.flow.LambdaFlow;
import separatrix.internal.flow.Quantity;
import separatrix.internal.flow.StoredFlow;
import separatrix.internal.flow.TextFlow;
import separatrix.internal.invariant.BranchFile;
import separatrix.internal.invariant.Searches;
import separatrix.internal.invariant.SetFile;
import separatrix.internal.manifold.Arc;
import separatrix.internal.manifold.Local;
import separatrix.internal.manifold.ManifoldFile;
import separatrix.internal.manifold.Subject;
import separatrix.internal.models.KuramotoSivashinsky;
import separatrix.internal.models.Lorenz;
import separatrix.internal.models.Network;
import separatrix.internal.models.Recipes;
import separatrix.internal.models.Rossler;
import separatrix.internal.models.Waleffe;
import separatrix.internal.models.couette.CouetteFlow;
import separatrix.internal.plot.Figures;
import separatrix.internal.plot.OtherKernels;
import separatrix.internal.plot.Tables;
import separatrix.internal.shooting.Accumulation;
import separatrix.internal.shooting.LegFunction;
import separatrix.internal.shooting.Surface;
import separatrix.internal.shooting.Time;
import separatrix.invariant.Branch;
import separatrix.invariant.BranchSearch;
import separatrix.invariant.Equilibrium;
import separatrix.invariant.EquilibriumSearch;
import separatrix.invariant.OrbitSearch;
import separatrix.invariant.PeriodicOrbit;
import separatrix.manifold.Chain;
import separatrix.manifold.Cluster;
import separatrix.manifold.Left;
import separatrix.manifold.Manifold;
import separatrix.models.Couette;
import separatrix.models.NetworkFlow;
import separatrix.models.SpectralFlow;
import separatrix.plot.Plot;
import separatrix.shooting.Functional;
import separatrix.shooting.Poincare;
import separatrix.shooting.Right;
import separatrix.shooting.Solver;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/**
 * The entry points of the language: {@code import static separatrix.Dsl.*}.
 *
 * <pre>{@code
 * var orbit = periodicOrbit(waleffe()).onEdge().find();
 * manifold().of(orbit).left(1e-3).right(poincare("x1 = 0")).shoot(5).continueFor(400)
 * }</pre>
 */
public final class Dsl {
  /** The default solver, one pass with one tangent: {@code chain.solver(SWEEP)}. */
  public static final Solver SWEEP = Solver.SWEEP;

  /** The paper's solver, with segments on threads: {@code chain.solver(GMRES)}. */
  public static final Solver GMRES = Solver.GMRES;

  static {
    OtherKernels.register();
  }

  private Dsl() {}

  /**
   * Compiles equations in XPPAUT's syntax, with exact derivatives.
   *
   * <pre>{@code ode("par a=1\n x' = y\n y' = a*x - x^3")}</pre>
   */
  public static Flow ode(String equations) {
    return TextFlow.parse(equations);
  }

  /**
   * Reads and compiles an XPPAUT file.
   *
   * <pre>{@code ode(Path.of("lorenz.ode"))}</pre>
   */
  public static Flow ode(Path file) {
    return TextFlow.read(file);
  }

  /**
   * Returns the flow of a Java vector field, whose variables are x1 … xn.
   *
   * <pre>{@code ode(1, (x, dx) -> dx[0] = -x[0])}</pre>
   */
  public static JavaFlow ode(int n, VectorField field) {
    return LambdaFlow.of(n, field);
  }

  /**
   * Returns the flow of a Java vector field that has parameters.
   *
   * <pre>{@code ode(1, (x, p, dx) -> dx[0] = p[0] * x[0]).withParameter("a", -1)}</pre>
   */
  public static JavaFlow ode(int n, VectorField.WithParameters field) {
    return LambdaFlow.of(n, field);
  }

  /**
   * Returns the flow of any simulation code that advances a state by a time t ≥ 0.
   *
   * <pre>{@code timeStepper(3, (x, t) -> solver.run(x, t))}</pre>
   */
  public static SteppedFlow timeStepper(int n, TimeStepper code) {
    return BlackBox.of(n, code);
  }

  /**
   * Returns the flow of simulation code that has parameters.
   *
   * <pre>{@code timeStepper(3, (x, p, t) -> solver.run(x, p[0], t)).withParameter("r", 28)}</pre>
   */
  public static SteppedFlow timeStepper(int n, TimeStepper.WithParameters code) {
    return BlackBox.of(n, code);
  }

  /**
   * Returns Lorenz's equations in x, y and z, at s = 10, r = 28 and b = 8/3.
   *
   * <pre>{@code lorenz().with("r", 24)}</pre>
   */
  public static Flow lorenz() {
    return Lorenz.flow();
  }

  /**
   * Returns Rössler's equations in x, y and z, with the parameters a, b and c.
   *
   * <pre>{@code rossler().with("c", 4)}</pre>
   */
  public static Flow rossler() {
    return Rossler.flow();
  }

  /**
   * Returns Waleffe's model of shear flow in the paper's 17 modes, x1 … x17, at Re = 667.
   *
   * <pre>{@code periodicOrbit(waleffe().with("Re", 400)).onEdge().find()}</pre>
   */
  public static Flow waleffe() {
    return Waleffe.flow();
  }

  /**
   * Returns the paper's plane Couette flow: Re = 400 in the minimal box, with 2,477 unknowns.
   *
   * <pre>{@code periodicOrbit(couette()).onEdge().find()}</pre>
   */
  public static Couette couette() {
    return CouetteFlow.standard();
  }

  /**
   * Returns u_t = −u u_x − u_xx − u_xxxx on a periodic domain, with mean 0, in complex Fourier
   * modes.
   *
   * <pre>{@code kuramotoSivashinsky(22, 31)}</pre>
   */
  public static SpectralFlow kuramotoSivashinsky(double length, int modes) {
    return KuramotoSivashinsky.flow(length, modes);
  }

  /**
   * Couples copies of a flow diffusively along edges, which are pairs of node numbers from 0.
   *
   * <pre>{@code network(rossler(), new int[][] {{0, 1}, {1, 2}})}</pre>
   */
  public static NetworkFlow network(Flow node, int[][] edges) {
    return Network.of(node, edges);
  }

  /**
   * Begins the search for an equilibrium.
   *
   * <pre>{@code equilibrium(lorenz()).near(8, 8, 27).find()}</pre>
   */
  public static EquilibriumSearch equilibrium(Flow flow) {
    return Searches.equilibrium(flow);
  }

  /**
   * Begins the search for a periodic orbit.
   *
   * <pre>{@code periodicOrbit(lorenz()).near(-13.8, -19.6, 27).period(1.56).find()}</pre>
   */
  public static OrbitSearch periodicOrbit(Flow flow) {
    return Searches.periodicOrbit(flow);
  }

  /**
   * Begins to follow an equilibrium or a periodic orbit through a parameter.
   *
   * <pre>{@code branch().of(orbit).vary("Re", 100, 700).continueFor(300)}</pre>
   */
  public static BranchSearch branch() {
    return Searches.branch();
  }

  /**
   * Begins the computation of a two-dimensional manifold.
   *
   * <pre>{@code manifold().of(origin).stable().right(arclength(100)).continueFor(turns(1))}</pre>
   */
  public static Chain manifold() {
    return new Subject.Start();
  }

  /**
   * Starts the orbits on the local expansion x̄ + ε u₁ + ε² u₂.
   *
   * <pre>{@code manifold().of(orbit).left(quadratic(1e-2))}</pre>
   */
  public static Left quadratic(double epsilon) {
    return order(2, epsilon);
  }

  /**
   * Starts the orbits on the local expansion to the order m, whose error is O(ε^(m+1)).
   *
   * <pre>{@code manifold().of(orbit).left(order(5, 0.1))}</pre>
   */
  public static Left order(int m, double epsilon) {
    return new Local.Order(m, epsilon);
  }

  /**
   * Starts the orbits on x̄ + a v₁ cos θ + b v₂ sin θ, where v₁ is the weaker direction.
   *
   * <pre>{@code manifold().of(origin).stable().left(ellipse(1.875, 0.219))}</pre>
   */
  public static Left ellipse(double a, double b) {
    return new Local.Ellipse(a, b);
  }

  /**
   * Starts the orbits on any smooth curve, as s runs over a range.
   *
   * <pre>{@code manifold().of(lorenz()).left(curve(s -> new double[] {s, 0, 20}, 1, 2))}</pre>
   */
  public static Left.Curve curve(Left.States states, double from, double to) {
    return new Arc(states, from, to);
  }

  /**
   * Ends a leg after a fixed time.
   *
   * <pre>{@code chain.right(time(900), poincare("x1 = 0"))}</pre>
   */
  public static Right time(double duration) {
    return new Time(duration);
  }

  /**
   * Ends a leg at a fixed length.
   *
   * <pre>{@code chain.right(arclength(100))}</pre>
   */
  public static Right arclength(double length) {
    return new Accumulation.Arclength(length);
  }

  /**
   * Returns the surface on which an equation holds, to end a leg or to cut a section.
   *
   * <pre>{@code chain.right(poincare("z = r - 1").rising())}</pre>
   */
  public static Poincare poincare(String equation) {
    return Surface.parse(equation);
  }

  /**
   * Returns the surface on which an expression has a given value.
   *
   * <pre>{@code poincare("input + dissipation", 6.4)}</pre>
   */
  public static Poincare poincare(String observable, double level) {
    return new Surface(new Quantity.Text(observable), level, 0, 1);
  }

  /**
   * Returns the surface on which a lambda has a given value.
   *
   * <pre>{@code poincare(x -> Math.hypot(x[0], x[1]), 2)}</pre>
   */
  public static Poincare poincare(Observable observable, double level) {
    return new Surface(new Quantity.Code(observable), level, 0, 1);
  }

  /**
   * Ends a leg when an expression's time integral over it has a given value.
   *
   * <pre>{@code chain.right(integral("x^2 + y^2", 50))}</pre>
   */
  public static Right integral(String observable, double level) {
    return new Accumulation.Integral(new Quantity.Text(observable), level);
  }

  /**
   * Ends a leg when a lambda's time integral over it has a given value.
   *
   * <pre>{@code chain.right(integral(x -> x[0] * x[0], 50))}</pre>
   */
  public static Right integral(Observable observable, double level) {
    return new Accumulation.Integral(new Quantity.Code(observable), level);
  }

  /**
   * Ends a leg when a smooth function of the whole leg has a given value.
   *
   * <pre>{@code chain.right(functional(leg -> leg.end()[2] - leg.at(leg.time() / 2)[2], 5))}</pre>
   */
  public static Right functional(Functional functional, double level) {
    return new LegFunction(functional, level);
  }

  /**
   * Asks to cover a manifold this many times. In a turn θ grows by 2π, ε by the factor μ (μ² if μ
   * is negative), or s over its range.
   *
   * <pre>{@code chain.continueFor(turns(0.5))}</pre>
   */
  public static Turns turns(double count) {
    return new Turns(count);
  }

  /**
   * Plots a table's columns against its column x.
   *
   * <pre>{@code plot(w.table(), "step", "gap")}</pre>
   */
  public static Plot plot(Table table, String x, String... ys) {
    return Tables.plot(table, x, ys);
  }

  /**
   * Returns a jsplot figure as a plot, to save or overlay.
   *
   * <pre>{@code plot(figure).save("figure.html")}</pre>
   */
  public static Plot plot(Figure figure) {
    return Figures.plot(figure);
  }

  /**
   * Writes a table as CSV, the same in every locale.
   *
   * <pre>{@code saveCsv(w.table(), Path.of("orbits.csv"))}</pre>
   */
  public static void saveCsv(Table table, Path path) {
    Tables.saveCsv(table, path);
  }

  /**
   * Writes a table as CSV, the same in every locale.
   *
   * <pre>{@code saveCsv(w.table(), "orbits.csv")}</pre>
   */
  public static void saveCsv(Table table, String path) {
    saveCsv(table, Path.of(path));
  }

  /**
   * Reads a manifold that {@code save} wrote.
   *
   * <pre>{@code load("lorenz.npz").then().continueFor(100)}</pre>
   */
  public static Manifold load(String path) {
    return load(Path.of(path));
  }

  /**
   * Reads a manifold that {@code save} wrote.
   *
   * <pre>{@code load(Path.of("lorenz.npz"))}</pre>
   */
  public static Manifold load(Path path) {
    return ManifoldFile.load(path, Recipes::rebuild);
  }

  /**
   * Reads a manifold whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code load("mine.npz", flow)}</pre>
   */
  public static Manifold load(String path, Flow flow) {
    return load(Path.of(path), flow);
  }

  /**
   * Reads a manifold whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code load(Path.of("mine.npz"), flow)}</pre>
   */
  public static Manifold load(Path path, Flow flow) {
    return ManifoldFile.load(path, StoredFlow.Origin.given(flow));
  }

  /**
   * Reads an equilibrium that {@code save} wrote.
   *
   * <pre>{@code loadEquilibrium("origin.npz")}</pre>
   */
  public static Equilibrium loadEquilibrium(String path) {
    return loadEquilibrium(Path.of(path));
  }

  /**
   * Reads an equilibrium that {@code save} wrote.
   *
   * <pre>{@code loadEquilibrium(Path.of("origin.npz"))}</pre>
   */
  public static Equilibrium loadEquilibrium(Path path) {
    return SetFile.equilibrium(path, Recipes::rebuild);
  }

  /**
   * Reads an equilibrium whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code loadEquilibrium("origin.npz", flow)}</pre>
   */
  public static Equilibrium loadEquilibrium(String path, Flow flow) {
    return loadEquilibrium(Path.of(path), flow);
  }

  /**
   * Reads an equilibrium whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code loadEquilibrium(Path.of("origin.npz"), flow)}</pre>
   */
  public static Equilibrium loadEquilibrium(Path path, Flow flow) {
    return SetFile.equilibrium(path, StoredFlow.Origin.given(flow));
  }

  /**
   * Reads a periodic orbit that {@code save} wrote.
   *
   * <pre>{@code loadPeriodicOrbit("orbit.npz")}</pre>
   */
  public static PeriodicOrbit loadPeriodicOrbit(String path) {
    return loadPeriodicOrbit(Path.of(path));
  }

  /**
   * Reads a periodic orbit that {@code save} wrote.
   *
   * <pre>{@code loadPeriodicOrbit(Path.of("orbit.npz"))}</pre>
   */
  public static PeriodicOrbit loadPeriodicOrbit(Path path) {
    return SetFile.orbit(path, Recipes::rebuild);
  }

  /**
   * Reads a periodic orbit whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code loadPeriodicOrbit("orbit.npz", flow)}</pre>
   */
  public static PeriodicOrbit loadPeriodicOrbit(String path, Flow flow) {
    return loadPeriodicOrbit(Path.of(path), flow);
  }

  /**
   * Reads a periodic orbit whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code loadPeriodicOrbit(Path.of("orbit.npz"), flow)}</pre>
   */
  public static PeriodicOrbit loadPeriodicOrbit(Path path, Flow flow) {
    return SetFile.orbit(path, StoredFlow.Origin.given(flow));
  }

  /**
   * Reads a branch that {@code save} wrote.
   *
   * <pre>{@code Branch<PeriodicOrbit> orbits = loadBranch("orbits.npz")}</pre>
   */
  public static <S> Branch<S> loadBranch(String path) {
    return loadBranch(Path.of(path));
  }

  /**
   * Reads a branch that {@code save} wrote.
   *
   * <pre>{@code Branch<PeriodicOrbit> orbits = loadBranch(Path.of("orbits.npz"))}</pre>
   */
  public static <S> Branch<S> loadBranch(Path path) {
    return BranchFile.load(path, Recipes::rebuild);
  }

  /**
   * Reads a branch whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code Branch<PeriodicOrbit> orbits = loadBranch("orbits.npz", flow)}</pre>
   */
  public static <S> Branch<S> loadBranch(String path, Flow flow) {
    return loadBranch(Path.of(path), flow);
  }

  /**
   * Reads a branch whose flow was Java code. A flow that is not the saved one is refused.
   *
   * <pre>{@code Branch<PeriodicOrbit> orbits = loadBranch(Path.of("orbits.npz"), flow)}</pre>
   */
  public static <S> Branch<S> loadBranch(Path path, Flow flow) {
    return BranchFile.load(path, StoredFlow.Origin.given(flow));
  }

  /**
   * Listens on loopback for workers that have this key.
   *
   * <pre>{@code chain.on(cluster("cluster.key"))}</pre>
   */
  public static Cluster cluster(String key) {
    return cluster(Path.of(key));
  }

  /**
   * Listens on loopback for workers that have this key.
   *
   * <pre>{@code chain.on(cluster(Path.of("cluster.key")))}</pre>
   */
  public static Cluster cluster(Path key) {
    return cluster(key, Clusters.LOOPBACK);
  }

  /**
   * Listens on an address of this machine, and on the next port, for workers that have this key.
   *
   * <pre>{@code cluster("cluster.key", "node17:47500")}</pre>
   */
  public static Cluster cluster(String key, String address) {
    return cluster(Path.of(key), address);
  }

  /**
   * Listens on an address of this machine, and on the next port, for workers that have this key.
   *
   * <pre>{@code cluster(Path.of("cluster.key"), "node17:47500")}</pre>
   */
  public static Cluster cluster(Path key, String address) {
    return Clusters.open(key, address);
  }
}
