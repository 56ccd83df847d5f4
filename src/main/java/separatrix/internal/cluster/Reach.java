package separatrix.internal.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds the static variables that a user's code can read, by following its calls. It goes method by
 * method, because a snippet's class also holds the statement that made the lambda, which may read
 * anything.
 */
final class Reach {
  /** Stands for all methods that an object of a class may be asked to run. */
  private static final String ANY = "*";

  private final Set<ClassLoader> loaders = new LinkedHashSet<>();
  private final Set<String> followed = new HashSet<>();
  private final List<Field> variables = new ArrayList<>();
  private final List<SerializedLambda> waiting = new ArrayList<>();

  Set<ClassLoader> loaders() {
    return loaders;
  }

  List<Field> variables() {
    return variables;
  }

  /** A lambda names its class, but not that class's loader, which is known only once it is met. */
  void lambda(SerializedLambda lambda) {
    waiting.add(lambda);
    retry();
  }

  void know(Class<?> type) {
    if (type.getClassLoader() != null && loaders.add(type.getClassLoader())) {
      retry();
    }
  }

  private void retry() {
    for (SerializedLambda lambda : List.copyOf(waiting)) {
      String method = lambda.getImplMethodName() + lambda.getImplMethodSignature();
      for (ClassLoader loader : List.copyOf(loaders)) {
        find(lambda.getImplClass(), loader).ifPresent(type -> follow(type, method));
      }
    }
  }

  void instance(Class<?> type) {
    follow(type, ANY);
  }

  private void follow(@Nullable Class<?> type, String method) {
    if (type == null || !isUsers(type) || !followed.add(type.getName() + " " + method)) {
      return;
    }
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (in != null) {
        new ClassReader(asKnownVersion(in.readAllBytes()))
            .accept(new Methods(type, method), ClassReader.SKIP_DEBUG);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    follow(type.getSuperclass(), method);
    Arrays.stream(type.getInterfaces()).forEach(parent -> follow(parent, method));
  }

  /** ASM refuses a class from a newer Java than its own, whose instructions it knows well. */
  private static byte[] asKnownVersion(byte[] code) {
    code[6] = 0;
    code[7] = (byte) Opcodes.V17;
    return code;
  }

  /** A library's variables are its own affair, and a worker's copy of it sets them up anew. */
  private static boolean isUsers(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String place = source == null ? "" : Objects.toString(source.getLocation(), "");
    return !type.isArray()
        && type.getClassLoader() != null
        && !type.getModule().isNamed()
        && !place.endsWith(".jar")
        && !Objects.equals(source, Reach.class.getProtectionDomain().getCodeSource());
  }

  private static Optional<Class<?>> find(String internalName, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(internalName.replace('/', '.'), false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  private void read(@Nullable Class<?> owner, String name) {
    if (owner == null || !isUsers(owner)) {
      return;
    }
    Arrays.stream(owner.getDeclaredFields())
        .filter(field -> field.getName().equals(name))
        .findFirst()
        .ifPresentOrElse(
            field -> {
              if (!Modifier.isFinal(field.getModifiers()) && !variables.contains(field)) {
                variables.add(field);
              } else if (Modifier.isFinal(field.getModifiers())) {
                follow(owner, "<clinit>()V");
              }
            },
            () -> read(owner.getSuperclass(), name));
  }

  private final class Methods extends ClassVisitor {
    private final Class<?> type;
    private final String wanted;

    Methods(Class<?> type, String wanted) {
      super(Opcodes.ASM9);
      this.type = type;
      this.wanted = wanted;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      boolean virtual = (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0;
      boolean taken =
          wanted.equals(ANY) ? virtual && !name.equals("<init>") : wanted.equals(name + descriptor);
      return taken ? new Instructions(type.getClassLoader()) : null;
    }
  }

  private final class Instructions extends MethodVisitor {
    private final ClassLoader loader;

    Instructions(ClassLoader loader) {
      super(Opcodes.ASM9);
      this.loader = loader;
    }

    private void with(String owner, Consumer<Class<?>> action) {
      find(owner, loader).ifPresent(action);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.GETSTATIC) {
        with(owner, type -> read(type, name));
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean ofInterface) {
      with(owner, type -> follow(type, name + descriptor));
      if (name.equals("<init>")) {
        with(owner, Reach.this::instance);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle body) {
          visitMethodInsn(0, body.getOwner(), body.getName(), body.getDesc(), false);
        }
      }
    }
  }
}
