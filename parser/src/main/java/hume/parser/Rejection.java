package hume.parser;

import hume.parser.tree.Span;

/** Abandons the declaration being read. It never leaves {@link Parsing}. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    Rejection(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    Rejection(Problem.Code code, Span span, String message) {
        this(new Problem(code, span, message));
    }

    Problem problem() {
        return problem;
    }
}
