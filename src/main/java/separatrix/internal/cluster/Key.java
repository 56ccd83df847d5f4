package separatrix.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A cluster's TLS key. Every node shows it, and trusts no other. */
record Key(Path path, Certificate certificate, SSLContext context) {
  private static final String ALIAS = "cluster";

  /** PKCS #12 must have a password. It is the file's permissions that guard the key. */
  private static final String PASSWORD = "separatrix";

  private static final int MOST_BYTES = 1 << 14;
  private static final String KEYTOOL =
      "-genkeypair -keyalg EC -groupname secp256r1 -dname CN=separatrix -startdate -1d"
          + " -validity 36500 -storetype PKCS12";

  static void make(Path path) throws InterruptedException {
    if (Files.exists(path)) {
      throw new IllegalArgumentException(
          path + " exists, and workers may be using it; delete it first, or give another name");
    }
    try {
      Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
      // Only the owner can enter a temporary folder.
      Path hidden = Files.createTempDirectory(Files.createDirectories(folder), ".separatrix");
      Path draft = hidden.resolve("key");
      try {
        generate(draft);
        Files.write(Files.createFile(path, ownerOnly(path)), Files.readAllBytes(draft));
      } finally {
        Files.deleteIfExists(draft);
        Files.delete(hidden);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make the key " + path + " (" + e + ")", e);
    }
  }

  /** The JDK has no other public way to make a certificate. */
  private static void generate(Path file) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of(KEYTOOL.split(" ")));
    command.addAll(List.of("-alias", ALIAS, "-storepass", PASSWORD, "-keystore", file.toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.waitFor() != 0) {
      throw new IOException(output.strip());
    }
  }

  private static FileAttribute<?>[] ownerOnly(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  static Key read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          "there is no key " + path + "; make one with: separatrix key " + path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      KeyStore own = KeyStore.getInstance("PKCS12");
      own.load(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)), PASSWORD.toCharArray());
      if (!own.isKeyEntry(ALIAS)) {
        throw new KeyStoreException("no key named " + ALIAS);
      }
      KeyManagerFactory shown = KeyManagerFactory.getInstance("SunX509");
      shown.init(own, PASSWORD.toCharArray());
      TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
      trusted.init(own);
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(shown.getKeyManagers(), trusted.getTrustManagers(), null);
      return new Key(path, own.getCertificate(ALIAS), context);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          path + " is no cluster's key, or may not be read; make one with: separatrix key FILE", e);
    }
  }
}
