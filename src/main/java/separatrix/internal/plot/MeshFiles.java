package separatrix.internal.plot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;

/** A mesh in other programs' formats, all binary and little-endian. */
final class MeshFiles {
  private static final String MAKER = "Separatrix mesh, version 1";

  private MeshFiles() {}

  /** Returns VTK's XML PolyData, with the fields as point data. */
  static byte[] vtp(Triangulation mesh) {
    int count = mesh.points()[0].length;
    int triangles = mesh.corners().length / 3;
    StringBuilder fields = new StringBuilder();
    mesh.fields().forEach((name, values) -> fields.append(array(name, 1, values)).append('\n'));
    double[] points = new double[3 * count];
    Arrays.setAll(points, i -> mesh.points()[i % 3][i / 3]);
    return """
        <?xml version="1.0"?>
        <!-- %s -->
        <VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt32">
        <PolyData>
        <Piece NumberOfPoints="%s" NumberOfVerts="0" NumberOfLines="0" NumberOfStrips="0" NumberOfPolys="%s">
        <PointData>
        %s</PointData>
        <Points>
        %s
        </Points>
        <Polys>
        %s
        %s
        </Polys>
        </Piece>
        </PolyData>
        </VTKFile>
        """
        .formatted(
            MAKER,
            count,
            triangles,
            fields,
            array("Points", 3, points),
            array("connectivity", mesh.corners()),
            array("offsets", IntStream.rangeClosed(1, triangles).map(i -> 3 * i).toArray()))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String array(String name, int components, double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 + 8 * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(8 * values.length);
    bytes.asDoubleBuffer().put(values);
    return element("Float64", name, components, bytes.array());
  }

  private static String array(String name, int[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 + 4 * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(4 * values.length);
    bytes.asIntBuffer().put(values);
    return element("Int32", name, 1, bytes.array());
  }

  private static String element(String type, String name, int components, byte[] bytes) {
    return "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"binary\">%s</DataArray>"
        .formatted(type, name, components, Base64.getEncoder().encodeToString(bytes));
  }

  /** Returns PLY, with the fields as properties of the vertices. */
  static byte[] ply(Triangulation mesh) {
    int count = mesh.points()[0].length;
    int[] corners = mesh.corners();
    StringBuilder header = new StringBuilder("ply\nformat binary_little_endian 1.0\n");
    header.append("comment " + MAKER + "\nelement vertex ").append(count).append('\n');
    header.append("property double x\nproperty double y\nproperty double z\n");
    mesh.fields()
        .keySet()
        .forEach(name -> header.append("property double ").append(name).append('\n'));
    header.append("element face ").append(corners.length / 3);
    header.append("\nproperty list uchar int vertex_indices\nend_header\n");
    ByteBuffer bytes =
        ByteBuffer.allocate(
            header.length() + 8 * count * (3 + mesh.fields().size()) + 13 * (corners.length / 3));
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(header.toString().getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < count; i++) {
      for (double coordinate : mesh.vertex(i)) {
        bytes.putDouble(coordinate);
      }
      for (double[] field : mesh.fields().values()) {
        bytes.putDouble(field[i]);
      }
    }
    for (int i = 0; i < corners.length; i += 3) {
      bytes.put((byte) 3).putInt(corners[i]).putInt(corners[i + 1]).putInt(corners[i + 2]);
    }
    return bytes.array();
  }

  /** Returns STL, which has single precision and no fields. */
  static byte[] stl(Triangulation mesh) {
    int triangles = mesh.corners().length / 3;
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles);
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("%-80s".formatted(MAKER).getBytes(StandardCharsets.US_ASCII)).putInt(triangles);
    for (int triangle = 0; triangle < triangles; triangle++) {
      double[] normal = mesh.normal(triangle);
      double length = Math.hypot(normal[0], Math.hypot(normal[1], normal[2]));
      for (double part : normal) {
        bytes.putFloat(length > 0 ? (float) (part / length) : 0);
      }
      for (int corner = 0; corner < 3; corner++) {
        for (double coordinate : mesh.vertex(mesh.corners()[3 * triangle + corner])) {
          bytes.putFloat((float) coordinate);
        }
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }
}
