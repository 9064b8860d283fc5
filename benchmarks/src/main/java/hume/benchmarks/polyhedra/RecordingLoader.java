package hume.benchmarks.polyhedra;

import hume.analysis.math.Polyhedron;
import hume.server.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Loads the project's classes so that each call of a method that {@link Recorder} stands in for goes there instead. */
public final class RecordingLoader extends ClassLoader {
    private static final String POLYHEDRON = Type.getInternalName(Polyhedron.class);
    private static final String RECORDER = Type.getInternalName(Recorder.class);

    private final Set<String> standIns = new HashSet<>();

    private RecordingLoader() {
        for (Method method : Recorder.class.getDeclaredMethods()) {
            standIns.add(method.getName() + Type.getMethodDescriptor(method));
        }
    }

    /** Runs the command line with these arguments. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Class<?> main = new RecordingLoader().loadClass(Main.class.getName());
        main.getMethod("main", String[].class).invoke(null, (Object) arguments);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("hume.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = name.startsWith("hume.benchmarks.") ? file.readAllBytes() : redirected(file.readAllBytes());
            return defineClass(name, code, 0, code.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }

    private byte[] redirected(byte[] code) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new Redirection(super.visitMethod(access, name, type, generic, thrown));
            }
        };
        new ClassReader(code).accept(visitor, 0);
        return writer.toByteArray();
    }

    /** The static method that takes the receiver, if any, as its first argument; or the target if there is none. */
    private Handle standIn(Handle target) {
        String type = target.getTag() == Opcodes.H_INVOKESTATIC
                ? target.getDesc()
                : "(L" + POLYHEDRON + ";" + target.getDesc().substring(1);
        return target.getOwner().equals(POLYHEDRON) && standIns.contains(target.getName() + type)
                ? new Handle(Opcodes.H_INVOKESTATIC, RECORDER, target.getName(), type, false)
                : target;
    }

    private final class Redirection extends MethodVisitor {
        Redirection(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            int tag = opcode == Opcodes.INVOKESTATIC ? Opcodes.H_INVOKESTATIC : Opcodes.H_INVOKEVIRTUAL;
            Handle target = standIn(new Handle(tag, owner, name, type, isInterface));
            int call = target.getOwner().equals(RECORDER) ? Opcodes.INVOKESTATIC : opcode;
            super.visitMethodInsn(call, target.getOwner(), name, target.getDesc(), isInterface);
        }

        /** Method references, such as {@code part::contains}. */
        @Override
        public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
            Object[] redirected = arguments.clone();
            for (int i = 0; i < redirected.length; i++) {
                if (redirected[i] instanceof Handle target) {
                    redirected[i] = standIn(target);
                }
            }
            super.visitInvokeDynamicInsn(name, type, bootstrap, redirected);
        }
    }
}
