// Touches the classes that most runs need, so that the JVM can archive them for a quick start.
import java.time.Instant;
record Pair(double a, double b) {}
double twice(double x) { return 2 * x; }
var text = """
    x' = %s""".formatted(new Pair(1, twice(2)));
DoubleUnaryOperator f = x -> x + 1;
for (var each : List.of(1, 2)) { text += each + " " + f.applyAsDouble(each); }
Table.create("t")
    .rowCount()
