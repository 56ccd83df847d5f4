record Pair(double a, double b) {}
double twice(double x) { return 2 * x; }
var flow = ode("""
    par s=10, r=28, b=8/3
    x' = s*(y - x)
    y' = r*x - y - x*z
    z' = x*y - b*z""");
DoubleUnaryOperator negated = x -> -x;
var origin = equilibrium(flow).near(0, 0, 0).find();
var w = manifold().of(origin).stable().left(ellipse(1, 0.2)).right(arclength(2)).continueFor(3);
for (var orbit : w.orbits()) { display("%s %s".formatted(new Pair(1, twice(2)), orbit)); }
display(flow);
display(origin);
display(w);
display(w.table());
var page = Files.createTempFile("separatrix", ".html");
w.plot("x", "y", "z").save(page);
Files.delete(page);
w.plot("x", "y", "z")
