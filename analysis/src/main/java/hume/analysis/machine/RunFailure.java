package hume.analysis.machine;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Site;
import org.jspecify.annotations.Nullable;

/** Ends a run. It never leaves this package: callers get an {@link Outcome.Failed}. */
@SuppressWarnings("serial")
final class RunFailure extends RuntimeException {
    private final Outcome.Cause reason;
    private final String sentence;
    private final Site site;

    private final Outcome.@Nullable Raised raised;

    RunFailure(Outcome.Cause reason, String sentence, Site site) {
        this(reason, sentence, site, null);
    }

    private RunFailure(Outcome.Cause reason, String sentence, Site site, Outcome.@Nullable Raised raised) {
        super(sentence, null, false, false);
        this.reason = reason;
        this.sentence = sentence;
        this.site = site;
        this.raised = raised;
    }

    static RunFailure raised(String exception, @Nullable Value payload, Site site) {
        String sentence = "The exception " + exception + " is raised and not handled.";
        return new RunFailure(Outcome.Cause.EXCEPTION, sentence, site, new Outcome.Raised(exception, payload));
    }

    static RunFailure divisionByZero(Site site) {
        return arithmetic(Exceptions.DIVISION_BY_ZERO, "Division by zero.", site);
    }

    static RunFailure overflow(Site site) {
        return arithmetic(Exceptions.OVERFLOW, "Integer overflow: the result needs over 64 bits.", site);
    }

    private static RunFailure arithmetic(String exception, String sentence, Site site) {
        return new RunFailure(Outcome.Cause.ARITHMETIC, sentence, site, new Outcome.Raised(exception, null));
    }

    /** An exception that the machine raises by itself. */
    static RunFailure raisedBecause(String exception, String clause, Site site) {
        String sentence = "The exception " + exception + " is raised, because " + clause + ".";
        return new RunFailure(Outcome.Cause.EXCEPTION, sentence, site, new Outcome.Raised(exception, null));
    }

    /** A failure inside a built-in function is put at its call. */
    Outcome.Failed outcome(Site latestCall, long stack, long heap) {
        return new Outcome.Failed(
                reason, sentence, site.equals(Site.BUILT_IN) ? latestCall : site, stack, heap, raised);
    }
}
