package separatrix.internal.store;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The components of one of our own records. No type is ever named by a file. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  final Type[] types;

  /** Not the accessors, for each of which Java would first generate a class. */
  private final Field[] fields;

  private final Constructor<?> constructor;

  private Shape(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    types = Arrays.stream(components).map(RecordComponent::getGenericType).toArray(Type[]::new);
    fields = new Field[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = record.getDeclaredField(components[i].getName());
      }
      constructor =
          record.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record + " is no plain record", e);
    }
    AccessibleObject.setAccessible(fields, true);
    constructor.setAccessible(true);
  }

  static Shape of(Class<?> record) {
    return SHAPES.get(record);
  }

  /** Returns the type of a list's or an array's elements, or null for any other type. */
  static @Nullable Type element(Type type) {
    return type instanceof ParameterizedType list
        ? list.getActualTypeArguments()[0]
        : ((Class<?>) type).getComponentType();
  }

  /** Spells out a type's layout, which changes whenever its packed form does. */
  public static String layout(Type type) {
    Type element = element(type);
    if (element != null) {
      return "[" + layout(element) + "]";
    }
    Class<?> plain = (Class<?>) type;
    if (!plain.isRecord()) {
      return plain.isEnum() ? Arrays.toString(plain.getEnumConstants()) : plain.getSimpleName();
    }
    return Arrays.stream(plain.getRecordComponents())
        .map(part -> part.getName() + ":" + layout(part.getGenericType()))
        .collect(Collectors.joining(",", "(", ")"));
  }

  @Nullable Object get(Object record, int component) {
    try {
      return fields[component].get(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(fields[component] + " cannot be read", e);
    }
  }

  Object make(@Nullable Object[] components) {
    try {
      return constructor.newInstance(components);
    } catch (InvocationTargetException e) {
      throw new Damage("a record holds impossible values");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(constructor + " failed", e);
    }
  }
}
