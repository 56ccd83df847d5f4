package separatrix.internal.models.couette;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import separatrix.internal.flow.Breakdown;

/** Reads and writes Channelflow's fields. A file's first bytes tell its format. */
final class FieldFile {
  private FieldFile() {}

  static Velocity read(Path path, Box box) {
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          "there is no file " + path.toAbsolutePath() + "; give the path of a .nc or .ff field");
    }
    try {
      String magic = magic(path);
      if (magic.startsWith("CDF")) {
        throw new Refusal(
            "is classic NetCDF, and Channelflow's fields are NetCDF-4; convert it with nccopy -k nc4");
      }
      return magic.endsWith("HDF") ? NetCdf.read(path, box) : FlowFieldBinary.read(path, box);
    } catch (Refusal e) {
      throw new IllegalArgumentException(path + " " + e.getMessage(), e);
    } catch (IOException e) {
      Breakdown.ifInterrupted();
      throw new IllegalArgumentException(path + " cannot be read: " + e, e);
    }
  }

  private static String magic(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
  }

  /** Writes beside the file and then renames, so that a failure leaves an older file whole. */
  static void write(Velocity field, Modes modes, Box box, Path path) {
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".nc")) {
      throw new IllegalArgumentException(
          "cannot write " + path + "; fields are written as NetCDF, so end the name in .nc");
    }
    Path draft = path.resolveSibling("." + UUID.randomUUID() + ".nc");
    try {
      Files.createFile(draft);
      try {
        NetCdf.write(field, modes, box, draft);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot write %s (%s); check that its folder exists, may be written and has room"
              .formatted(path, e.getClass().getSimpleName()),
          e);
    }
  }
}
