package separatrix.internal.plot;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** Teaches a stock JJava or IJava kernel to draw our values. Neither is on our class path. */
public final class OtherKernels {
  private OtherKernels() {}

  /** Registers with the kernel that runs this JVM, and says whether there is one. */
  public static boolean register() {
    return register("org.dflib.jjava.jupyter.kernel.BaseKernel", "notebookKernel")
        || register("io.github.spencerpark.ijava.IJava", "getKernelInstance");
  }

  private static boolean register(String holder, String getter) {
    try {
      Object kernel = Class.forName(holder).getMethod(getter).invoke(null);
      if (kernel == null) {
        return false;
      }
      Object renderer = kernel.getClass().getMethod("getRenderer").invoke(kernel);
      for (Class<?> type : List.of(Displayable.class, Table.class, Figure.class)) {
        register(
            renderer
                .getClass()
                .getMethod("createRegistration", Class.class)
                .invoke(renderer, type));
      }
      return true;
    } catch (ReflectiveOperationException | LinkageError noSuchKernel) {
      return false;
    }
  }

  private static void register(Object registration) throws ReflectiveOperationException {
    Method register =
        Arrays.stream(registration.getClass().getMethods())
            .filter(method -> method.getName().equals("register"))
            .findFirst()
            .orElseThrow(NoSuchMethodException::new);
    Class<?> function = register.getParameterTypes()[0];
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.getName().equals("render")
                ? render(arguments[0], arguments[1])
                : method.invoke(registration, arguments);
    register.invoke(
        registration,
        Proxy.newProxyInstance(function.getClassLoader(), new Class<?>[] {function}, handler));
  }

  private static Object render(Object value, Object context) throws ReflectiveOperationException {
    Object output = context.getClass().getMethod("getOutputContainer").invoke(context);
    Bundle bundle = Bundle.of(value);
    put(output, "putData", bundle.data());
    put(output, "putMetaData", bundle.metadata());
    return output;
  }

  private static void put(Object output, String setter, Map<String, ?> entries)
      throws ReflectiveOperationException {
    Method put = output.getClass().getMethod(setter, String.class, Object.class);
    for (Map.Entry<String, ?> entry : entries.entrySet()) {
      put.invoke(output, entry.getKey(), entry.getValue());
    }
  }
}
