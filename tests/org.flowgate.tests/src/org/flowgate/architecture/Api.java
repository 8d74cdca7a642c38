package org.flowgate.architecture;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.flowgate.architecture.ArchitectureTest.Bundle;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage;

/** The public types of the packages that are exported to everyone, and their signatures. */
final class Api {
  /** The generated types have none. */
  final List<Path> sources = new ArrayList<>();

  final List<Class<?>> types = new ArrayList<>();

  Api() throws IOException, ClassNotFoundException {
    for (Bundle bundle : ArchitectureTest.bundles()) {
      if (bundle.name().equals("ui")) {
        // Its types need SWT, so the workbench's own tests check them.
        continue;
      }
      List<String> open =
          bundle.headers().clauses("Export-Package").stream()
              .filter(
                  export ->
                      (export.parameter("x-friends") + export.parameter("x-internal")).isEmpty())
              .map(export -> export.name())
              .toList();
      for (Path source : bundle.sources()) {
        String name =
            bundle
                .folder()
                .resolve("src")
                .relativize(source)
                .toString()
                .replaceAll("[/\\\\]", ".")
                .replaceAll("\\.java$", "");
        if (open.contains(name.substring(0, name.lastIndexOf('.')))
            && !name.endsWith("package-info")) {
          sources.add(source);
          add(Class.forName(name, false, Api.class.getClassLoader()));
        }
      }
    }
    FlowgatePackage.eINSTANCE.getEClassifiers().stream()
        .map(type -> type.getInstanceClass())
        .filter(type -> type.getName().startsWith("org.flowgate."))
        .forEach(this::add);
    add(FlowgateFactory.class);
    // Its members only mirror the types and features that are listed anyway.
    types.add(FlowgatePackage.class);
    types.sort(Comparator.comparing(Class::getName));
  }

  private void add(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      types.add(type);
      Arrays.stream(type.getDeclaredClasses()).forEach(this::add);
    }
  }

  /** One line for each type, supertype and member, with every name in full. */
  List<String> signatures() {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : types) {
      lines.add(type.toGenericString());
      Stream.concat(
              Stream.<Type>ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .filter(parent -> parent != Object.class)
          .forEach(parent -> lines.add(type.getName() + " is " + parent.getTypeName()));
      if (type != FlowgatePackage.class) {
        lines.addAll(members(type));
      } else {
        lines.addAll(featureIds());
      }
    }
    return lines;
  }

  /** A client's compiler copies these numbers, so new features go last in classes without heirs. */
  private static List<String> featureIds() {
    List<String> lines = new ArrayList<>();
    for (EClassifier type : FlowgatePackage.eINSTANCE.getEClassifiers()) {
      lines.add("id of " + type.getName() + " is " + type.getClassifierID());
      if (type instanceof EClass owner) {
        owner
            .getEStructuralFeatures()
            .forEach(
                feature ->
                    lines.add(
                        "id of "
                            + type.getName()
                            + "."
                            + feature.getName()
                            + " is "
                            + feature.getFeatureID()));
      }
    }
    return lines;
  }

  private static List<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(
            member ->
                !member.isSynthetic() && !member.getName().matches("equals|hashCode|toString"))
        .map(Api::signature)
        .sorted()
        .toList();
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.toGenericString();
    }
    return member instanceof Method method
        ? method.toGenericString()
        : ((Constructor<?>) member).toGenericString();
  }
}
