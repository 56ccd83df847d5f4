package separatrix.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.manifold.Workers;

/**
 * A service on its way to a worker, with the static variables that the user's code in it reads: a
 * notebook's top-level variables are such. Classes follow when the worker asks for them. This is
 * Java's serialisation, so it passes only between nodes that have shown each other the key.
 */
record Shipment(byte[] bytes, Reach reach) {
  static Shipment of(Workers.Service service) {
    Reach reach = new Reach();
    try {
      try (Writer survey = new Writer(OutputStream.nullOutputStream(), reach)) {
        survey.send("a lambda uses", service);
        // The list grows, as a variable may hold more of the user's code.
        for (int i = 0; i < reach.variables().size(); i++) {
          survey.send(reach.variables().get(i));
        }
      }
      List<Field> variables = List.copyOf(reach.variables());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (Writer out = new Writer(bytes, reach)) {
        out.writeInt(variables.size());
        // Making a flow may call its code, so what that reads goes first.
        for (int i = variables.size() - 1; i >= 0; i--) {
          out.writeObject(variables.get(i).getDeclaringClass());
          out.writeUTF(variables.get(i).getName());
          out.send(variables.get(i));
        }
        out.writeObject(service);
      }
      return new Shipment(bytes.toByteArray(), reach);
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalArgumentException("the problem cannot be sent to the cluster: " + e, e);
    }
  }

  /** Returns a class file or another of the user's resources, or no bytes if there is none. */
  byte[] resource(String name) {
    for (ClassLoader loader : reach.loaders()) {
      try (InputStream in = loader.getResourceAsStream(name)) {
        if (in != null) {
          return in.readAllBytes();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new byte[0];
  }

  static Workers.Service open(byte[] bytes, Function<String, byte[]> resources) {
    ClassLoader loader = new Fetching(resources);
    try (ObjectInputStream in = new Reader(bytes, loader)) {
      for (int left = in.readInt(); left > 0; left--) {
        Field variable = ((Class<?>) in.readObject()).getDeclaredField(in.readUTF());
        variable.setAccessible(true);
        variable.set(null, in.readObject());
      }
      return (Workers.Service) in.readObject();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the problem did not arrive whole (%s); run one release of Separatrix and of Java on all machines"
              .formatted(e),
          e);
    }
  }

  private static final class Writer extends ObjectOutputStream {
    private final Reach reach;

    Writer(OutputStream out, Reach reach) throws IOException {
      super(out);
      this.reach = reach;
      enableReplaceObject(true);
    }

    void send(Field variable) throws IOException, IllegalAccessException {
      variable.setAccessible(true);
      send(
          "a lambda reads the variable " + variable.getName() + ", which holds",
          variable.get(null));
    }

    void send(String whose, @Nullable Object value) throws IOException {
      try {
        writeObject(value);
      } catch (NotSerializableException e) {
        String type = String.valueOf(e.getMessage());
        throw new IllegalArgumentException(
            "%s %s that cannot be sent to the cluster; use numbers, arrays, flows, methods and what is Serializable"
                .formatted(
                    whose,
                    type.contains("$$Lambda")
                        ? "a plain lambda"
                        : "a " + type.substring(type.lastIndexOf('$') + 1)),
            e);
      }
    }

    @Override
    protected void annotateClass(Class<?> type) {
      reach.know(type);
    }

    @Override
    protected Object replaceObject(Object value) {
      if (value instanceof Dynamics flow) {
        return Portable.of(flow);
      } else if (value instanceof Path path) {
        return new Portable.File(path.toAbsolutePath().toString());
      } else if (value instanceof SerializedLambda lambda) {
        reach.lambda(lambda);
      } else {
        reach.instance(value.getClass());
      }
      return value;
    }
  }

  private static final class Reader extends ObjectInputStream {
    private final ClassLoader loader;

    Reader(byte[] bytes, ClassLoader loader) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.loader = loader;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, loader);
      } catch (ClassNotFoundException primitive) {
        return super.resolveClass(type);
      }
    }
  }

  /** One for each run, so that no run sees another's variables. */
  private static final class Fetching extends ClassLoader {
    private final Function<String, byte[]> resources;

    Fetching(Function<String, byte[]> resources) {
      super(Shipment.class.getClassLoader());
      this.resources = resources;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] code = resources.apply(name.replace('.', '/') + ".class");
      if (code.length == 0) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, code, 0, code.length);
    }
  }
}
