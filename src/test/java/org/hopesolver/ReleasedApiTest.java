package org.hopesolver;

import static java.lang.reflect.Modifier.ABSTRACT;
import static java.lang.reflect.Modifier.FINAL;
import static java.lang.reflect.Modifier.PROTECTED;
import static java.lang.reflect.Modifier.PUBLIC;
import static java.lang.reflect.Modifier.STATIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.constant.Constable;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A program written against the last release's Java API still compiles and links. Each thing that
 * it may rely on is one line of text, worded so that an addition only adds lines.
 */
class ReleasedApiTest {
  private static final Set<String> API = Set.of("org.hopesolver", "org.hopesolver.model");

  @Test
  void nothingReleasedIsGoneOrChanged() throws IOException, IllegalAccessException {
    List<String> facts = new ArrayList<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hopesolver")) {
      if (API.contains(type.getPackageName()) && isVisible(type.reflect())) {
        Stream.concat(shapeOf(type).stream(), membersOf(type.reflect()).stream())
            .forEach(fact -> facts.add(type.getName() + ": " + fact));
      }
    }
    Baseline.assertKept(
        "java.txt",
        facts.stream()
            .map(fact -> fact.replaceAll("org\\.hopesolver\\.|java\\.lang\\.|public ", "")));
  }

  private static List<String> shapeOf(JavaClass imported) {
    Class<?> type = imported.reflect();
    List<String> facts = new ArrayList<>();
    // Such as "static record". Whether it is final or sealed shows in the last fact below.
    facts.add(type.toGenericString().replaceAll("(final|(non-)?sealed) | org[\\w.$]+(?=<|$)", ""));
    Stream.concat(imported.getClassHierarchy().stream(), imported.getAllRawInterfaces().stream())
        .filter(child -> !isFromJava(child.reflect()))
        .flatMap(
            child -> Stream.concat(child.getSuperclass().stream(), child.getInterfaces().stream()))
        .filter(parent -> isVisible(parent.toErasure().reflect()))
        .filter(parent -> !parent.getName().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(parent -> facts.add("is a " + parent.getName()));
    if (type.isRecord()) {
      // A record pattern names every component, in order.
      facts.add("has the components " + List.of(type.getRecordComponents()));
    }
    if ((type.getModifiers() & FINAL) == 0 && !type.isSealed()) {
      // All on one line, so that a new abstract method changes it.
      facts.add(
          "is implemented with "
              + Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                  .filter(method -> (method.getModifiers() & ABSTRACT) != 0)
                  .map(method -> declarationOf(method, method.toGenericString()))
                  .distinct()
                  .sorted()
                  .toList());
    }
    return facts;
  }

  /** Inherited members count too, so that one may move up into a supertype. */
  private static List<String> membersOf(Class<?> type) throws IllegalAccessException {
    List<Member> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(),
                type.getDeclaredMethods(),
                type.getDeclaredFields(),
                type.getMethods(),
                type.getFields())
            .flatMap(Stream::of)
            .filter(member -> (member.getModifiers() & (PUBLIC | PROTECTED)) != 0)
            .filter(member -> !isFromJava(member.getDeclaringClass()))
            .toList();
    List<String> facts = new ArrayList<>();
    for (Member member : members) {
      if (member instanceof Field field) {
        facts.add(declarationOf(field, field.toGenericString()) + valueOf(field));
      } else if (member instanceof Executable code && !isOfEveryObject(code)) {
        facts.add(declarationOf(code, code.toGenericString()));
      }
    }
    return facts;
  }

  /** Leaves out what a caller cannot tell: the class that declares it, and how it is written. */
  private static String declarationOf(Member member, String inFull) {
    return inFull
        .replace(member.getDeclaringClass().getName() + ".", "")
        .replaceAll("\\b(abstract|default|native|synchronized) ", "");
  }

  /** The compiler copies a constant into its user's program, which may also store an ordinal. */
  private static String valueOf(Field field) throws IllegalAccessException {
    Object value = (field.getModifiers() & STATIC) != 0 ? field.get(null) : null;
    if (value instanceof Enum<?> constant) {
      return " at " + constant.ordinal();
    }
    return value instanceof Constable || value instanceof Record ? " = " + value : "";
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (type.getModifiers() & (PUBLIC | PROTECTED)) != 0 && (outer == null || isVisible(outer));
  }

  private static boolean isFromJava(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isOfEveryObject(Member member) {
    return Set.of("equals", "hashCode", "toString").contains(member.getName());
  }
}
