package hume.server.actions;

import java.util.List;
import java.util.function.Predicate;

/** All the kinds of action. To add one, add its source here. */
public final class Actions {
    public record Offer(String kind, Action action) {}

    static final String REWRITE = "refactor.rewrite";
    static final String QUICK_FIX = "quickfix";
    private static final List<ActionSource> SOURCES = List.of(
            new Corrections(),
            new Assumptions(),
            new MissingCases(),
            new TailCallActions(),
            new FreeingActions(),
            new Signatures(),
            new Budgets());

    private Actions() {}

    public static List<String> kinds() {
        return SOURCES.stream().map(ActionSource::kind).distinct().toList();
    }

    /** No work is done for a kind that is not wanted. */
    public static List<Offer> find(ActionRequest request, Predicate<String> wantedKinds) {
        return SOURCES.stream()
                .filter(source -> wantedKinds.test(source.kind()))
                .flatMap(source -> request.query().orNone(() -> source.find(request)).stream()
                        .map(action -> new Offer(source.kind(), action)))
                .toList();
    }
}
