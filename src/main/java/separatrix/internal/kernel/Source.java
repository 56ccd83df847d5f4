package separatrix.internal.kernel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import separatrix.internal.equations.Encodings;

/**
 * A script or a cell.
 *
 * @param name what errors call it
 */
public record Source(String name, String text) {
  public Source {
    text = text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Reads a file in any of the encodings that editors write. */
  public static Source read(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new IllegalArgumentException("there is no file " + file.toAbsolutePath());
    }
    try {
      return new Source(file.toString(), Encodings.decode(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e, e);
    }
  }

  /** Returns the number, from 1, of the line that holds this offset. */
  int lineAt(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** Returns the number of characters before this offset on its line. */
  int columnAt(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  String line(int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }
}
