package hume.server.actions;

import hume.parser.Problem;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that is read from the wording of diagnostics. Each form has a test that applies its fix to the real message. */
enum Advice {
    /** The name that was probably meant. */
    SPELLING(Problem.Code.UNKNOWN_NAME, "Did you mean `([^`]+)`\\?"),
    /** The right {@code k} of {@code f^k}. Only the checker knows the frames of the decision tree. */
    DROPPED_WORDS(Problem.Code.TAIL_CALL, "Write `\\^(\\d+)`"),
    /** What to limit, and {@code <=} or {@code >=}. */
    ASSUMPTION(Problem.Code.UNBOUNDED_WIRE, "`--@ assume ([^`]+) ([<>]=) N`"),
    /** What is missing, and its pattern. */
    MISSING_CASE(Problem.Code.INCOMPLETE_MATCH, "^No (equation|alternative) .*? matches `(.+?)`, which can occur");

    private final Problem.Code code;
    private final Pattern wording;

    Advice(Problem.Code code, String wording) {
        this.code = code;
        this.wording = Pattern.compile(wording);
    }

    /** The code counts too: a failed import quotes the other file's problem, whose advice is not about this text. */
    Stream<MatchResult> in(Problem problem) {
        return problem.code() == code ? wording.matcher(problem.message()).results() : Stream.empty();
    }
}
