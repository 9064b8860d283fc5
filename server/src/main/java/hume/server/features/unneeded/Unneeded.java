package hume.server.features.unneeded;

import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.Typography;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.features.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** What an editor greys out. A file with errors has nothing, since the part that is broken may be what needs it. */
public final class Unneeded {
    private Unneeded() {}

    public static List<Problem> in(Query query) {
        return query.program().hasErrors() ? List.of() : Diagnostics.merge(unused(query), Unreachable.in(query));
    }

    /** Goes by words, so that a use in a macro or a template that is never expanded counts too. */
    private static List<Problem> unused(Query query) {
        List<Piece> pieces = query.snapshot().file().pieces();
        // Any other file is a library, all of which is there to be imported.
        if (query.program().network().boxes().isEmpty()
                && pieces.stream().noneMatch(piece -> piece.tree() instanceof Declaration.Export)) {
            return List.of();
        }
        Set<String> mentioned = new HashSet<>();
        for (Piece piece : pieces) {
            Set<String> own = new HashSet<>(declared(piece.tree()));
            Spelling.WORD
                    .matcher(Typography.plain(piece.parsed().text()))
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> !own.contains(word))
                    .forEach(mentioned::add);
        }
        List<Problem> found = new ArrayList<>();
        for (Piece piece : pieces) {
            List<String> own = declared(piece.tree());
            if (!own.isEmpty()
                    && own.stream()
                            .allMatch(name -> Spelling.WORD.matcher(name).matches() && !mentioned.contains(name))) {
                found.add(new Problem(
                        Problem.Code.UNUSED,
                        piece.absolute(piece.tree().span()),
                        "`" + own.get(0) + "` is never used."));
            }
        }
        return found;
    }

    private static List<String> declared(Declaration tree) {
        if (tree instanceof Declaration.Equation equation) {
            return List.of(equation.name().text());
        } else if (tree instanceof Declaration.Signature signature) {
            return List.of(signature.name().text());
        } else if (tree instanceof Declaration.Data data) {
            return Stream.concat(
                            Stream.of(data.name()), data.constructors().stream().map(Declaration.Constructor::name))
                    .map(Name::text)
                    .toList();
        }
        return tree instanceof Declaration.TypeSynonym synonym
                ? List.of(synonym.name().text())
                : List.of();
    }
}
