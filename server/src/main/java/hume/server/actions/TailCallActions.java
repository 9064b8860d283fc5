package hume.server.actions;

import hume.analysis.names.Symbol;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Offers {@code f^k} for a call of {@code f} in tail position. */
final class TailCallActions implements ActionSource {
    /** How the checker corrects a wrong {@code k}. Only it knows the frames of the decision tree. */
    private static final Pattern CORRECTION = Pattern.compile("Write `(\\^\\d+)`");

    private static final String GUESS = "^0";

    @Override
    public String kind() {
        return Actions.REWRITE;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        record Call(Piece piece, Span name) {}
        return request.pieces().stream()
                .flatMap(piece -> callees(request.query(), piece).map(name -> new Call(piece, name)))
                .filter(call -> request.isOnSelectedLines(call.name()))
                .limit(ActionRequest.MOST_CANDIDATES)
                .flatMap(call -> offer(request, call.piece(), call.name()).stream())
                .distinct()
                .toList();
    }

    /** A function that recurs in several places keeps its stack bound until all of them are tail calls. */
    private static Optional<Action> offer(ActionRequest request, Piece piece, Span name) {
        Optional<Action> alone = Savings.offer(request, piece, "Make this a tail call", edits(request, List.of(name)));
        List<Span> all = request.query().snapshot().file().pieces().stream()
                .filter(other -> other.tree() instanceof Declaration.Equation theirs
                        && piece.tree() instanceof Declaration.Equation ours
                        && theirs.name().text().equals(ours.name().text()))
                .flatMap(equation -> callees(request.query(), equation))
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
    private static Stream<Span> callees(Query query, Piece piece) {
        boolean isRule = !(piece.tree() instanceof Declaration.Equation);
        return Expressions.bodies(piece.tree())
                .flatMap(body ->
                        isRule && body instanceof Expr.Tuple outputs ? outputs.components().stream() : Stream.of(body))
                .flatMap(Expressions::inTailPosition)
                .flatMap(last -> last instanceof Expr.Apply call && call.function() instanceof Expr.Reference callee
                        ? Stream.of(piece.absolute(callee.span()))
                        : Stream.empty())
                .filter(name -> Optional.ofNullable(query.program().at(name.start()))
                        .filter(named -> named.symbol().kind() == Symbol.Kind.FUNCTION)
                        .isPresent());
    }

    /** Writes a guess after each name, then takes the checker's corrections. */
    private static List<Action.Edit> edits(ActionRequest request, List<Span> names) {
        List<Problem> problems = request.after(names.stream()
                        .map(name -> Action.Edit.insert(name.end(), GUESS))
                        .toList())
                .program()
                .problems();
        List<Action.Edit> edits = new ArrayList<>();
        for (Span name : names) {
            int guessEnd = name.end() + (edits.size() + 1) * GUESS.length();
            String dropped = problems.stream()
                    .filter(problem -> problem.code() == Problem.Code.TAIL_CALL
                            && problem.span().end() == guessEnd)
                    .flatMap(problem -> CORRECTION.matcher(problem.message()).results())
                    .map(correction -> correction.group(1))
                    .findFirst()
                    .orElse(GUESS);
            edits.add(Action.Edit.insert(name.end(), dropped));
        }
        return edits;
    }
}
