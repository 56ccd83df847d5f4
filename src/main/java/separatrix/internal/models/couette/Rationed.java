package separatrix.internal.models.couette;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A file that can be read only a few times over, so that links in a circle come to an end. */
final class Rationed implements SeekableByteChannel {
  /** Each read counts as at least this many bytes. */
  private static final int LEAST = 64;

  private final SeekableByteChannel file;
  private long ration;

  Rationed(SeekableByteChannel file) throws IOException {
    this.file = file;
    ration = 8 * file.size() + (1 << 20);
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    ration -= Math.max(LEAST, into.remaining());
    if (ration < 0) {
      throw new IOException("the file's structure asks for more than it holds");
    }
    return file.read(into);
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
