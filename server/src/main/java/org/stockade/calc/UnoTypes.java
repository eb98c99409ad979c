package org.stockade.calc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * The interface of the functions, in the two forms that LibreOffice needs. Its SDK makes these with
 * unoidl-write and javamaker, which a build with only a JDK does not have.
 */
final class UnoTypes {
  private static final String BASE = "com.sun.star.uno.XInterface";
  private static final String MAGIC = "UNOIDL\377\0";
  private static final int HEADER_BYTES = 16;
  private static final int MODULE_KIND = 0;
  private static final int INTERFACE_KIND = 5;
  private static final int IN = 0;

  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  private UnoTypes() {}

  static String classFileName() {
    return internal(CalcFunction.INTERFACE) + ".class";
  }

  static byte[] classFile(List<CalcFunction> functions) {
    ClassWriter writer = new ClassWriter(0);
    int open = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
    writer.visit(
        Opcodes.V1_8,
        open | Opcodes.ACC_INTERFACE,
        internal(CalcFunction.INTERFACE),
        null,
        "java/lang/Object",
        new String[] {internal(BASE)});
    for (CalcFunction function : functions) {
      String descriptor =
          function.arguments().stream()
              .map(argument -> "L" + internal(argument.kind().javaType) + ";")
              .collect(joining("", "(", ")Ljava/lang/Object;"));
      writer.visitMethod(open, function.name(), descriptor, null, null).visitEnd();
    }
    writer.visitEnd();
    return writer.toByteArray();
  }

  /** An .rdb file, in the format that unoidl/README.md in LibreOffice's source specifies. */
  static byte[] typeLibrary(List<CalcFunction> functions) {
    UnoTypes file = new UnoTypes();
    int payload = file.offset();
    file.writeInterface(functions);
    // From the inside out: each module is a map of one entry, and so is the root.
    String[] names = CalcFunction.INTERFACE.split("\\.", -1);
    for (int i = names.length - 1; i >= 0; i--) {
      int name = file.offset();
      file.body.writeBytes((names[i] + "\0").getBytes(ISO_8859_1));
      int map = file.offset();
      if (i > 0) {
        file.body.write(MODULE_KIND);
        file.number(1);
      }
      file.number(name);
      file.number(payload);
      payload = map;
    }
    return littleEndian(file.offset())
        .put(MAGIC.getBytes(ISO_8859_1))
        .putInt(payload)
        .putInt(1)
        .put(file.body.toByteArray())
        .array();
  }

  private void writeInterface(List<CalcFunction> functions) {
    body.write(INTERFACE_KIND);
    number(1);
    text(BASE);
    number(0); // Optional bases.
    number(0); // Attributes.
    number(functions.size());
    for (CalcFunction function : functions) {
      text(function.name());
      text(CalcFunction.Kind.VALUE.unoType);
      number(function.arguments().size());
      for (CalcFunction.Argument argument : function.arguments()) {
        body.write(IN);
        text(argument.name());
        text(argument.kind().unoType);
      }
      number(0); // Exceptions.
    }
  }

  private int offset() {
    return HEADER_BYTES + body.size();
  }

  private void number(int value) {
    body.writeBytes(littleEndian(Integer.BYTES).putInt(value).array());
  }

  private void text(String ascii) {
    number(ascii.length());
    body.writeBytes(ascii.getBytes(ISO_8859_1));
  }

  private static ByteBuffer littleEndian(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String internal(String className) {
    return className.replace('.', '/');
  }
}
