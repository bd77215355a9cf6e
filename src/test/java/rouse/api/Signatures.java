package rouse.api;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other programs can rely on in a type, as statements that stay true while the type changes
 * only in compatible ways.
 */
final class Signatures {
  private Signatures() {}

  /** Prints the list for a release, from the folder of its classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    under(Path.of(arguments[0]))
        .forEach(
            (type, statements) -> {
              System.out.println(type);
              statements.forEach(statement -> System.out.println("  " + statement));
            });
  }

  /** By name, for each type that is on offer. */
  static SortedMap<String, Set<String>> under(Path classes)
      throws IOException, ClassNotFoundException {
    SortedMap<String, Set<String>> types = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replaceAll("\\.class$", "")
                .replaceAll("[/\\\\]", ".");
        Class<?> type = Class.forName(name, false, Signatures.class.getClassLoader());
        if (isOffered(type)) {
          types.put(name, of(type));
        }
      }
    }
    return types;
  }

  /** The statements of a release that no longer hold. */
  static List<String> broken(Map<String, Set<String>> released, Map<String, Set<String>> now) {
    List<String> broken = new ArrayList<>();
    released.forEach(
        (type, statements) ->
            statements.stream()
                .filter(statement -> !now.getOrDefault(type, Set.of()).contains(statement))
                .forEach(statement -> broken.add(type + ": " + statement)));
    return broken;
  }

  static Set<String> of(Class<?> type) {
    Set<String> statements = new TreeSet<>();
    statements.add(
        (type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    addSupertypes(type, statements);
    boolean extensible =
        !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (extensible) {
      statements.add(
          "can be extended by implementing "
              + Arrays.stream(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + "/" + method.getParameterCount())
                  .distinct()
                  .sorted()
                  .toList());
    }
    Stream.<Member[]>of(
            type.getFields(),
            type.getDeclaredFields(),
            type.getMethods(),
            type.getDeclaredMethods(),
            type.getDeclaredConstructors())
        .flatMap(Arrays::stream)
        .filter(member -> isReachable(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> member.getDeclaringClass().getName().startsWith("rouse."))
        .filter(member -> !isInternal((AnnotatedElement) member))
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .forEach(member -> statements.add(describe(member, extensible)));
    return statements;
  }

  private static void addSupertypes(Class<?> type, Set<String> statements) {
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(
            parent -> {
              if (isReachable(parent.getModifiers())) {
                statements.add("is " + name(parent));
              }
              if (parent.getName().startsWith("rouse.")) {
                addSupertypes(parent, statements);
              }
            });
  }

  private static String describe(Member member, boolean extensible) {
    int told =
        Modifier.PROTECTED
            | Modifier.STATIC
            | (extensible || member instanceof Field ? Modifier.FINAL : 0);
    String modifiers = Modifier.toString(member.getModifiers() & told);
    if (member instanceof Field field) {
      return (modifiers + " " + name(field.getGenericType()) + " " + field.getName()).strip();
    }
    Executable code = (Executable) member;
    String head =
        code instanceof Method method
            ? name(method.getGenericReturnType()) + " " + method.getName()
            : Modifier.isAbstract(code.getDeclaringClass().getModifiers()) ? "super" : "new";
    String thrown = names(code.getGenericExceptionTypes());
    return (modifiers
            + variables(code.getTypeParameters())
            + " "
            + head
            + "("
            + names(code.getGenericParameterTypes())
            + (code.isVarArgs() ? "...)" : ")")
            + (thrown.isEmpty() ? "" : " throws " + thrown))
        .strip();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(v -> " <" + v.getName() + " extends " + names(v.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Signatures::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static boolean isOffered(Class<?> type) {
    return isReachable(type.getModifiers())
        && !isInternal(type)
        && !isInternal(type.getPackage())
        && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
  }

  /** By name, so that a release from before the annotation can be listed too. */
  private static boolean isInternal(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("rouse.Internal"));
  }

  private static boolean isReachable(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
