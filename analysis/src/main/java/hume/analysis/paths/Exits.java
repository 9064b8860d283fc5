package hume.analysis.paths;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.math.Linear;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends paths. An ordinary procedure returns where its function does. One for the runs that end in an exception returns
 * where that is raised, so that the same engines bound the work done up to there.
 */
record Exits(Instance.@Nullable Raising raising, Shapes shapes) {
    void returned(Trail trail, List<Linear> sizes) {
        if (raising == null) {
            trail.leave(sizes);
        } else {
            failed(trail);
        }
    }

    /** The exceptions of primitives carry no value, so only a procedure that stops anywhere returns at one. */
    void failed(Trail trail) {
        stop(trail, false, null);
    }

    void unmatched(Trail trail, Fault fault) {
        stop(trail, false, fault);
    }

    void outOfRange(Trail trail, Site site) {
        if (raising == null) {
            stop(trail, false, new Fault.BadIndex(site));
        } else {
            failed(trail);
        }
    }

    /** The built-in functions on lists raise only for an element that is not there. */
    void raised(Trail trail, Term.Raise raise, List<Linear> payload) {
        if (raising == null && raise.site().equals(Site.BUILT_IN)) {
            stop(trail, true, new Fault.BadIndex(raise.site()));
        } else if (raising != null && raising.exception().equals(raise.exception())) {
            trail.leave(payload);
        } else {
            stop(trail, true, null);
        }
    }

    /** The run may also end inside a call, or for an exception that can come anywhere, just before it. */
    void beforeCall(Trail trail, Instance callee, List<Linear> arguments, int depth, Site site) {
        if (raising != null) {
            Trail inside = trail.fork();
            inside.leave(
                    inside.call(callee.withRaising(raising), arguments, shapes.of(raising.payload()), depth, site));
            if (raising.equals(Instance.Raising.ANYWHERE)) {
                Trail before = trail.fork();
                before.reach(depth);
                before.leave(List.of());
            }
        }
    }

    private void stop(Trail trail, boolean raises, @Nullable Fault fault) {
        if (Instance.Raising.ANYWHERE.equals(raising)) {
            trail.leave(List.of());
        } else {
            trail.add(new Step.Fail(raises, fault));
        }
    }
}
