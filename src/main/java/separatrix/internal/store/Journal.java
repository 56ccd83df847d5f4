package separatrix.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that only grows, and that one process holds at a time. Each record has its
 * length and a checksum in front, so one that was torn is known, and is written over.
 */
public final class Journal implements AutoCloseable {
  static final String TITLE = "Separatrix checkpoint ";
  private static final int VERSION = 1;
  private static final String HEADER = TITLE + VERSION + "\n";
  private static final Pattern ANY_HEADER = Pattern.compile(TITLE + "([1-9]\\d{0,8})\n");
  private static final int FRAME = 8;

  /** What is written outlives the process at once, and a power cut after this long. */
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** Closing any handle on a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Object> HELD = ConcurrentHashMap.newKeySet();

  private final Object identity;

  /** Not a channel, which an interruption would close. */
  private final RandomAccessFile file;

  private long end;
  private boolean appending;
  private long synced = System.nanoTime();
  private @Nullable IOException failure;

  private Journal(Object identity, RandomAccessFile file) {
    this.identity = identity;
    this.file = file;
  }

  /** Locks the file, which it makes if there is none, and passes on each whole record. */
  public static Journal open(Path path, Consumer<byte[]> reader) {
    try {
      Journal journal = lock(path);
      try {
        journal.replay(reader);
        return journal;
      } catch (IOException | RuntimeException | Error e) {
        journal.close();
        throw e;
      }
    } catch (Damage e) {
      throw e.in(path, "delete it to start afresh, or give checkpoint(…) another file");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot use " + path + " as a checkpoint: " + e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot open the checkpoint %s (%s); give a file that you may write to"
              .formatted(path, e.getMessage()),
          e);
    }
  }

  private static Journal lock(Path path) throws IOException {
    if (!Files.exists(path)) {
      Atomic.folderFor(path);
      new RandomAccessFile(path.toFile(), "rw").close();
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IllegalArgumentException("it is a folder or a device; give a file's name");
    }
    Object identity = Objects.requireNonNullElse(attributes.fileKey(), path.toRealPath());
    if (!HELD.add(identity)) {
      throw inUse("another run");
    }
    RandomAccessFile file = null;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      if (file.getChannel().tryLock() == null) {
        throw inUse("another process");
      }
      return new Journal(identity, file);
    } catch (IOException | RuntimeException e) {
      if (file != null) {
        file.close();
      }
      HELD.remove(identity);
      throw e;
    }
  }

  private static IllegalArgumentException inUse(String holder) {
    return new IllegalArgumentException(
        "it is in use by " + holder + "; wait for that to end, or give another file");
  }

  private void replay(Consumer<byte[]> reader) throws IOException {
    long size = file.length();
    byte[] start = new byte[(int) Math.min(size, 2L * HEADER.length())];
    file.readFully(start);
    String text = new String(start, ISO_8859_1);
    if (HEADER.startsWith(text)) {
      return;
    }
    Matcher header = ANY_HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new IllegalArgumentException(
          "it holds something else, and was left as it is; give a file of the checkpoint's own");
    }
    if (!text.startsWith(HEADER)) {
      throw Document.tooNew(Integer.parseInt(header.group(1)), VERSION);
    }
    end = HEADER.length();
    file.seek(end);
    ByteBuffer frame = ByteBuffer.allocate(FRAME).order(LITTLE_ENDIAN);
    while (end + FRAME <= size) {
      file.readFully(frame.array());
      int length = frame.getInt(0);
      if (length <= 0 || end + FRAME + length > size) {
        return;
      }
      Limits.requireRoom(length);
      byte[] record = new byte[length];
      file.readFully(record);
      if (checksum(record) != frame.getInt(4)) {
        // Without its first record, nobody can tell whose work would be written over.
        boolean last = end + 2 * FRAME + length > size || file.readLong() == 0;
        Damage.unless(end > HEADER.length() || last, "its start fails its checksum");
        return;
      }
      reader.accept(record);
      end += FRAME + length;
    }
  }

  private static int checksum(byte[] record) {
    CRC32 crc = new CRC32();
    crc.update(record);
    return (int) crc.getValue();
  }

  /** Adds a record. After one failure all fail, so that the file has no hole. */
  public synchronized void append(byte[] record) throws IOException {
    if (failure != null) {
      throw failure;
    }
    byte[] header = end == 0 ? HEADER.getBytes(ISO_8859_1) : new byte[0];
    ByteBuffer bytes = ByteBuffer.allocate(header.length + FRAME + record.length);
    bytes.order(LITTLE_ENDIAN).put(header);
    bytes.putInt(record.length).putInt(checksum(record)).put(record);
    try {
      if (!appending) {
        file.setLength(end);
        file.seek(end);
        appending = true;
      }
      file.write(bytes.array());
      end += bytes.capacity();
      if (System.nanoTime() - synced > SYNC_NANOS) {
        file.getFD().sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Lets go of the file. A failure here is not worth the result that is in hand. */
  @Override
  public synchronized void close() {
    try (file) {
      if (appending) {
        file.getFD().sync();
      }
    } catch (IOException e) {
      failure = e;
    } finally {
      HELD.remove(identity);
    }
  }
}
