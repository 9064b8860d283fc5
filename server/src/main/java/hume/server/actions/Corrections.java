package hume.server.actions;

import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.Edit;
import java.util.List;
import java.util.stream.Stream;

/** Takes the checker's advice on a misspelt name or on the {@code k} of a tail call. */
final class Corrections implements ActionSource {
    @Override
    public String kind() {
        return Actions.QUICK_FIX;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        return request.query().program().problems().stream()
                .filter(problem -> request.isOnSelectedLines(problem.span()))
                .flatMap(problem -> problem.code() == Problem.Code.TAIL_CALL
                        ? dropped(problem, request.query().lines().text())
                        : name(problem))
                .toList();
    }

    private static Stream<Action> name(Problem problem) {
        return Advice.SPELLING
                .in(problem)
                .map(advice ->
                        new Action("Change to " + advice.group(1), List.of(new Edit(problem.span(), advice.group(1)))));
    }

    private static Stream<Action> dropped(Problem problem, String text) {
        int end = problem.span().end();
        int start = end;
        while (start > problem.span().start() && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        Span digits = new Span(start, end);
        return Advice.DROPPED_WORDS
                .in(problem)
                .map(advice -> new Action("Change to ^" + advice.group(1), List.of(new Edit(digits, advice.group(1)))));
    }
}
