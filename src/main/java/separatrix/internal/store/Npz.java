package separatrix.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A document as a zip archive that {@code numpy.load} opens. */
public final class Npz {
  private static final String MANIFEST = "manifest.json";
  private static final String SUFFIX = ".npy";
  private static final String REMEDY = "restore it from a copy, or save the result again";
  private static final Map<String, String> LOADERS =
      Map.of(
          "manifold", "load(path)",
          "branch", "loadBranch(path)",
          "equilibrium", "loadEquilibrium(path)",
          "periodicOrbit", "loadPeriodicOrbit(path)");

  /** Equal results make equal files. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final long allowed;
  private long claimed;

  private Npz(long fileBytes) {
    allowed = Math.max(Limits.SLACK_BYTES, Limits.RATIO * fileBytes);
  }

  /** Replaces the file in one move, once all is on the disk: it is never found half written. */
  public static void save(Document document, Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IllegalArgumentException(path + " is a folder or a device; give a file's name");
    }
    try {
      Atomic.replace(path, file -> write(document, file));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot save %s (%s), and nothing was changed; give a folder that has room and that you may write to"
              .formatted(path, e.getMessage()),
          e);
    }
  }

  private static void write(Document document, OutputStream file) throws IOException {
    byte[] manifest = document.manifest().toString().getBytes(UTF_8);
    if (manifest.length > Limits.MANIFEST_BYTES) {
      throw new IllegalArgumentException(
          "the flow's text is over the limit of " + (Limits.MANIFEST_BYTES >> 20) + " MB");
    }
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file, 1 << 16));
    // The digits of computed states do not compress.
    zip.setLevel(Deflater.NO_COMPRESSION);
    zip.putNextEntry(entry(MANIFEST));
    zip.write(manifest);
    for (Map.Entry<String, Npy> array : document.arrays().entrySet()) {
      zip.putNextEntry(entry(array.getKey() + SUFFIX));
      array.getValue().write(zip);
    }
    zip.finish();
    zip.flush();
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    return entry;
  }

  /** Reads a file and what it holds, and names the file in every refusal. */
  public static <T> T load(Path path, String kind, Function<Document, T> reader) {
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          "there is no file " + path.toAbsolutePath() + "; give one that save(path) wrote");
    }
    try {
      Document document = read(path);
      if (!document.kind().equals(kind)) {
        throw new IllegalArgumentException(
            "its kind is \"%s\", not \"%s\"; use %s"
                .formatted(
                    document.kind(),
                    kind,
                    LOADERS.getOrDefault(document.kind(), "a newer Separatrix")));
      }
      return reader.apply(document);
    } catch (Damage e) {
      throw e.in(path, REMEDY);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot load " + path + ": " + e.getMessage(), e);
    } catch (ZipException | EOFException e) {
      throw new Damage("its zip archive is broken or cut short").in(path, REMEDY);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " (" + e.getMessage() + ")", e);
    }
  }

  private static Document read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      String start = new String(in.readNBytes(Journal.TITLE.length()), UTF_8);
      if (start.equals(Journal.TITLE)) {
        throw new IllegalArgumentException(
            "it is a checkpoint; run its script again, and save(path) the result");
      }
      if (!start.startsWith("PK")) {
        throw new IllegalArgumentException("it is no .npz file; give one that save(path) wrote");
      }
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return new Npz(Files.size(path)).unpack(zip);
    }
  }

  private Document unpack(ZipFile zip) throws IOException {
    Damage.unless(zip.size() <= Limits.ARRAYS, "it has more than " + Limits.ARRAYS + " arrays");
    ZipEntry first = zip.getEntry(MANIFEST);
    if (first == null) {
      throw new IllegalArgumentException(
          "it has no " + MANIFEST + "; give a file that save(path) wrote");
    }
    Document document;
    try (CheckedInputStream in = open(zip, first)) {
      int most = (int) Math.min(Limits.MANIFEST_BYTES, Math.max(0, first.getSize()));
      Damage.unless(
          first.getSize() <= most,
          "its manifest is over the limit of " + (Limits.MANIFEST_BYTES >> 20) + " MB");
      // As bytes, as text and as a tree.
      claim(4L * most, most);
      byte[] json = in.readNBytes(most);
      verify(in, first);
      document = new Document(Manifest.parse(new String(json, UTF_8)));
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (name.endsWith(SUFFIX)) {
        try (CheckedInputStream in = open(zip, entry)) {
          Npy array = Npy.read(name, in, bytes -> claim(bytes, bytes));
          verify(in, entry);
          document.arrays().put(name.substring(0, name.length() - SUFFIX.length()), array);
        }
      }
    }
    return document;
  }

  private void claim(long heapBytes, long unpackedBytes) {
    Damage.unless(
        claimed + unpackedBytes <= allowed,
        "it would unpack to more than " + Limits.RATIO + " times its size");
    Limits.requireRoom(claimed + heapBytes);
    claimed += unpackedBytes;
  }

  private static CheckedInputStream open(ZipFile zip, ZipEntry entry) throws IOException {
    InputStream in = zip.getInputStream(entry);
    Damage.unless(in != null, "its zip archive is broken");
    return new CheckedInputStream(in, new CRC32());
  }

  /** {@link ZipFile} leaves the checksum to its caller. */
  private static void verify(CheckedInputStream in, ZipEntry entry) throws IOException {
    Damage.unless(
        in.read() < 0 && in.getChecksum().getValue() == entry.getCrc(),
        entry.getName() + " fails its checksum");
  }
}
