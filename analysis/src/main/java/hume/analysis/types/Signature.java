package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.parser.tree.Declaration;
import hume.parser.tree.TypeExpr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked signature. The sizes that it claims play no part in its type.
 *
 * @param type null if it has an error
 */
public record Signature(@Nullable FunctionType type, Notes notes) {
    public static Signature check(Source source, Scope scope) {
        Notes notes = new Notes(source);
        notes.uses(Symbol.Kind.FUNCTION, source.name());
        if (!(source.tree() instanceof Declaration.Signature signature)) {
            return new Signature(null, notes);
        }
        TypeResolver resolver = new TypeResolver(scope, notes, List.of(), null);
        TypeExpr written = signature.type();
        List<Type> parameters = List.of();
        if (written instanceof TypeExpr.Function function) {
            parameters = resolver.resolveAll(function.parameters());
            written = function.result();
        }
        Type result = resolver.resolve(written);
        if (parameters == null || result == null || !source.isWhole()) {
            return new Signature(null, notes);
        }
        return new Signature(new FunctionType(resolver.variables(), parameters, result), notes);
    }
}
