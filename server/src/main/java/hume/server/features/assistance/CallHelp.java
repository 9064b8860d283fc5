package hume.server.features.assistance;

import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.analysis.types.Type;
import hume.parser.SourceToken;
import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The type of the innermost call that a cursor is in.
 *
 * @param parameters where each parameter's type is in the label
 * @param active the argument being written, from 0
 */
public record CallHelp(String label, List<Span> parameters, int active) {
    public static Optional<CallHelp> at(Query query, int offset) {
        Caret caret = Caret.at(query, offset);
        Map<String, Optional<FunctionType>> locals = caret.locals(query);
        Map<String, Meaning> globals = query.program().namesIn(Scope.Namespace.VALUE);
        List<SourceToken> tokens = caret.before();
        boolean inLiteral = caret.inText()
                && !tokens.isEmpty()
                && tokens.get(tokens.size() - 1).span().touches(offset);
        if (caret.inText() && !inLiteral) {
            return Optional.empty();
        }
        // Going left, the last atom of a run is the function. A run that is no call leads out to the bracket round it.
        int atoms = 0;
        int depth = 0;
        boolean leaving = false;
        String head = "";
        for (int index = tokens.size() - (inLiteral ? 2 : 1); index >= -1; index--) {
            SourceToken.Kind kind =
                    index < 0 ? SourceToken.Kind.SYMBOL : tokens.get(index).kind();
            if (kind == SourceToken.Kind.CLOSING || depth > 0) {
                atoms += depth == 0 ? 1 : 0;
                depth += kind == SourceToken.Kind.CLOSING ? 1 : kind == SourceToken.Kind.OPENING ? -1 : 0;
                head = "";
            } else if (kind == SourceToken.Kind.NUMBER
                    && index > 1
                    && isTailMark(tokens.get(index - 2), tokens.get(index - 1))) {
                index--;
            } else if (kind == SourceToken.Kind.NAME
                    || kind == SourceToken.Kind.NUMBER
                    || kind == SourceToken.Kind.STRING) {
                atoms++;
                head = tokens.get(index).text();
            } else {
                FunctionType type = locals.getOrDefault(
                                head, Optional.ofNullable(globals.get(head)).map(Meaning::type))
                        .map(found -> found.withArity(Integer.MAX_VALUE - 1))
                        .orElse(null);
                if (!leaving && type != null && atoms <= type.parameters().size()) {
                    return Optional.of(of(head, type, atoms - 1));
                }
                leaving = kind != SourceToken.Kind.OPENING;
                atoms = 0;
                head = "";
            }
        }
        return Optional.empty();
    }

    private static boolean isTailMark(SourceToken function, SourceToken mark) {
        return mark.is("^") && function.span().end() == mark.span().start();
    }

    private static CallHelp of(String name, FunctionType type, int active) {
        StringBuilder label = new StringBuilder(name + " :: ");
        List<Span> parameters = new ArrayList<>();
        for (int index = 0; index < type.parameters().size(); index++) {
            Type parameter = type.parameters().get(index);
            String text = FunctionType.of(
                            type.variables(), parameter, type.widths().part(index))
                    .toString();
            int start = label.length();
            label.append(parameter instanceof Type.Arrow ? "(" + text + ")" : text);
            parameters.add(new Span(start, label.length()));
            label.append(" -> ");
        }
        label.append(FunctionType.of(type.variables(), type.result(), type.resultWidths()));
        return new CallHelp(label.toString(), parameters, active);
    }
}
