package separatrix.manifold;

import separatrix.flow.Observable;
import separatrix.internal.flow.Written;
import separatrix.plot.Mesh;

/**
 * A surface that can be cut into triangles in three observables, each an expression or a lambda.
 */
public interface Meshable {
  /** Returns the surface as triangles in three observables. */
  Mesh mesh(Observable a, Observable b, Observable c);

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(String a, String b, String c) {
    return mesh(Written.of(a), Written.of(b), Written.of(c));
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(String a, String b, Observable c) {
    return mesh(Written.of(a), Written.of(b), c);
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(String a, Observable b, String c) {
    return mesh(Written.of(a), b, Written.of(c));
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(String a, Observable b, Observable c) {
    return mesh(Written.of(a), b, c);
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(Observable a, String b, String c) {
    return mesh(a, Written.of(b), Written.of(c));
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(Observable a, String b, Observable c) {
    return mesh(a, Written.of(b), c);
  }

  /** Returns the surface as triangles in three observables. */
  default Mesh mesh(Observable a, Observable b, String c) {
    return mesh(a, b, Written.of(c));
  }
}
