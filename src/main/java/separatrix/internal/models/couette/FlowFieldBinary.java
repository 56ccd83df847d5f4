package separatrix.internal.models.couette;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import separatrix.internal.flow.Breakdown;

/** Channelflow's {@code .ff} format: a header, then big-endian doubles. */
final class FlowFieldBinary {
  private static final int HEADER_BYTES = 63;

  private FlowFieldBinary() {}

  static Velocity read(Path path, Box wanted) throws IOException {
    long size = Files.size(path);
    if (size < HEADER_BYTES) {
      throw notAField();
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      in.skipNBytes(3 * Integer.BYTES);
      int nx = in.readInt();
      int ny = in.readInt();
      int nz = in.readInt();
      int components = in.readInt();
      String form = "" + (char) in.readUnsignedByte() + (char) in.readUnsignedByte();
      if (!form.matches("[SP]{2}")) {
        throw notAField();
      }
      Box box = new Box(in.readDouble(), in.readDouble());
      Header header = new Header(nx, ny, nz, box, in.readDouble(), in.readDouble());
      boolean spectral = form.equals("SS");
      boolean padded = in.readUnsignedByte() == '1' && spectral;
      if (components != 3) {
        throw new Refusal("has " + components + " components; give a velocity field, which has 3");
      }
      if (!spectral && !form.equals("PP")) {
        throw new Refusal(
            "is spectral in only some directions; save it again with Channelflow's fieldconvert");
      }
      header.check(wanted);
      int rows = padded ? 4 * (nx / 6) + 1 : nx;
      int pairs = (padded ? nz / 3 : nz / 2) + 1;
      long expected = HEADER_BYTES + 2L * Double.BYTES * components * ny * rows * pairs;
      if (size != expected) {
        throw new Refusal(
            "is cut short or damaged: its grid needs %s bytes, and it has %s"
                .formatted(expected, size));
      }
      List<Field> fields = new ArrayList<>();
      for (int c = 0; c < components; c++) {
        fields.add(spectral ? series(in, header, rows, pairs) : samples(in, header, pairs));
      }
      return new Velocity(fields);
    }
  }

  private static Refusal notAField() {
    return new Refusal("is no Channelflow field; give a .nc or .ff file");
  }

  /** Reads the coefficients of exp i(kx αx + kz γz), of which those with kz < 0 are implied. */
  private static Field series(DataInputStream in, Header header, int rows, int pairs)
      throws IOException {
    Field field =
        Field.zero((rows - 1) / 2, header.ny(), Math.min(pairs - 1, (header.nz() - 1) / 2));
    for (int n = 0; n < header.ny(); n++) {
      Breakdown.ifInterrupted();
      for (int row = 0; row < rows; row++) {
        int kx = Math.min(row, rows - row);
        int sign = kx == row ? 1 : -1;
        for (int kz = 0; kz < pairs; kz++) {
          double scale = (kz == 0 ? 1 : Math.sqrt(2)) / (kx == 0 ? 1 : Math.sqrt(2));
          double real = scale * in.readDouble();
          double imaginary = scale * in.readDouble();
          add(field, new Wave(kx, false, kz, false), n, real);
          add(field, new Wave(kx, true, kz, true), n, -sign * real);
          add(field, new Wave(kx, true, kz, false), n, -sign * imaginary);
          add(field, new Wave(kx, false, kz, true), n, -imaginary);
        }
      }
    }
    return field;
  }

  private static void add(Field field, Wave wave, int degree, double value) {
    double[] profile = field.profile(wave);
    if (profile.length > 0) {
      profile[degree] += value;
    }
  }

  private static Field samples(DataInputStream in, Header header, int pairs) throws IOException {
    double[][][] values = new double[header.nz()][header.ny()][header.nx()];
    for (int j = 0; j < header.ny(); j++) {
      for (int i = 0; i < header.nx(); i++) {
        for (double[][] plane : values) {
          plane[j][i] = in.readDouble();
        }
        in.skipNBytes((2L * pairs - header.nz()) * Double.BYTES);
      }
    }
    return Field.ofSamples(values);
  }
}
