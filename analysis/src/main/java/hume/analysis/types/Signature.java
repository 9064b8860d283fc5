package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked signature. The sizes that it claims play no part in its type.
 *
 * @param type null if it has an error
 * @param claim null if it writes no sizes, or faulty ones
 */
public record Signature(
        @Nullable FunctionType type, @Nullable Claim claim, Notes notes) {
    private Signature(@Nullable FunctionType type, Notes notes) {
        this(type, null, notes);
    }

    /** Checks a signature, or the type of a {@code foreign} function. */
    public static Signature check(Source source, Scope scope) {
        Notes notes = new Notes(source);
        TypeExpr written = null;
        if (source.tree() instanceof Declaration.Foreign foreign) {
            written = foreign.type();
        } else {
            notes.uses(Symbol.Kind.FUNCTION, source.name());
            written = source.tree() instanceof Declaration.Signature signature ? signature.type() : null;
        }
        FunctionType type =
                written == null ? null : new TypeResolver(scope, notes, List.of(), null).resolveWithWidths(written);
        int arity = written instanceof TypeExpr.Function function
                ? function.parameters().size()
                : 0;
        if (written == null || type == null || !source.isWhole()) {
            return new Signature(null, notes);
        }
        FunctionType declared = type.withArity(arity);
        return new Signature(declared, ClaimReader.read(written, declared, notes), notes);
    }

    /** Checks the declaration of an exception, whose type is that of a function from its payload, if any, to {@code ()}. */
    public static Signature ofException(Source source, Scope scope) {
        Notes notes = new Notes(source);
        Declaration.ExceptionName exception = (Declaration.ExceptionName) source.tree();
        notes.defines(Symbol.Kind.EXCEPTION, exception.name());
        List<TypeExpr> written = exception.payload().stream().toList();
        TypeResolver resolver =
                new TypeResolver(scope, notes, List.of(), "The type of an exception cannot have variables.");
        List<Type> payload = resolver.resolveAll(written);
        if (payload == null || !source.isWhole()) {
            return new Signature(null, notes);
        } else if (Slot.ofAll(payload, Widths.NONE, List.of()).stream().anyMatch(type -> type.has(Slot::isFunction))) {
            notes.report(Problem.Code.TYPE, written.get(0).span(), "An exception cannot carry a function.");
            return new Signature(null, notes);
        }
        List<Widths> widths = new ArrayList<>(resolver.widthsOfAll(written).parts());
        widths.add(Widths.NONE);
        return new Signature(new FunctionType(List.of(), payload, Type.unit(), Widths.ofParts(widths)), notes);
    }
}
