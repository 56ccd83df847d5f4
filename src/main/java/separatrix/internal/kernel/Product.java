package separatrix.internal.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import separatrix.internal.store.Document;

/** This build of Separatrix: its version, its jar and the files in it. */
public final class Product {
  private Product() {}

  public static String version() {
    return Document.RELEASE;
  }

  /** Returns the versions that a result depends on. */
  public static String versions() {
    return "Separatrix %s on Java %s, %s %s"
        .formatted(
            version(),
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
  }

  /** Returns the jar or the folder that holds our classes. */
  public static Path code() {
    return jarOf(Product.class);
  }

  static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a resource, named from the root of the class path. */
  public static byte[] bytes(String resource) {
    try (InputStream in = Product.class.getResourceAsStream("/" + resource)) {
      return Objects.requireNonNull(in, resource + " is not on the class path").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String resource) {
    return new String(bytes(resource), StandardCharsets.UTF_8);
  }
}
