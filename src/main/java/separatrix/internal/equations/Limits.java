package separatrix.internal.equations;

/** The sizes past which equations are refused, so that no text exhausts the stack or the heap. */
final class Limits {
  /** Bytes of a file, and characters of a text before and after its arrays are written out. */
  static final int SIZE = 4_000_000;

  /**
   * Brackets and signs inside one another; and functions or later definitions that use the next.
   */
  static final int NESTING = 200;

  /** Levels of an expression with the functions and later definitions that it uses written out. */
  static final int DEPTH = 1_000;

  /** Entries of an array, and terms of a sum. */
  static final int ARRAY = 100_000;

  /** Operations in all equations, with functions and sums written out. */
  static final int OPERATIONS = 4_000_000;

  /** Those of them that differ, each of which takes memory when the equations are compiled. */
  static final int NODES = 1_000_000;

  private Limits() {}
}
