package hume.server.actions;

import hume.parser.Piece;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import hume.server.features.Edit;
import hume.server.features.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Offers {@code case!} for {@code case} and {@code if!} for {@code if}. */
final class FreeingActions implements ActionSource {
    /** @param head from the keyword to the end of what is tested */
    private record Choice(Piece piece, String keyword, Span head) {}

    @Override
    public String kind() {
        return Actions.REWRITE;
    }

    @Override
    public List<Action> find(ActionRequest request) {
        return request.pieces().stream()
                .flatMap(FreeingActions::choices)
                .filter(choice -> request.isOnSelectedLines(choice.head()))
                .limit(ActionRequest.MOST_CANDIDATES)
                .flatMap(choice -> Savings.offer(
                        request,
                        choice.piece(),
                        "Free the matched cell with " + choice.keyword() + "!",
                        List.of(Edit.insert(
                                choice.head().start() + choice.keyword().length(), "!")))
                        .stream())
                .toList();
    }

    private static Stream<Choice> choices(Piece piece) {
        List<Choice> choices = new ArrayList<>();
        for (Nodes.Node node : Nodes.of(piece)) {
            if (node.tree() instanceof Expr.Case choice && !choice.frees()) {
                choices.add(new Choice(piece, "case", head(piece, choice, choice.scrutinee())));
            } else if (node.tree() instanceof Expr.If choice && !choice.frees()) {
                choices.add(new Choice(piece, "if", head(piece, choice, choice.condition())));
            }
        }
        return choices.stream();
    }

    private static Span head(Piece piece, Expr choice, Expr tested) {
        return piece.absolute(new Span(choice.span().start(), tested.span().end()));
    }
}
