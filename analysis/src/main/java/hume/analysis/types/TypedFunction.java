package hume.analysis.types;

import hume.parser.tree.Span;
import java.util.List;

/**
 * A function without errors, ready to be lowered.
 *
 * @param span the name, in the declaration of the first clause
 * @param types finishes the slots in the clauses
 * @param sourceLength of its text, as a yardstick for how much work it may take
 */
public record TypedFunction(
        String name,
        FunctionType type,
        List<Typed.Clause> clauses,
        Span span,
        Generalisation types,
        int sourceLength) {}
