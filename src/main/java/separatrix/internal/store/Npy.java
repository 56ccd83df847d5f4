package separatrix.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A vector or a matrix in NumPy's format, of little-endian float64 or int64.
 *
 * @param matrix whether it has two axes; a vector is one row
 */
record Npy(boolean integers, boolean matrix, int width, double[][] rows) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;
  private static final int LONGEST_HEADER = 10_000;
  private static final int BUFFER = 1 << 13;
  private static final Pattern TYPE = Pattern.compile("['\"]descr['\"] *: *['\"]<([fi])8['\"]");
  private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"] *: *False");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"] *: *\\( *(\\d{1,18}) *, *(\\d{1,18})? *,? *\\)");

  void write(OutputStream out) throws IOException {
    String dictionary =
        "{'descr': '<%s8', 'fortran_order': False, 'shape': (%s), }"
            .formatted(integers ? "i" : "f", matrix ? rows.length + ", " + width : width + ",");
    int padding = Math.floorMod(-(MAGIC.length + 5 + dictionary.length()), ALIGNMENT);
    byte[] header = (dictionary + " ".repeat(padding) + "\n").getBytes(ISO_8859_1);
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(LITTLE_ENDIAN);
    buffer.put(MAGIC).put((byte) 1).put((byte) 0).putShort((short) header.length).put(header);
    for (double[] row : rows) {
      for (double value : row) {
        if (!buffer.hasRemaining()) {
          out.write(buffer.array());
          buffer.clear();
        }
        buffer.putLong(integers ? (long) value : Double.doubleToRawLongBits(value));
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }

  /** Reads an array. Before it allocates anything, it claims the bytes, which may be refused. */
  static Npy read(String name, InputStream stream, LongConsumer claim) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    String header = header(name, in);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    Damage.unless(
        type.find() && shape.find() && ORDER.matcher(header).find(),
        name + " is no vector or matrix of little-endian float64 or int64 in C order");
    boolean matrix = shape.group(2) != null;
    long count = matrix ? Long.parseLong(shape.group(1)) : 1;
    long width = Long.parseLong(shape.group(matrix ? 2 : 1));
    Damage.unless(
        Math.max(count, width) <= Limits.LENGTH,
        name + " is longer than the limit of " + Limits.LENGTH);
    claim.accept(count * (Double.BYTES * width + Limits.ROW_BYTES));
    boolean integers = type.group(1).equals("i");
    double[][] rows = new double[(int) count][(int) width];
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(LITTLE_ENDIAN).limit(0);
    long unread = count * width * Double.BYTES;
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        if (!buffer.hasRemaining()) {
          buffer.clear().limit((int) Math.min(BUFFER, unread));
          in.readFully(buffer.array(), 0, buffer.limit());
          unread -= buffer.limit();
        }
        row[i] = integers ? (double) buffer.getLong() : buffer.getDouble();
      }
    }
    return new Npy(integers, matrix, (int) width, rows);
  }

  private static String header(String name, DataInputStream in) throws IOException {
    Damage.unless(Arrays.equals(in.readNBytes(MAGIC.length), MAGIC), name + " is no NumPy array");
    int version = in.readUnsignedShort() >> 8;
    Damage.unless(version >= 1 && version <= 3, name + " is in an unknown format of NumPy's");
    int length =
        version == 1
            ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
            : Integer.reverseBytes(in.readInt());
    Damage.unless(length >= 0 && length <= LONGEST_HEADER, name + " has too long a header");
    return new String(in.readNBytes(length), ISO_8859_1);
  }
}
