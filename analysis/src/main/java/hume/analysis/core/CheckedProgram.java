package hume.analysis.core;

import hume.analysis.names.Symbol;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One version of a file with its names, types and wiring checked. Immutable and safe to share; spans are absolute. */
public interface CheckedProgram extends Program {
    ParsedFile file();

    /** All the problems, those of the parser too, in the order of the text. */
    List<Problem> problems();

    /** In the order of their first equations; those with errors too. */
    List<DefinedFunction> functions();

    /** The one of {@link #functions} that has that name. */
    Optional<DefinedFunction> defined(String name);

    /** A function as it was before specialisation, so a higher-order one too. Null if it has an error. */
    @Nullable
    Function unspecialised(String name);

    /** Whether any signature, here or in an imported module, claims sizes. */
    boolean claimsSizes();

    /** The functions that imports make visible. Each is placed at the import that leads to it. */
    List<DefinedFunction> importedFunctions();

    /** The top-level names of one namespace: the file's own, the imported and the built-in. */
    SortedMap<String, Meaning> namesIn(Scope.Namespace namespace);

    /** Every place that names something, in no particular order. */
    List<Occurrence> everyOccurrence();

    /** The data types that have no errors. */
    List<DefinedType> types();

    default boolean hasErrors() {
        return problems().stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /**
     * Where a site of this program is. One in an {@link #expression} gives a span in that expression's text, and one in
     * another file gives the import that leads there.
     */
    Span spanOf(Site site);

    /** The whole declaration that a site of this program lies in. */
    Span declarationOf(Site site);

    /** The copy of a higher-order function that a call goes to, given the span of the name that is called. */
    Optional<String> specialisationAt(Span callee);

    /** The innermost thing named at a cursor, which may also be at the end of the name. */
    @Nullable
    Occurrence at(int offset);

    /** Every place that names a symbol, in the order of the text. */
    List<Occurrence> occurrencesOf(Symbol symbol);

    /** Checks and lowers an expression that may use the program's definitions. */
    CheckedExpression expression(String text);

    /** The functions, boxes and initial values whose types the check worked out afresh instead of reusing. */
    Set<String> retyped();
}
