package hume.server.actions;

import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.server.features.Edit;
import hume.server.features.Nodes;
import java.util.List;
import java.util.stream.Stream;

/** Adds the equation or alternative that a hint names. Its right side is an undefined name, so it cannot be forgotten. */
final class MissingCases implements ActionSource {
    @Override
    public String kind() {
        return Actions.QUICK_FIX;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        String hole = Stream.iterate("todo", name -> name + "'")
                .filter(name -> request.query().program().functions().stream()
                        .noneMatch(function -> function.name().equals(name)))
                .findFirst()
                .orElseThrow();
        return request.findings(Problem.Code.INCOMPLETE_MATCH)
                .flatMap(hint -> Advice.MISSING_CASE
                        .in(hint)
                        .flatMap(missing -> (missing.group(1).equals("equation")
                                        ? equation(request, hint.span().start(), missing.group(2), hole)
                                        : alternative(request, hint.span().start(), missing.group(2), hole))
                                .map(edit -> new Action("Add the missing case " + missing.group(2), List.of(edit)))))
                .filter(action -> request.after(action.edits()).program().problems().stream()
                        .noneMatch(problem -> problem.severity() == Problem.Severity.ERROR
                                && !problem.message().contains("`" + hole + "`")))
                .toList();
    }

    private static Stream<Edit> equation(ActionRequest request, int offset, String pattern, String hole) {
        return request.query().program().functions().stream()
                .filter(function -> function.equations().stream().anyMatch(span -> span.contains(offset)))
                .map(function -> {
                    int end = function.equations()
                            .get(function.equations().size() - 1)
                            .end();
                    boolean closed = request.query().lines().text().charAt(end - 1) == ';';
                    String left = pattern.startsWith(function.name() + " ") ? pattern : function.name() + " " + pattern;
                    return Edit.insert(
                            end, (closed ? "" : " ;") + request.lineEnd() + left + " = " + hole + (closed ? " ;" : ""));
                });
    }

    /** It goes last, because the pattern may overlap those that are there. */
    private static Stream<Edit> alternative(ActionRequest request, int offset, String pattern, String hole) {
        return request.query().pieceAt(offset).stream()
                .flatMap(piece -> Nodes.of(piece).stream()
                        .filter(node ->
                                node.tree() instanceof Expr.Case && node.span().contains(offset))
                        .reduce((outer, inner) -> inner)
                        .stream()
                        .map(choice -> ((Expr.Case) choice.tree()).rules())
                        .filter(rules -> !rules.isEmpty())
                        .map(rules -> Edit.insert(
                                piece.absolute(rules.get(rules.size() - 1).span())
                                        .end(),
                                " | " + pattern + " -> " + hole)));
    }
}
