package hume.server.actions;

import hume.parser.Problem;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Writes the assumption that a warning about an open input asks for. Only the user knows the true figure. */
final class Assumptions implements ActionSource {
    private static final int FIGURE = 100;

    @Override
    public String kind() {
        return Actions.QUICK_FIX;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        return request.findings(Problem.Code.UNBOUNDED_WIRE)
                .flatMap(warning -> Advice.ASSUMPTION.in(warning).flatMap(advice -> offer(request, warning, advice)))
                .distinct()
                .toList();
    }

    private static Stream<Action> offer(ActionRequest request, Problem warning, MatchResult advice) {
        String claim =
                advice.group(1) + " " + advice.group(2) + " " + (advice.group(2).equals("<=") ? FIGURE : 0);
        return request.query().pieceAt(warning.span().start()).stream()
                .map(piece -> new Action(
                        "Assume " + claim + " (then put in the true limit)",
                        List.of(request.lineAbove(piece, "--@ assume " + claim))))
                .filter(request::addsNoProblem);
    }
}
