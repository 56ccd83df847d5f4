package separatrix.internal.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Where a user's programs keep their data. */
final class Folders {
  static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private Folders() {}

  /** Returns the folder that {@code jupyter --data-dir} prints. */
  static Path jupyter() {
    return variable("JUPYTER_DATA_DIR")
        .orElseGet(() -> data().resolve(MAC ? "Jupyter" : "jupyter"));
  }

  static Path data() {
    // Java's own idea of the home folder ignores HOME, and Python's does not.
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (MAC) {
      return home.resolve("Library");
    }
    return variable(WINDOWS ? "APPDATA" : "XDG_DATA_HOME").orElse(home.resolve(".local/share"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(s -> !s.isEmpty()).map(Path::of);
  }
}
