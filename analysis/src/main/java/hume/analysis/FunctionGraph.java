package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The core functions of one version of a program and their calls, for an engine that summarises each. */
abstract class FunctionGraph<R> implements GroupCache.Graph<String, Function, R> {
    private final ProcedureGraph functions;

    FunctionGraph(ProcedureGraph functions) {
        this.functions = functions;
    }

    @Override
    public @Nullable Function code(String name) {
        return functions.function(name);
    }

    @Override
    public Collection<String> needs(Function function) {
        return Terms.callees(function.body());
    }

    @Override
    public String functionOf(String name) {
        return name;
    }
}
