package dev.agentsmd.build;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out a record's {@code equals} and {@code hashCode}, with the results that the JVM gives.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final MethodNode method;
  private final GeneratorAdapter code;
  private final Type self;
  private final List<Handle> fields;

  private RecordMethods(MethodNode method, InvokeDynamicInsnNode site, ClassNode owner) {
    this.method = method;
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    self = Type.getObjectType(owner.name);
    // The record's class and the names of its components come first.
    fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }

  static boolean canTake(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  static void writeOut(MethodNode method, InvokeDynamicInsnNode site, ClassNode owner) {
    method.instructions.clear();
    method.localVariables = List.of();
    RecordMethods writer = new RecordMethods(method, site, owner);
    if (site.name.equals("equals")) {
      writer.writeEquals();
    } else {
      writer.writeHashCode();
    }
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      if (!read(field)) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(self, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      code.loadThis();
      read(field);
      code.loadArg(0);
      code.checkCast(self);
      if (read(field)) {
        code.ifICmp(GeneratorAdapter.NE, different);
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      }
    }
    answerAt(same, true);
    answerAt(different, false);
  }

  /**
   * Whether the value is an {@code int}. Any other is boxed, and its box compares it as a record
   * would.
   */
  private boolean read(Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(self, field.getName(), type);
    if (!type.equals(Type.INT_TYPE)) {
      code.valueOf(type);
    }
    return type.equals(Type.INT_TYPE);
  }

  private void answerAt(Label label, boolean answer) {
    code.mark(label);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(answer);
    code.returnValue();
  }
}
