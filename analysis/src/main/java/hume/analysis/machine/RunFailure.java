package hume.analysis.machine;

import hume.analysis.core.Site;

/** Ends a run. It never leaves this package: callers get an {@link Outcome.Failed}. */
@SuppressWarnings("serial")
final class RunFailure extends RuntimeException {
    private final Outcome.Cause reason;
    private final String sentence;
    private final Site site;

    RunFailure(Outcome.Cause reason, String sentence, Site site) {
        super(sentence, null, false, false);
        this.reason = reason;
        this.sentence = sentence;
        this.site = site;
    }

    Outcome.Failed outcome(long stack, long heap) {
        return new Outcome.Failed(reason, sentence, site, stack, heap);
    }
}
