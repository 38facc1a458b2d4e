package dev.agentsmd.build;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Joins strings with a {@code StringBuilder} in a library's class. The compiler does so in our own.
 */
final class Concatenation {
  private static final Type BUILDER = Type.getType(StringBuilder.class);
  private static final Method APPEND = Method.getMethod("StringBuilder append(Object)");

  /** Marks the place of a value in the site's recipe. */
  private static final String VALUE = "\u0001";

  private Concatenation() {}

  /** A recipe with further constants is rare, and left alone. */
  static boolean canTake(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("makeConcatWithConstants") && site.bsmArgs.length == 1;
  }

  /** Adds a method to the owner, and gives the call that stands for the site. */
  static MethodInsnNode take(InvokeDynamicInsnNode site, ClassNode owner) {
    MethodNode method =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "concat$" + owner.methods.size(),
            site.desc,
            null,
            null);
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    code.newInstance(BUILDER);
    code.dup();
    code.invokeConstructor(BUILDER, Method.getMethod("void <init>()"));
    String[] texts = ((String) site.bsmArgs[0]).split(VALUE, -1);
    for (int index = 0; index < texts.length; index++) {
      code.push(texts[index]);
      code.invokeVirtual(BUILDER, APPEND);
      if (index < code.getArgumentTypes().length) {
        code.loadArg(index);
        code.valueOf(code.getArgumentTypes()[index]);
        code.invokeVirtual(BUILDER, APPEND);
      }
    }
    code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
    code.returnValue();
    owner.methods.add(method);
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        owner.name,
        method.name,
        method.desc,
        (owner.access & Opcodes.ACC_INTERFACE) != 0);
  }
}
