package hume.server.actions;

import hume.analysis.core.Network;
import hume.analysis.facts.NetworkFacts;
import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Sets a budget at today's bound: for an output on its line, and for a box and the program on the line of the box's name. */
final class Budgets implements ActionSource {
    private record Subject(String name, NetworkFacts.Cost cost, Span place) {}

    @Override
    public String kind() {
        return Actions.REWRITE + ".budget";
    }

    @Override
    public List<Action> find(ActionRequest request) {
        Query query = request.query();
        if (query.program().hasErrors()) {
            return List.of();
        }
        List<Subject> subjects = new ArrayList<>();
        for (NetworkFacts.Wire wire : query.network().wires()) {
            subjects.add(new Subject(
                    query.outputName(wire.output()),
                    wire.cost(),
                    query.program().spanOf(query.output(wire.output()).site())));
        }
        for (NetworkFacts.BoxFacts facts : query.network().boxes()) {
            Span place = query.program().spanOf(facts.box().site());
            subjects.add(new Subject(facts.box().name(), facts.cost(), place));
            subjects.add(new Subject("total", query.network().total(), place));
        }
        return subjects.stream()
                .filter(subject -> request.isOnSelectedLines(subject.place()))
                .limit(ActionRequest.MOST_CANDIDATES)
                .flatMap(subject -> Stream.of(true, false).flatMap(heap -> offer(request, subject, heap)))
                .distinct()
                .filter(action -> !request.after(action.edits()).program().hasErrors())
                .toList();
    }

    private static Stream<Action> offer(ActionRequest request, Subject subject, boolean heap) {
        Network network = request.query().program().network();
        OptionalLong words = (heap ? subject.cost().heap() : subject.cost().stack()).constant();
        if (words.isEmpty()
                || network.budgets().stream()
                        .anyMatch(budget -> budget.heap() == heap
                                && network.subjectOf(budget).equals(subject.name()))) {
            return Stream.empty();
        }
        String budget = "budget " + (heap ? "heap " : "stack ") + subject.name() + " <= " + words.getAsLong();
        return request.query().pieceAt(subject.place().start()).stream()
                .map(piece -> new Action("Set the " + budget, List.of(request.lineAbove(piece, "--@ " + budget))));
    }
}
