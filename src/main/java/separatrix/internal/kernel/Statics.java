package separatrix.internal.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The functions that scripts and notebooks have beside the DSL. */
public final class Statics {
  private static volatile @Nullable Screen screen;

  private Statics() {}

  static void showOn(Screen current) {
    screen = current;
  }

  /** Shows a value as if it were a cell's last. */
  public static void display(@Nullable Object value) {
    Objects.requireNonNull(screen).display(value == null ? "null" : value);
  }

  /** Prints as {@code System.out.printf} does. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static void printf(String format, Object... values) {
    System.out.printf(format, values);
  }
}
