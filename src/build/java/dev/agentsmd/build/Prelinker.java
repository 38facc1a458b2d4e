package dev.agentsmd.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces {@code invokedynamic} with plain calls, as Android's build does. The JVM links each such
 * site on first use, and a check passes some 1,700 of them once: a fifth of its time. The tests run
 * on the result.
 */
public final class Prelinker {
  private final Map<String, ClassNode> classes = new HashMap<>();
  private final Map<String, ClassNode> changed = new HashMap<>();
  private final Map<String, byte[]> generated = new HashMap<>();

  private Prelinker() {}

  /**
   * Takes the folder of classes to rewrite in place, and then the names of any libraries' classes
   * of which it should get a rewritten copy. A second run changes nothing.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Prelinker prelinker = new Prelinker();
    for (String name : List.of(arguments).subList(1, arguments.length)) {
      try (InputStream file = Prelinker.class.getResourceAsStream("/" + name + ".class")) {
        prelinker.read(requireNonNull(file, name).readAllBytes());
      }
    }
    try (Stream<Path> files = Files.walk(folder.resolve("dev"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        prelinker.read(Files.readAllBytes(file));
      }
    }
    prelinker.classes.values().forEach(prelinker::link);
    prelinker.writeTo(folder);
  }

  private void read(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    classes.put(node.name, node);
  }

  private void link(ClassNode owner) {
    Map<Type, LambdaClass> lambdas = new LinkedHashMap<>();
    for (MethodNode method : new ArrayList<>(owner.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && link(site, method, owner, lambdas)) {
          changed.put(owner.name, owner);
        }
      }
    }
    for (LambdaClass lambda : lambdas.values()) {
      // A member of the nest may call the private methods that hold the lambdas' bodies.
      ClassNode host =
          requireNonNull(classes.get(requireNonNullElse(owner.nestHostClass, owner.name)));
      host.visitNestMember(lambda.name());
      changed.put(host.name, host);
      generated.put(lambda.name(), lambda.toBytes(owner, host));
    }
  }

  /** False for a site that is left to the JVM, such as a record's {@code toString}. */
  private static boolean link(
      InvokeDynamicInsnNode site,
      MethodNode method,
      ClassNode owner,
      Map<Type, LambdaClass> lambdas) {
    if (LambdaClass.canTake(site)) {
      LambdaClass lambda =
          lambdas.computeIfAbsent(
              Type.getReturnType(site.desc),
              type -> new LambdaClass(owner.name + "$$Lambdas" + lambdas.size(), type));
      method.instructions.set(site, lambda.take(site));
    } else if (Concatenation.canTake(site)) {
      method.instructions.set(site, Concatenation.take(site, owner));
    } else if (RecordMethods.canTake(site)) {
      RecordMethods.writeOut(method, site, owner);
    } else {
      return false;
    }
    return true;
  }

  private void writeTo(Path folder) throws IOException {
    Map<String, byte[]> files = new HashMap<>(generated);
    changed.forEach(
        (name, node) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          node.accept(writer);
          files.put(name, writer.toByteArray());
        });
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey() + ".class");
      Files.createDirectories(path.resolveSibling(""));
      Files.write(path, file.getValue());
    }
  }
}
