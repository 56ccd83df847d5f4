package separatrix.internal.equations;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a graph as straight-line code, in as many routines as it takes. No name or other text of
 * the user's gets into a class.
 */
final class Bytecode {
  /** HotSpot never compiles a method of more than 8,000 bytes, with what it inlines. */
  private static final int METHOD_BYTES = 7_900;

  /** The most operations in one statement, which bounds its bytes and our recursion. */
  private static final int STATEMENT = 20;

  /** Upper bounds in bytes: an operation with its operands, a value saved, a function inlined. */
  private static final int BYTES_TO_COMPUTE = 26;

  private static final int BYTES_TO_SAVE = 10;
  private static final int BYTES_TO_INLINE = 20;
  private static final int MEMORY = 1;
  private static final int ARGUMENT = 2;
  private static final int ARRAYS = 4;
  private static final int NOWHERE = -1;

  private final Graph graph;
  private final int[][] outputs;
  private final int[] usesLeft;
  private final boolean[] inline;
  private final int[] operations;
  private final int[] local;
  private final int[] address;
  private final List<Integer> constants = new ArrayList<>();
  private final Deque<Integer> freeAddresses = new ArrayDeque<>();
  private int addresses;

  Bytecode(Graph graph, int[][] outputs) {
    this.graph = graph;
    this.outputs = outputs;
    usesLeft = new int[graph.size()];
    inline = new boolean[graph.size()];
    operations = new int[graph.size()];
    local = new int[graph.size()];
    address = new int[graph.size()];
    Arrays.fill(address, NOWHERE);
    countUses();
  }

  /** Returns the nodes whose values the code expects at the start of its memory. */
  int[] constants() {
    int[] nodes = new int[constants.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = constants.get(i);
    }
    return nodes;
  }

  /** Returns how many further entries of memory carry values from one routine to the next. */
  int scratch() {
    return addresses - constants.size();
  }

  /** Returns the routines, to be run in order. */
  List<Routine> generate() {
    List<int[]> stores = new ArrayList<>();
    for (int array = 0; array < outputs.length; array++) {
      for (int i = 0; i < outputs[array].length; i++) {
        stores.add(new int[] {outputs[array][i], array, i});
      }
    }
    stores.sort((p, q) -> Integer.compare(p[0], q[0]));
    List<Routine> routines = new ArrayList<>();
    Method method = new Method();
    int next = 0;
    for (int[] store : stores) {
      for (; next <= store[0]; next++) {
        if (usesLeft[next] > 0 && computed(next) && !inline[next]) {
          method = withRoom(method, operations[next], routines);
          method.compute(next);
          method.keep(next);
        }
      }
      method = withRoom(method, 1, routines);
      method.store(store[0], store[1], store[2]);
    }
    routines.add(method.finish());
    return routines;
  }

  private Method withRoom(Method method, int statement, List<Routine> routines) {
    if (method.bytes() + BYTES_TO_COMPUTE * statement < METHOD_BYTES) {
      return method;
    }
    routines.add(method.finish());
    return new Method();
  }

  private boolean computed(int node) {
    return graph.varies(node) && graph.op(node).arity() > 0;
  }

  private void countUses() {
    boolean[] output = new boolean[usesLeft.length];
    for (int[] nodes : outputs) {
      for (int node : nodes) {
        usesLeft[node]++;
        output[node] = true;
      }
    }
    for (int node = usesLeft.length - 1; node >= 0; node--) {
      if (usesLeft[node] > 0 && computed(node)) {
        for (int k = 0; k < graph.op(node).arity(); k++) {
          usesLeft[graph.operand(node, k)]++;
        }
      }
    }
    for (int node = 0; node < usesLeft.length; node++) {
      if (usesLeft[node] > 0 && computed(node)) {
        int sum = 1;
        for (int k = 0; k < graph.op(node).arity(); k++) {
          int operand = graph.operand(node, k);
          sum += inline[operand] ? operations[operand] : 0;
        }
        inline[node] = usesLeft[node] == 1 && !output[node] && sum < STATEMENT;
        operations[node] = sum;
      } else if (usesLeft[node] > 0 && !graph.varies(node) && !graph.isConstant(node)) {
        constants.add(node);
        address[node] = addresses++;
      }
    }
  }

  /** One routine, as it is being written. */
  private final class Method {
    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final MethodVisitor code;
    private final Set<Integer> held = new LinkedHashSet<>();
    private final Deque<Integer> freeLocals = new ArrayDeque<>();
    private int locals = ARRAYS + Math.max(outputs.length, 3) + 1;
    private int unsaved;
    private int calls;

    Method() {
      String object = "java/lang/Object";
      String[] interfaces = {Type.getInternalName(Routine.class)};
      type.visit(V17, ACC_FINAL | ACC_SUPER, interfaces[0] + "Code", null, object, interfaces);
      MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
      constructor.visitVarInsn(ALOAD, 0);
      constructor.visitMethodInsn(INVOKESPECIAL, object, "<init>", "()V", false);
      constructor.visitInsn(RETURN);
      constructor.visitMaxs(0, 0);
      code = type.visitMethod(ACC_PUBLIC, "run", "([DD[D[D[[D)V", null, null);
      for (int array = 2; array < outputs.length; array++) {
        code.visitVarInsn(ALOAD, ARRAYS + 2);
        integer(array - 2);
        code.visitInsn(AALOAD);
        code.visitVarInsn(ASTORE, arrayLocal(array));
      }
    }

