package hume.server.features.hints;

import hume.parser.tree.Span;
import hume.server.features.Costs;
import hume.server.features.Query;
import java.util.List;

/** A line above each box, with its cost. */
public final class Lenses {
    public record Lens(Span span, String title, String box) {}

    private Lenses() {}

    public static List<Lens> of(Query query) {
        return query.network().boxes().stream()
                .filter(facts -> facts.box().isNamed())
                .flatMap(facts -> query
                        .orNone(() -> List.of(new Lens(
                                query.program().spanOf(facts.box().site()),
                                Costs.of(facts.cost()).brief(),
                                facts.box().name())))
                        .stream())
                .toList();
    }
}
