package separatrix.internal.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes files so that they are never found half written. */
public final class Atomic {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream file) throws IOException;
  }

  private Atomic() {}

  /** Replaces a regular file in one move, once all is on the disk. */
  public static void replace(Path path, Content content) throws IOException {
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    Path folder = folderFor(target);
    Path draft = folder.resolve(".separatrix-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
        keepPermissions(target, draft);
        content.writeTo(file);
        file.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns a file's folder, which it makes if there is none. */
  static Path folderFor(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    var view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }
}
