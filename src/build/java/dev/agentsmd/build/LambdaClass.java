package dev.agentsmd.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One class for all the lambdas of one interface that a class makes, since loading a class for each
 * would cost half of what is saved. An instance holds its lambda's number and what that captured.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);

  private final Type self;
  private final Type implemented;
  private final List<InvokeDynamicInsnNode> sites = new ArrayList<>();

  LambdaClass(String name, Type implemented) {
    this.self = Type.getObjectType(name);
    this.implemented = implemented;
  }

  /** Serializable lambdas, and those that need bridges, have another bootstrap method. */
  static boolean canTake(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("metafactory");
  }

  String name() {
    return self.getInternalName();
  }

  /** Gives the call that stands for the site. */
  MethodInsnNode take(InvokeDynamicInsnNode site) {
    sites.add(site);
    return new MethodInsnNode(
        INVOKESTATIC, name(), "lambda" + (sites.size() - 1), site.desc, false);
  }

  byte[] toBytes(ClassNode owner, ClassNode nestHost) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        owner.version,
        ACC_FINAL | ACC_SYNTHETIC | ACC_SUPER,
        name(),
        null,
        OBJECT.getInternalName(),
        new String[] {implemented.getInternalName()});
    writer.visitSource(owner.sourceFile, null);
    writer.visitNestHost(nestHost.name);
    int slots =
        sites.stream().mapToInt(site -> Type.getArgumentCount(site.desc)).max().orElseThrow();
    Method constructor = addFields(writer, slots);
    for (int number = 0; number < sites.size(); number++) {
      addFactory(writer, number, constructor, slots);
    }
    addDispatch(writer);
    return writer.toByteArray();
  }

  /**
   * The fields are final, so that a lambda is as safe to hand to another thread as the JVM's own.
   */
  private Method addFields(ClassWriter writer, int slots) {
    Type[] types =
        Stream.concat(Stream.of(Type.INT_TYPE), Collections.nCopies(slots, OBJECT).stream())
            .toArray(Type[]::new);
    Method constructor = new Method("<init>", Type.VOID_TYPE, types);
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int index = 0; index < types.length; index++) {
      String field = index == 0 ? "number" : captured(index - 1);
      writer.visitField(ACC_PRIVATE | ACC_FINAL, field, types[index].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(index);
      code.putField(self, field, types[index]);
    }
    code.returnValue();
    code.endMethod();
    return constructor;
  }

  private void addFactory(ClassWriter writer, int number, Method constructor, int slots) {
    Method factory = new Method("lambda" + number, sites.get(number).desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, factory, null, null, writer);
    code.newInstance(self);
    code.dup();
    code.push(number);
    Type[] values = factory.getArgumentTypes();
    for (int slot = 0; slot < slots; slot++) {
      if (slot < values.length) {
        code.loadArg(slot);
        code.valueOf(values[slot]);
      } else {
        code.push((String) null);
      }
    }
    code.invokeConstructor(self, constructor);
    code.returnValue();
    code.endMethod();
  }

  private void addDispatch(ClassWriter writer) {
    Method method = new Method(sites.get(0).name, ((Type) sites.get(0).bsmArgs[0]).getDescriptor());
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, writer);
    Label[] cases = sites.stream().map(site -> new Label()).toArray(Label[]::new);
    code.loadThis();
    code.getField(self, "number", Type.INT_TYPE);
    code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int number = 0; number < cases.length; number++) {
      InvokeDynamicInsnNode site = sites.get(number);
      if (!method.equals(new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()))) {
        throw new IllegalStateException(
            "The lambdas of " + name() + " implement different methods");
      }
      code.mark(cases[number]);
      callBody(code, site);
      code.returnValue();
    }
    code.endMethod();
  }

  /**
   * Passes what was captured and then the arguments, with the conversions of {@code
   * LambdaMetafactory}.
   */
  private void callBody(GeneratorAdapter code, InvokeDynamicInsnNode site) {
    Handle body = (Handle) site.bsmArgs[1];
    Type[] instantiated = ((Type) site.bsmArgs[2]).getArgumentTypes();
    Type[] values = Type.getArgumentTypes(site.desc);
    Type bodyOwner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      code.newInstance(bodyOwner);
      code.dup();
    } else if (body.getTag() != H_INVOKESTATIC) {
      parameters.add(0, bodyOwner);
    }
    for (int slot = 0; slot < values.length; slot++) {
      code.loadThis();
      code.getField(self, captured(slot), OBJECT);
      convert(code, OBJECT, values[slot]);
    }
    for (int index = 0; index < instantiated.length; index++) {
      code.loadArg(index);
      convert(code, code.getArgumentTypes()[index], instantiated[index]);
      convert(code, instantiated[index], parameters.get(values.length + index));
    }
    code.visitMethodInsn(
        opcodeFor(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (!code.getReturnType().equals(Type.VOID_TYPE)) {
      convert(
          code, constructs ? bodyOwner : Type.getReturnType(body.getDesc()), code.getReturnType());
    }
  }

  private static int opcodeFor(Handle body) {
    return switch (body.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      // A character widens to a number, though it is no Number.
      Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String captured(int slot) {
    return "captured" + slot;
  }
}
