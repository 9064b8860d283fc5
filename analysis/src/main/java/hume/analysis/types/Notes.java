package hume.analysis.types;

import hume.analysis.names.Origin;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking found in one declaration, with spans that count from its start. Only the pass that makes it adds to it.
 */
public final class Notes {
    /**
     * A name in the declaration.
     *
     * @param type null where the symbol's own declaration gives it, and where an error hides it
     */
    public record Mention(
            Span span,
            Symbol symbol,
            boolean defines,
            @Nullable FunctionType type) {}

    private final Origin origin;
    private final boolean muted;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Mention> mentions = new ArrayList<>();

    /** Muted notes take no problems: after a syntax error the tree is a guess, and so would they be. */
    public Notes(Origin origin, boolean muted) {
        this.origin = origin;
        this.muted = muted;
    }

    public Notes(Source source) {
        this(source.origin(), !source.isWhole());
    }

    public void report(Problem.Code code, Span span, String message) {
        if (!muted) {
            problems.add(new Problem(code, span, message));
        }
    }

    public void mention(Mention mention) {
        mentions.add(mention);
    }

    public void uses(Symbol.Kind kind, Name name) {
        mention(new Mention(name.span(), Symbol.global(kind, name.text()), false, null));
    }

    public void defines(Symbol.Kind kind, Name name) {
        mention(new Mention(name.span(), Symbol.global(kind, name.text()), true, null));
    }

    public Origin origin() {
        return origin;
    }

    public boolean isMuted() {
        return muted;
    }

    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    public List<Mention> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    public boolean hasProblems() {
        return !problems.isEmpty();
    }

    public boolean admitsFailure() {
        return problems.stream().anyMatch(problem -> problem.code() == Problem.Code.INTERNAL_ERROR);
    }
}