    int bytes() {
      Label here = new Label();
      code.visitLabel(here);
      return here.getOffset() + BYTES_TO_SAVE * unsaved + BYTES_TO_INLINE * calls;
    }

    void store(int node, int array, int index) {
      code.visitVarInsn(ALOAD, arrayLocal(array));
      integer(index);
      push(node);
      code.visitInsn(DASTORE);
    }

    /** Moves the value on the stack into a local variable. */
    void keep(int node) {
      if (freeLocals.isEmpty()) {
        freeLocals.push(locals);
        locals += 2;
      }
      local[node] = freeLocals.pop();
      held.add(node);
      unsaved += isUnsaved(node) ? 1 : 0;
      code.visitVarInsn(DSTORE, local[node]);
    }

    void compute(int node) {
      Op op = graph.op(node);
      if (Fused.AVAILABLE && (op == Op.ADD || op == Op.SUBTRACT) && fuse(node)) {
        return;
      }
      for (int k = 0; k < op.arity(); k++) {
        push(graph.operand(node, k));
      }
      switch (op) {
        case ADD -> code.visitInsn(DADD);
        case SUBTRACT -> code.visitInsn(DSUB);
        case MULTIPLY -> code.visitInsn(DMUL);
        case DIVIDE -> code.visitInsn(DDIV);
        case NEGATE -> code.visitInsn(DNEG);
        default ->
            call(
                op.standard() ? Math.class : Op.class,
                op.name().toLowerCase(Locale.ROOT),
                op.arity());
      }
    }

    Routine finish() {
      for (int node : held) {
        if (isUnsaved(node)) {
          address[node] = freeAddresses.isEmpty() ? addresses++ : freeAddresses.pop();
          code.visitVarInsn(ALOAD, MEMORY);
          integer(address[node]);
          code.visitVarInsn(DLOAD, local[node]);
          code.visitInsn(DASTORE);
        }
        local[node] = 0;
      }
      code.visitInsn(RETURN);
      code.visitMaxs(0, 0);
      try {
        Class<?> loaded =
            MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
        return (Routine) loaded.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the compiled equations did not load", e);
      }
    }

    private boolean isUnsaved(int node) {
      return computed(node) && address[node] == NOWHERE;
    }

    private boolean fuse(int sum) {
      int a = graph.operand(sum, 0);
      int b = graph.operand(sum, 1);
      boolean second = inline[b] && graph.op(b) == Op.MULTIPLY;
      if (!second && !(inline[a] && graph.op(a) == Op.MULTIPLY)) {
        return false;
      }
      boolean minus = graph.op(sum) == Op.SUBTRACT;
      push(graph.operand(second ? b : a, 0));
      if (minus && second) {
        code.visitInsn(DNEG);
      }
      push(graph.operand(second ? b : a, 1));
      push(second ? a : b);
      if (minus && !second) {
        code.visitInsn(DNEG);
      }
      call(Math.class, "fma", 3);
      return true;
    }

    private void push(int node) {
      usesLeft[node]--;
      if (inline[node]) {
        compute(node);
      } else if (graph.isConstant(node)) {
        code.visitLdcInsn(graph.value(node));
      } else if (graph.op(node) == Op.ARGUMENT) {
        code.visitVarInsn(DLOAD, ARGUMENT);
      } else if (local[node] != 0) {
        code.visitVarInsn(DLOAD, local[node]);
      } else {
        boolean input = graph.op(node) == Op.INPUT;
        code.visitVarInsn(ALOAD, input ? arrayLocal(graph.operand(node, 0)) : MEMORY);
        integer(input ? graph.operand(node, 1) : address[node]);
        code.visitInsn(DALOAD);
        if (usesLeft[node] > 0) {
          code.visitInsn(DUP2);
          keep(node);
        }
      }
      if (usesLeft[node] == 0) {
        release(node);
      }
    }

    private void release(int node) {
      if (held.remove(node)) {
        freeLocals.push(local[node]);
        unsaved -= isUnsaved(node) ? 1 : 0;
      }
      if (computed(node) && address[node] != NOWHERE) {
        freeAddresses.push(address[node]);
      }
    }

    private int arrayLocal(int array) {
      return ARRAYS + (array < 2 ? array : array + 1);
    }

    private void call(Class<?> owner, String name, int arity) {
      calls += owner == Op.class ? 1 : 0;
      String signature = "(" + "D".repeat(arity) + ")D";
      code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, signature, false);
    }

    private void integer(int value) {
      if (value <= 5) {
        code.visitInsn(ICONST_0 + value);
      } else if (value <= Short.MAX_VALUE) {
        code.visitIntInsn(value <= Byte.MAX_VALUE ? BIPUSH : SIPUSH, value);
      } else {
        code.visitLdcInsn(value);
      }
    }
  }
}
