package hume.parser;

import hume.parser.tree.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Something to tell the programmer about a place in the text. Whoever holds it knows what its spans count from. */
public record Problem(Code code, Span span, String message, List<Label> related) {
    public Problem(Code code, Span span, String message) {
        this(code, span, message, List.of());
    }

    public Severity severity() {
        return code.severity();
    }

    /** The same problem with all its spans moved. */
    public Problem shift(int distance) {
        List<Label> moved = related.stream()
                .map(label -> new Label(label.span().shift(distance), label.message()))
                .toList();
        return new Problem(code, span.shift(distance), message, moved);
    }

    /** Another place that helps to explain a problem. */
    public record Label(Span span, String message) {}

    public enum Severity {
        ERROR,
        WARNING,
        INFORMATION,
        HINT;

        /** The name that reports use. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The kinds of problem. Their ids are public, so they never change. */
    public enum Code {
        SYNTAX(Severity.ERROR),
        UNKNOWN_NAME(Severity.ERROR),
        DUPLICATE_NAME(Severity.ERROR),
        TYPE(Severity.ERROR),
        IMPORT(Severity.ERROR),
        WIRING(Severity.ERROR),
        ANNOTATION(Severity.ERROR),
        UNBOUNDED_WIRE(Severity.WARNING),
        OVER_BUDGET(Severity.ERROR),
        SIZE_CLAIM(Severity.ERROR),
        SIZE_CLAIM_UNPROVED(Severity.WARNING),
        USE_AFTER_FREE(Severity.ERROR),
        NEVER_RETURNS(Severity.WARNING),
        INCOMPLETE_MATCH(Severity.HINT),
        INDEX_OUT_OF_RANGE(Severity.HINT),
        SHARED_INPUT(Severity.HINT),
        UNUSED(Severity.HINT),
        UNREACHABLE(Severity.HINT),
        TAIL_CALL(Severity.INFORMATION),
        WIDTH_EXCEEDED(Severity.INFORMATION),
        GAVE_UP(Severity.INFORMATION),
        LIMIT(Severity.ERROR),
        INTERNAL_ERROR(Severity.ERROR);

        private final Severity severity;

        Code(Severity severity) {
            this.severity = severity;
        }

        public Severity severity() {
            return severity;
        }

        /** The name that reports use, such as {@code unknown-name}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** In the order of the text. Those that start at one place keep their order. */
    public static List<Problem> inOrder(List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().start()))
                .toList();
    }
}
