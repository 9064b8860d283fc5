package hume.analysis.types;

import hume.parser.Problem;
import hume.parser.tree.Span;

/** Abandons a declaration that would take too long to check. Its message is for the programmer. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A few lines can double a type again and again, and whoever reads it pays for every part. */
    static final int LARGEST_TYPE = 20_000;

    private final String explanation;

    public LimitExceeded(String explanation) {
        super(explanation, null, false, false);
        this.explanation = explanation;
    }

    static void checkTypeSize(int parts) {
        if (parts > LARGEST_TYPE) {
            throw new LimitExceeded("A type here has more than " + LARGEST_TYPE
                    + " parts, which is the limit. Give a part of it a `data` declaration.");
        }
    }

    public void reportIn(Notes notes, Span span) {
        notes.report(Problem.Code.LIMIT, span, explanation);
    }
}
