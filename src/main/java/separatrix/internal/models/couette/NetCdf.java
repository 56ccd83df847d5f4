package separatrix.internal.models.couette;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import separatrix.internal.flow.Breakdown;

/** Channelflow's {@code .nc} format: NetCDF-4, with the velocity at points by z, y and x. */
final class NetCdf {
  private static final List<String> COMPONENTS = List.of("Velocity_X", "Velocity_Y", "Velocity_Z");

  private NetCdf() {}

  static Velocity read(Path path, Box wanted) throws IOException {
    try (Rationed channel = new Rationed(Files.newByteChannel(path));
        HdfFile file = new HdfFile(channel, path.toUri())) {
      int[] shape = variable(file, COMPONENTS.get(0)).getDimensions();
      Box box = new Box(number(file, "Lx"), number(file, "Lz"));
      new Header(shape[2], shape[1], shape[0], box, number(file, "a"), number(file, "b"))
          .check(wanted);
      List<Field> fields = new ArrayList<>();
      for (String name : COMPONENTS) {
        fields.add(Field.ofSamples(values(variable(file, name), shape)));
      }
      return new Velocity(fields);
    } catch (Refusal | Breakdown e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw new Refusal(
          "is damaged, or needs more memory than Java was given; check it with ncdump, or raise -Xmx");
    } catch (RuntimeException | StackOverflowError e) {
      // A damaged file fails inside jhdf in many ways, and all mean the same to a user.
      Breakdown.ifInterrupted();
      throw (Refusal) new Refusal("is cut short or damaged; check it with ncdump").initCause(e);
    }
  }

  /** A link is no {@link Dataset}, so a file cannot make this open another. */
  private static Dataset variable(HdfFile file, String name) {
    if (file.getChildren().get(name) instanceof Dataset variable
        && variable.getDimensions().length == 3) {
      return variable;
    }
    throw new Refusal(
        "has no variable " + name + "(Z, Y, X); give one of Channelflow's velocity fields");
  }

  private static double number(HdfFile file, String name) {
    Attribute attribute = file.getAttribute(name);
    Object data = attribute == null || attribute.getSize() != 1 ? "" : attribute.getData();
    if ((data.getClass().isArray() ? Array.get(data, 0) : data) instanceof Number number) {
      return number.doubleValue();
    }
    throw new Refusal(
        "has no number "
            + name
            + " among its attributes; give one of Channelflow's velocity fields");
  }

  private static double[][][] values(Dataset variable, int[] shape) {
    boolean hugeChunks =
        variable instanceof ChunkedDataset chunked
            && Arrays.stream(chunked.getChunkDimensions())
                    .asDoubleStream()
                    .reduce(1, (a, b) -> a * b)
                > Header.MOST_POINTS;
    if (!Arrays.equals(variable.getDimensions(), shape) || hugeChunks) {
      throw new Refusal(
          "is damaged: the shape of " + variable.getName() + " does not fit its grid");
    }
    if (variable.getJavaType() != double.class || variable.isEmpty()) {
      throw new Refusal(
          "holds no doubles in "
              + variable.getName()
              + "; give one of Channelflow's velocity fields");
    }
    return (double[][][]) variable.getData();
  }

  /** Stores two points for each wavenumber, and names the grid that is 3/2 as fine. */
  static void write(Velocity field, Modes modes, Box box, Path path) throws IOException {
    int nx = 2 * modes.kx() + 2;
    int nz = 2 * modes.kz() + 2;
    double[] y = Field.lobatto(modes.ny());
    try (WritableHdfFile file = HdfFile.write(path)) {
      dimension(file, "X", 0, Field.spaced(nx, box.lx() / nx));
      dimension(file, "Y", 1, y);
      dimension(file, "Z", 2, Field.spaced(nz, box.lz() / nz));
      for (int c = 0; c < COMPONENTS.size(); c++) {
        double[][][] values = field.components().get(c).at(Field.angles(nx), y, Field.angles(nz));
        file.putDataset(COMPONENTS.get(c), values)
            .putAttribute("_Netcdf4Coordinates", new int[] {2, 1, 0});
      }
      file.putAttribute("Conventions", "CF-1.0");
      file.putAttribute("title", "FlowField");
      file.putAttribute("format_version", "1");
      file.putAttribute("source", "Separatrix");
      file.putAttribute("Nx", new int[] {Kernel.roundUp(3 * nx / 2, 2)});
      file.putAttribute("Ny", new int[] {modes.ny()});
      file.putAttribute("Nz", new int[] {Kernel.roundUp(3 * nz / 2, 2)});
      file.putAttribute("Lx", new double[] {box.lx()});
      file.putAttribute("Lz", new double[] {box.lz()});
      file.putAttribute("a", new double[] {-1});
      file.putAttribute("b", new double[] {1});
    } catch (HdfException e) {
      throw new IOException(e);
    }
  }

  private static void dimension(WritableHdfFile file, String name, int id, double[] points) {
    WritableDataset axis = file.putDataset(name, points);
    axis.putAttribute("CLASS", "DIMENSION_SCALE");
    axis.putAttribute("NAME", name);
    axis.putAttribute("_Netcdf4Dimid", id);
    axis.putAttribute("_Netcdf4Coordinates", new int[] {id});
  }
}
