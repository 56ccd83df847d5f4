// What ClusterTest runs as a notebook would: each line of output is one finding.
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import separatrix.internal.store.Samples;
import separatrix.manifold.Chain;
import separatrix.manifold.Manifold;

var folder = Path.of(System.getProperty("folder"));
var address = "127.0.0.1:" + System.getProperty("port");
var workers = cluster(folder.resolve("right.key"), address);
while (workers.workers() < 2) Thread.sleep(20);
System.out.println("workers: " + cluster(folder.resolve("right.key").toString(), address));

void compare(String name, Manifold local, Manifold remote) {
  boolean same = local.orbits().size() > 1 && Samples.bits(local).equals(Samples.bits(remote));
  System.out.println(name + ": " + (same ? "same " + remote.stopReason().kind() : remote.stopReason()));
}
void steps(String name, Chain.Ready chain, int count) {
  compare(name, chain.continueFor(count), chain.on(workers).continueFor(count));
}
void turn(String name, Chain.Ready chain) {
  compare(name, chain.continueFor(turns(1)), chain.on(workers).continueFor(turns(1)));
}
Chain.Ready origin(separatrix.flow.Flow flow) {
  return manifold().of(equilibrium(flow).near(0, 0, 0).find()).stable()
      .left(ellipse(1.875, 0.219)).right(arclength(50)).gap(2);
}
Chain.Ready line(separatrix.flow.Flow flow) {
  double[] x = flow.initialState();
  return manifold().of(flow).left(curve(s -> Arrays.stream(x).map(v -> v + 0.01 * s).toArray(), 1, 2))
      .right(time(0.3));
}

turn("turn", origin(lorenz().with("r", 27)));
turn("folds", manifold().of(ode("x' = 1\ny' = 0")).left(curve(s -> new double[] {0, s}, 0.5, 7))
    .right(poincare("y = x + sin(2*x)")).gap(0.1));
steps("segments", origin(lorenz()).solver(GMRES).shoot(3), 4);
steps("model", line(couette().modes(2, 9, 2).with("Re", 300)), 2);
steps("forced", line(ode("x' = y\ny' = -x + cos(t)").forced(2 * Math.PI)), 2);
var timed = origin(lorenz()).gap(1e-3).on(workers).continueFor(Duration.ofMillis(300));
compare("duration", origin(lorenz()).gap(1e-3).continueFor(timed.orbits().size() - 1), timed);

double r = 28;
double[] weights = {10, 8.0 / 3};
double radius = 15;
double damping(double z) { return weights[1] * z; }
var mine = ode(3, (x, dx) -> {
  dx[0] = weights[0] * (x[1] - x[0]);
  dx[1] = r * x[0] - x[1] - x[0] * x[2];
  dx[2] = x[0] * x[1] - damping(x[2]);
});
var sphere = origin(mine).right(poincare(x -> x[0] * x[0] + x[1] * x[1] + x[2] * x[2] - radius * radius, 0));
turn("lambda", sphere);
radius = 12;
steps("changed", sphere, 5);
steps("stepper", line(timeStepper(3, (x, t) -> mine.advance(x, t))), 2);
steps("network", line(network(mine, new int[][] {{0, 1}}).with("coupling", 2)), 2);

DoubleUnaryOperator twice = v -> 2 * v;
try {
  line(ode(1, (x, dx) -> dx[0] = twice.applyAsDouble(x[0]))).on(workers).continueFor(1);
} catch (IllegalArgumentException e) {
  System.out.println("unsendable: " + e.getMessage());
}

// Only this process has the property.
boolean home() { return System.getProperty("port") != null; }
var impostor = line(ode(1, (x, dx) -> dx[0] = home() ? x[0] : 2 * x[0])).on(workers).continueFor(3);
System.out.println("impostor: " + impostor.stopReason().kind() + " " + impostor.orbits().size() + " " + impostor.stopReason());
try {
  line(lorenz()).right(functional(leg -> {
    if (!home() && leg.start()[0] > 1.0101) throw new ArithmeticException("not here");
    return leg.time();
  }, 0.3)).on(workers).continueFor(30);
} catch (IllegalStateException e) {
  System.out.println("throwing: " + e.getMessage());
}

// The first worker to have done much of a run gives its process's number, and waits to be killed.
var calls = new AtomicLong();
var mark = folder;
long patience = 0;
void stick() {
  if (home() || calls.incrementAndGet() % 2000 != 0) return;
  try {
    // Slow enough for some steps to have been sent home.
    Thread.sleep(5);
    if (calls.get() < patience || Files.exists(mark)) return;
    Files.writeString(Files.createFile(mark), ProcessHandle.current().pid() + "\n");
    Thread.sleep(Long.MAX_VALUE);
  } catch (java.io.IOException | InterruptedException anotherWasFirst) {
    return;
  }
}
var counted = new AtomicLong();
var sticky = origin(ode(3, (x, dx) -> {
  stick();
  counted.incrementAndGet();
  System.arraycopy(mine.field(x), 0, dx, 0, 3);
}));
void begin(String name) throws Exception {
  while (!Files.exists(folder.resolve(name + ".begin"))) Thread.sleep(20);
  mark = folder.resolve(name + ".pid");
}

counted.set(0);
var local = sticky.continueFor(turns(1));
patience = counted.get() / 8;
begin("one");
compare("one killed", local, sticky.on(workers).continueFor(turns(1)));
while (workers.workers() > 1) Thread.sleep(20);
System.out.println("left: " + workers.workers());

counted.set(0);
local = sticky.continueFor(100);
patience = counted.get() / 2;
begin("last");
var kept = sticky.checkpoint(folder.resolve("run.checkpoint"));
var cut = kept.on(workers).continueFor(100);
int found = cut.orbits().size();
System.out.println("none left: " + cut.stopReason().kind()
    + (found > 1 && found < 101 ? ", some orbits" : ", " + found)
    + (Samples.bits(local).subList(0, found).equals(Samples.bits(cut)) ? ", all local ones: " : ": ")
    + cut.stopReason());
compare("resumed", local, kept.continueFor(100));
