package separatrix.internal.kernel;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes that JShell compiles, and the user's jars. It keeps each class's bytes as a
 * resource, so that a notebook's lambdas can be sent to other machines.
 */
final class SnippetLoader extends URLClassLoader implements LoaderDelegate {
  private final Map<String, byte[]> classes = new ConcurrentHashMap<>();

  SnippetLoader() {
    super(new URL[0], SnippetLoader.class.getClassLoader());
  }

  @Override
  public void load(ClassBytecodes[] compiled) {
    for (ClassBytecodes each : compiled) {
      classes.put(resource(each.name()), each.bytecodes());
    }
  }

  @Override
  public void classesRedefined(ClassBytecodes[] compiled) {
    load(compiled);
  }

  @Override
  public void addToClasspath(String path) {
    try {
      addURL(Path.of(path).toUri().toURL());
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(path + " is no jar or folder", e);
    }
  }

  @Override
  public Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] compiled = classes.get(resource(name));
    if (compiled == null) {
      return super.findClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = Loops.withPolls(compiled);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] compiled = classes.get(name);
    return compiled == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(compiled);
  }

  private static String resource(String className) {
    return className.replace('.', '/') + ".class";
  }
}
