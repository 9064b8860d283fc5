package hume.server.features;

import hume.analysis.Snapshot;
import hume.analysis.core.CheckedProgram;
import hume.analysis.facts.Finding;
import hume.parser.Problem;
import java.util.List;
import java.util.stream.Stream;

/** A file's problems, in two stages: what the text alone shows, which is quick, and what its bounds show. */
public final class Diagnostics {
    private Diagnostics() {}

    public static List<Problem> all(Query query) {
        return merge(ofText(query.snapshot()), ofBounds(query));
    }

    public static List<Problem> ofText(Snapshot snapshot) {
        return snapshot.program().problems();
    }

    public static List<Problem> ofBounds(Query query) {
        return Instances.merge(
                        query.snapshot().findings(query.cancellationCheck()),
                        query.program().network())
                .stream()
                .map(finding -> problem(finding, query.program()))
                .toList();
    }

    /** Both lists as one, in the order of the text. */
    public static List<Problem> merge(List<Problem> first, List<Problem> second) {
        return Problem.inOrder(Stream.concat(first.stream(), second.stream()).toList());
    }

    private static Problem problem(Finding finding, CheckedProgram program) {
        List<Problem.Label> related = finding.related().stream()
                .map(place -> new Problem.Label(program.spanOf(place.site()), place.message()))
                .toList();
        return new Problem(finding.code(), program.spanOf(finding.site()), finding.message(), related);
    }
}
