package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Pattern;
import hume.parser.tree.Span;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Builds patterns. */
final class PatternBuilder {
    private final Leaves leaves;

    PatternBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    Pattern pattern(HumeParser.PatternContext context) {
        List<HumeParser.PatternOperandContext> operands = context.patternOperand();
        int last = operands.size() - 1;
        List<Pattern> parts = leaves.chain(context, last, () -> each(operands, this::operand));
        Pattern pattern = parts.get(last);
        for (int index = last - 1; index >= 0; index--) {
            Span span = span(operands.get(index)).cover(span(operands.get(last)));
            pattern = new Pattern.Cons(span, parts.get(index), pattern);
        }
        return pattern;
    }

    private Pattern operand(HumeParser.PatternOperandContext context) {
        Span span = span(context);
        if (context.alias() != null) {
            return new Pattern.Alias(
                    span, name(context.name()), atom(context.alias().atomPattern()));
        }
        if (context.name() != null) {
            return new Pattern.Named(span, name(context.name()), each(context.atomPattern(), this::atom));
        }
        return switch (context.getStart().getType()) {
            case HumeParser.MINUS -> constant(span, context.number, true);
            case HumeParser.STAR -> new Pattern.Ignore(span);
            case HumeParser.DISCARD -> new Pattern.Discard(span);
            default -> closed(context.closedPattern());
        };
    }

    Pattern atom(HumeParser.AtomPatternContext context) {
        if (context.alias() != null) {
            return new Pattern.Alias(
                    span(context), name(context.name()), atom(context.alias().atomPattern()));
        }
        return context.name() != null
                ? new Pattern.Named(span(context), name(context.name()), List.of())
                : closed(context.closedPattern());
    }

    private Pattern closed(HumeParser.ClosedPatternContext context) {
        Span span = span(context);
        List<Pattern> parts = each(context.pattern(), this::pattern);
        return switch (context.getStart().getType()) {
            case HumeParser.WILDCARD -> new Pattern.Wildcard(span);
            case HumeParser.OPEN_BRACKET -> new Pattern.ListOf(span, parts);
            case HumeParser.OPEN_VECTOR -> new Pattern.VectorOf(span, parts);
            case HumeParser.OPEN_PAREN -> parts.size() == 1 ? parts.get(0) : new Pattern.Tuple(span, parts);
            default -> constant(span, context.getStart(), false);
        };
    }

    private Pattern constant(Span span, Token token, boolean negative) {
        return leaves.literal(token, negative)
                .<Pattern>map(value -> new Pattern.Constant(span, value))
                .orElse(new Pattern.Missing(span));
    }
}
