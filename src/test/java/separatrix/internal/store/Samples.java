package separatrix.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static separatrix.Dsl.*;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import separatrix.flow.Flow;
import separatrix.flow.JavaFlow;
import separatrix.internal.manifold.Member;
import separatrix.manifold.Chain;
import separatrix.manifold.Manifold;
import separatrix.manifold.Orbit;

/** Small problems to store, and ways to compare and to alter what was stored. */
public final class Samples {
  private Samples() {}

  static JavaFlow javaLorenz(Runnable atEachCall) {
    return ode(
            3,
            (x, p, dx) -> {
              atEachCall.run();
              dx[0] = 10 * (x[1] - x[0]);
              dx[1] = p[0] * x[0] - x[1] - x[0] * x[2];
              dx[2] = x[0] * x[1] - 8.0 / 3 * x[2];
            })
        .withNames("x", "y", "z")
        .withParameter("r", 28);
  }

  /** The stable manifold of the Lorenz origin. */
  static Chain.Ready origin(Flow flow, double length) {
    return manifold()
        .of(equilibrium(flow).near(0, 0, 0).find())
        .stable()
        .left(ellipse(1.875, 0.219))
        .right(arclength(length))
        .gap(2);
  }

  /** Level lines that end on a wavy surface, so that their family folds twice in each wave. */
  static Chain.Ready folding() {
    return manifold()
        .of(ode("x' = 1\ny' = 0\nz' = -z"))
        .left(curve(s -> new double[] {0, s, 1}, 0.5, 7))
        .right(poincare("y = x + sin(2*x)"))
        .gap(0.1);
  }

  /** Spells out every stored bit of each orbit and fold. */
  public static List<String> bits(Manifold manifold) {
    return List.of(bits(manifold.orbits()), bits(manifold.folds())).stream()
        .flatMap(List::stream)
        .toList();
  }

  static List<String> bits(List<Orbit> orbits) {
    return orbits.stream()
        .map(Member.class::cast)
        .map(
            o ->
                Arrays.deepToString(
                    new Object[] {
                      o.parameter(),
                      o.gap(),
                      o.legs(),
                      o.path().joints(),
                      o.path().durations(),
                      o.newton(),
                      o.gmres()
                    }))
        .toList();
  }

  static void assertSame(Manifold actual, Manifold expected) {
    assertThat(actual.stopReason()).isEqualTo(expected.stopReason());
    assertThat(bits(actual)).isEqualTo(bits(expected));
  }

  /** Copies a file that format version 1 was first written in. */
  static Path fixture(String name, Path folder) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("version1/" + name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  static Map<String, byte[]> unzip(Path file) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }

  static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  static Path withManifest(Path file, UnaryOperator<String> edit) throws IOException {
    Map<String, byte[]> entries = unzip(file);
    String before = new String(entries.get("manifest.json"), UTF_8);
    assertThat(edit.apply(before)).isNotEqualTo(before);
    entries.put("manifest.json", edit.apply(before).getBytes(UTF_8));
    return zip(file.resolveSibling("edited.npz"), entries);
  }
}
