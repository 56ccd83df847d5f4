package separatrix.internal.equations;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file of equations however an editor saved it. */
public final class Encodings {
  private Encodings() {}

  /** Returns the text of a file in UTF-8, UTF-16, UTF-32 or Latin-1. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.SIZE + 1);
      if (bytes.length > Limits.SIZE) {
        throw new IllegalArgumentException(Source.tooLarge(file.toString(), "bytes"));
      }
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(
          "no file " + file.toAbsolutePath() + "; give the path of an .ode file", e);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read %s (%s); give the path of a readable .ode file".formatted(file, e), e);
    }
  }

  /** Returns the text of bytes in any of those encodings. A byte-order mark stays. */
  public static String decode(byte[] bytes) {
    // Equations are mostly ASCII, so wide encodings show in where their zero bytes lie.
    int[] zeros = new int[4];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int half = bytes.length / 8;
    if (zeros[1] > half && zeros[2] > half) {
      return new String(bytes, Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    String raw = new String(bytes, ISO_8859_1);
    if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
      return new String(bytes, raw.charAt(0) == 0xFF ? UTF_16LE : UTF_16BE);
    }
    if (Math.max(even, odd) > half) {
      return new String(bytes, odd > even ? UTF_16LE : UTF_16BE);
    }
    // A line or comment at a time, since a file that was edited twice may mix two encodings.
    StringBuilder text = new StringBuilder();
    for (int from = 0, to = 1; to <= bytes.length; to++) {
      if (to == bytes.length || bytes[to] == '\n' || bytes[to] == '\r' || bytes[to] == '#') {
        String piece = new String(bytes, from, to - from, UTF_8);
        text.append(
            piece.indexOf('\uFFFD') < 0
                ? piece
                : new String(bytes, from, to - from, Charset.forName("windows-1252")));
        from = to;
      }
    }
    return text.toString();
  }
}
