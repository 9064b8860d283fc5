package hume.server.actions;

import hume.analysis.core.DefinedFunction;
import hume.analysis.types.TypePrinter;
import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.features.SizedFunction;
import java.util.List;
import java.util.stream.Stream;

/** Writes down the inferred type of a function that has no signature, with or without its sizes. */
final class Signatures implements ActionSource {
    @Override
    public String kind() {
        return Actions.REWRITE + ".signature";
    }

    @Override
    public List<Action> find(ActionRequest request) {
        return request.query().program().functions().stream()
                .filter(function -> !function.hasSignature() && request.isOnSelectedLines(function.nameSpan()))
                .limit(ActionRequest.MOST_CANDIDATES)
                .flatMap(function -> offers(request, function))
                .toList();
    }

    private static Stream<Action> offers(ActionRequest request, DefinedFunction function) {
        if (function.type() == null) {
            return Stream.empty();
        }
        String plain = TypePrinter.print(function.type(), TypePrinter.NO_SIZES);
        Stream<Action> sized = new SizedFunction(request.query(), function)
                .type().stream()
                        .filter(type -> !type.equals(plain))
                        .map(Signatures::asSource)
                        .flatMap(type -> add(request, function, "Add the sized signature ", type))
                        .filter(action -> !request.query().program().hasErrors()
                                && complaints(request.after(action.edits())) <= complaints(request.query()));
        return Stream.concat(add(request, function, "Add the signature ", plain).filter(request::addsNoProblem), sized);
    }

    /** People read {@code 2n} and {@code n²}, where the parser wants each product spelt out. */
    private static String asSource(String type) {
        return type.replaceAll("\\^(\\w²)", "^($1)")
                .replaceAll("(\\w)²", "$1*$1")
                .replaceAll("\\b(\\d+)([a-z(])", "$1*$2")
                .replace('·', '*')
                .replace('−', '-');
    }

    private static long complaints(Query query) {
        return Diagnostics.all(query).stream()
                .filter(problem -> problem.severity() != Problem.Severity.HINT)
                .count();
    }

    private static Stream<Action> add(ActionRequest request, DefinedFunction function, String title, String type) {
        String signature = function.name() + " :: " + type;
        return request.query().pieceAt(function.nameSpan().start()).stream()
                .map(piece -> new Action(title + signature, List.of(request.lineAbove(piece, signature + " ;"))));
    }
}
