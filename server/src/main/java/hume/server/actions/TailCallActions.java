package hume.server.actions;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.server.features.Edit;
import hume.server.features.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Offers {@code f^k} for a call of {@code f} in tail position. */
final class TailCallActions implements ActionSource {
    private static final String GUESS = "^0";

    @Override
    public String kind() {
        return Actions.REWRITE;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        record Call(Piece piece, Span name) {}
        Map<Integer, Occurrence> names = request.query().names();
        return request.pieces().stream()
                .flatMap(piece -> callees(names, piece).map(name -> new Call(piece, name)))
                .filter(call -> request.isOnSelectedLines(call.name()))
                .limit(ActionRequest.MOST_CANDIDATES)
                .flatMap(call -> offer(request, call.piece(), call.name()).stream())
                .distinct()
                .toList();
    }

    /** A function that recurs in several places keeps its stack bound until all of them are tail calls. */
    private static Optional<Action> offer(ActionRequest request, Piece piece, Span name) {
        Optional<Action> alone = Savings.offer(request, piece, "Make this a tail call", edits(request, List.of(name)));
        Map<Integer, Occurrence> names = request.query().names();
        List<Span> all = request.query().snapshot().file().pieces().stream()
                .filter(other -> other.tree() instanceof Declaration.Equation theirs
                        && piece.tree() instanceof Declaration.Equation ours
                        && theirs.name().text().equals(ours.name().text()))
                .flatMap(equation -> callees(names, equation))
                .toList();
        return alone.isPresent() || all.size() < 2
                ? alone
                : Savings.offer(
                        request,
                        piece,
                        "Make this function's " + all.size() + " final calls tail calls",
                        edits(request, all));
    }

    /** The names of the top-level functions that are called in tail position, in the order of the text. */
    private static Stream<Span> callees(Map<Integer, Occurrence> names, Piece piece) {
        boolean isRule = !(piece.tree() instanceof Declaration.Equation);
        return bodies(Nodes.content(piece))
                .flatMap(body ->
                        isRule && body instanceof Expr.Tuple outputs ? outputs.components().stream() : Stream.of(body))
                .flatMap(body -> inTailPosition(body).stream())
                .flatMap(last -> last instanceof Expr.Apply call && call.function() instanceof Expr.Reference callee
                        ? Stream.of(piece.absolute(callee.span()))
                        : Stream.empty())
                .filter(name -> Optional.ofNullable(names.get(name.start()))
                        .filter(named -> named.symbol().kind() == Symbol.Kind.FUNCTION)
                        .isPresent());
    }

    /** The right sides of an equation or of a box's rules and handlers. */
    private static Stream<Expr> bodies(Declaration declaration) {
        if (declaration instanceof Declaration.Box box) {
            return Stream.concat(box.rules().stream(), box.handlers().stream()).map(Rule::body);
        }
        return declaration instanceof Declaration.Equation equation ? Stream.of(equation.body()) : Stream.empty();
    }

    /** The expressions after which nothing is left to do. */
    private static List<Expr> inTailPosition(Expr root) {
        List<Expr> found = new ArrayList<>();
        addInTailPosition(root, found);
        return found;
    }

    private static void addInTailPosition(Expr expression, List<Expr> found) {
        if (expression instanceof Expr.If choice) {
            addInTailPosition(choice.whenTrue(), found);
            addInTailPosition(choice.whenFalse(), found);
        } else if (expression instanceof Expr.Case choice) {
            choice.rules().forEach(rule -> addInTailPosition(rule.body(), found));
        } else if (expression instanceof Expr.Let let) {
            addInTailPosition(let.body(), found);
        } else {
            found.add(expression);
        }
    }

    /** Writes a guess after each name, then takes the checker's corrections. */
    private static List<Edit> edits(ActionRequest request, List<Span> names) {
        List<Problem> problems = request.after(names.stream()
                        .map(name -> Edit.insert(name.end(), GUESS))
                        .toList())
                .program()
                .problems();
        Map<Integer, String> corrections = new HashMap<>();
        problems.forEach(problem -> Advice.DROPPED_WORDS
                .in(problem)
                .forEach(advice -> corrections.putIfAbsent(problem.span().end(), "^" + advice.group(1))));
        List<Edit> edits = new ArrayList<>();
        for (Span name : names) {
            int guessEnd = name.end() + (edits.size() + 1) * GUESS.length();
            edits.add(Edit.insert(name.end(), corrections.getOrDefault(guessEnd, GUESS)));
        }
        return edits;
    }
}
