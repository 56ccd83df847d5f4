package separatrix.internal.manifold;

import separatrix.internal.flow.Dynamics;
import separatrix.internal.shooting.Condition;
import separatrix.internal.shooting.Ending;
import separatrix.manifold.Left;

/** Stands for Java code that a file could not hold, and says how to give it again. */
final class Lost {
  private Lost() {}

  /** A right condition, known by its call and by its values on the last orbit. */
  record Right(String call, double[] samples) implements Condition {
    @Override
    public Ending on(Dynamics flow) {
      throw new IllegalArgumentException(
          "the right condition %s was Java code, which no file holds; give the conditions again with then().right(…)"
              .formatted(call));
    }

    @Override
    public String toString() {
      return call;
    }
  }

  /** The states of a left curve. */
  record Curve(double from, double to) implements Left.States {
    IllegalArgumentException missing() {
      return new IllegalArgumentException(
          "the left curve was Java code, which no file holds; give it again with then(curve(s -> …, %s, %s))"
              .formatted(from, to));
    }

    @Override
    public double[] at(double s) {
      throw missing();
    }
  }
}
