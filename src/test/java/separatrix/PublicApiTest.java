package separatrix;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Path LISTED = Path.of("src/test/resources/public-api.txt");

  private static final List<String> API =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("separatrix")
              .stream()
              .filter(type -> !type.getPackageName().startsWith("separatrix.internal"))
              .sorted(Comparator.comparing(JavaClass::getName))
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .flatMap(PublicApiTest::lines)
              .toList();

  private static Stream<String> lines(Class<?> type) {
    Stream<String> parents =
        Stream.concat(
                Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
            .map(Type::getTypeName)
            .filter(name -> !name.equals("java.lang.Object"))
            .map(name -> type.getName() + " is a " + name);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(PublicApiTest::signature);
    return Stream.concat(
        Stream.of(type.toGenericString()), Stream.concat(parents, members).sorted());
  }

  private static String signature(Member member) {
    if (member instanceof Method method) {
      return method.toGenericString();
    }
    return member instanceof Constructor<?> constructor
        ? constructor.toGenericString()
        : ((Field) member).toGenericString();
  }

  @Test
  void publicApiIsTheListedOne() throws IOException {
    Path found =
        Files.write(Files.createDirectories(Path.of("target")).resolve("public-api.txt"), API);
    List<String> listed = Files.readAllLines(LISTED);
    assertThat(API).as("nothing that was public may change or go").containsAll(listed);
    assertThat(listed)
        .as("what becomes public stays for good; if that is meant, copy %s to %s", found, LISTED)
        .containsAll(API);
  }

  @Test
  void publicApiNamesNoInternalType() {
    assertThat(API).isNotEmpty().noneMatch(line -> line.contains("separatrix.internal"));
  }
}
