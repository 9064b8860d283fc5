package hume.analysis.machine;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Term;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Compiles each function once, when it is first called, so that an error elsewhere in the program does no harm. */
final class Linker {
    private final Program program;
    private final Primitives primitives;
    private final IdentityHashMap<Function, Instruction> compiled = new IdentityHashMap<>();
    private final Map<String, Instruction> callees = new HashMap<>();

    Linker(Program program, Primitives primitives) {
        this.program = program;
        this.primitives = primitives;
    }

    Instruction compile(Function function) {
        return compiled.computeIfAbsent(function, unused -> new Compiler(this, primitives).compile(function));
    }

    Instruction callee(Term.Call call) {
        Instruction code = callees.get(call.callee());
        if (code == null) {
            Function function = program.function(call.callee());
            if (function == null) {
                String message = "Cannot call " + Function.shown(call.callee()) + ", because "
                        + program.obstacle(call.callee()).orElse("it has an error") + ".";
                throw new RunFailure(Outcome.Cause.BROKEN_FUNCTION, message, call.site());
            }
            code = compile(function);
            callees.put(call.callee(), code);
        }
        return code;
    }
}
