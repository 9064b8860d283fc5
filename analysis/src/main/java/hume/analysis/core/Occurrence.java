package hume.analysis.core;

import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.parser.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place where the text names something.
 *
 * @param span for a wire, the whole declaration
 * @param defines whether this is a place that declares or binds the symbol; each equation of a function is one
 * @param type null for a box, and where an error hides it
 */
public record Occurrence(
        Span span, Symbol symbol, boolean defines, @Nullable FunctionType type) {}
