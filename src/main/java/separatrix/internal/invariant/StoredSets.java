package separatrix.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import separatrix.internal.flow.Description.Symmetry;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.StoredPieces;
import separatrix.internal.invariant.InvariantSet.Mode;
import separatrix.internal.store.Damage;
import separatrix.internal.store.Document;

/** Equilibria and periodic orbits, with their spectra, as the arrays of a document. */
final class StoredSets {
  private StoredSets() {}

  static void write(Document document, List<? extends Found> sets, int n) {
    StoredPieces.write(document, "sets", sets.stream().map(StoredSets::own).toList(), n);
    document.put(
        "sets_order",
        sets.stream().mapToInt(s -> s instanceof FoundOrbit o ? o.loop().order() : 1).toArray());
    document.put("sets_residual", sets.stream().mapToDouble(Found::residual).toArray());
    List<Spectrum> spectra = sets.stream().map(Found::spectrum).toList();
    document.put("sets_noise", spectra.stream().mapToDouble(Spectrum::noise).toArray());
    document.put("sets_complete", spectra.stream().mapToInt(s -> s.complete() ? 1 : 0).toArray());
    List<Complex> values = spectra.stream().flatMap(s -> s.values().stream()).toList();
    document.put("sets_values", rows(values, z -> new double[] {z.getReal(), z.getImaginary()}), 2);
    document.putOffsets("sets_values", spectra.stream().mapToInt(s -> s.values().size()));
    List<Mode> modes = spectra.stream().flatMap(s -> s.modes().stream()).toList();
    document.put("sets_vectors_real", rows(modes, Mode::real), n);
    document.put("sets_vectors_imaginary", rows(modes, Mode::imaginary), n);
    document.putOffsets("sets_vectors", spectra.stream().mapToInt(s -> s.modes().size()));
  }

  private static <T> double[][] rows(List<T> all, Function<T, double[]> row) {
    return all.stream().map(row).toArray(double[][]::new);
  }

  /** Returns the part of a period that the symmetry does not give. */
  private static Pieces own(Found set) {
    Pieces path = set.path();
    int k = set instanceof FoundOrbit orbit ? orbit.loop().joints().length : 0;
    return new Pieces(
        set.flow(), Arrays.copyOf(path.joints(), k + 1), Arrays.copyOf(path.durations(), k));
  }

  /** Reads the sets of a flow, each of which may have parameters of its own. */
  static List<Found> read(Document document, Dynamics flow, IntFunction<Dynamics> flows) {
    List<Pieces> paths = StoredPieces.read(document, "sets", flow);
    int[] orders = document.integers("sets_order", Integer.MAX_VALUE);
    double[] residuals = document.vector("sets_residual", paths.size());
    Damage.unless(orders.length == paths.size(), "it has not one order for each set");
    List<Spectrum> spectra = spectra(document, paths, flow.dimension());
    Symmetry symmetry = flow.description().symmetry();
    List<Found> sets = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      Pieces path = paths.get(i);
      int k = path.durations().length;
      if (k == 0) {
        sets.add(new FoundEquilibrium(flows.apply(i), path.start(), spectra.get(i), residuals[i]));
        continue;
      }
      Damage.unless(path.time() > 0, "an orbit has no period");
      if (orders[i] != 1 && (symmetry == null || symmetry.order() % Math.max(1, orders[i]) != 0)) {
        throw new IllegalArgumentException(
            "its orbit needs a symmetry of order %s; give the flow with it, after the path"
                .formatted(orders[i]));
      }
      Damage.unless(orders[i] > 0, "an orbit has no order");
      Loop loop =
          new Loop(flows.apply(i), Arrays.copyOf(path.joints(), k), path.durations(), orders[i]);
      sets.add(new FoundOrbit(loop, spectra.get(i), residuals[i]));
    }
    return sets;
  }

  private static List<Spectrum> spectra(Document document, List<Pieces> paths, int n) {
    double[] noise = document.vector("sets_noise", paths.size());
    double[] complete = document.vector("sets_complete", paths.size());
    double[][] values = document.rows("sets_values", 2);
    double[][] real = document.rows("sets_vectors_real", n);
    double[][] imaginary = document.rows("sets_vectors_imaginary", n);
    int[] firstValue = document.offsets("sets_values", values.length);
    int[] firstVector = document.offsets("sets_vectors", real.length);
    Damage.unless(
        firstValue.length == paths.size() + 1
            && firstVector.length == firstValue.length
            && imaginary.length == real.length,
        "it has not one spectrum for each set");
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      List<Complex> own =
          Arrays.stream(values, firstValue[i], firstValue[i + 1])
              .map(z -> new Complex(z[0], z[1]))
              .toList();
      int from = firstVector[i];
      int count = firstVector[i + 1] - from;
      Damage.unless(count <= own.size(), "a set has more eigenvectors than eigenvalues");
      List<Mode> modes =
          IntStream.range(0, count)
              .mapToObj(m -> new Mode(own.get(m), real[from + m], imaginary[from + m]))
              .toList();
      boolean periodic = paths.get(i).durations().length > 0;
      spectra.add(new Spectrum(own, modes, periodic, noise[i], complete[i] != 0));
    }
    return spectra;
  }
}
