package separatrix.internal.store;

/** The sizes past which a file is refused, so that none exhausts the stack or the heap. */
final class Limits {
  static final int MANIFEST_BYTES = 32 << 20;
  static final int MANIFEST_VALUES = 1_000_000;
  static final int NESTING = 16;
  static final int ARRAYS = 1000;

  /** Rows of an array, and numbers in a row. */
  static final int LENGTH = 1 << 28;

  /** An archive may unpack to this many times its size, or to the slack if that is more. */
  static final int RATIO = 100;

  static final long SLACK_BYTES = 32 << 20;

  /** What the JVM spends on an array besides its numbers. */
  static final int ROW_BYTES = 32;

  private Limits() {}

  /** Refuses content that would take more than half of the heap. */
  static void requireRoom(long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap / 2) {
      throw new IllegalArgumentException(
          "it unpacks to %s MB or more, and the limit is half of Java's %s MB; raise that with SEPARATRIX_OPTS=-Xmx…"
              .formatted(bytes >> 20, heap >> 20));
    }
  }
}
