package hume.server.features.assistance;

import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Scope;
import hume.parser.SourceToken;
import hume.server.features.Query;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may be typed at a cursor. The editor filters the list by the letters so far. */
public final class Completions {
    public enum Kind {
        VARIABLE,
        FUNCTION,
        CONSTRUCTOR,
        TYPE,
        BOX,
        PORT,
        KEYWORD
    }

    /** The detail is a type, or empty. */
    public record Item(String label, Kind kind, String detail) {}

    private static final Set<String> WIRING = Set.of("wire", "initial", "instantiate", "replicate", "for");

    private Completions() {}

    /** The likeliest come first. */
    public static List<Item> at(Query query, int offset) {
        Caret caret = Caret.at(query, offset);
        Map<String, Item> items = new LinkedHashMap<>();
        if (!caret.inText()) {
            candidates(query, caret).forEachOrdered(item -> items.putIfAbsent(item.label(), item));
        }
        return List.copyOf(items.values());
    }

    private static Stream<Item> candidates(Query query, Caret caret) {
        CheckedProgram program = query.program();
        if (caret.before().isEmpty()) {
            return Stream.concat(
                    keywords(
                            "box data type wire initial import export module constant exception stream port template instantiate replicate for macro foreign operation expression"),
                    program.functions().stream()
                            .map(function -> typed(function.name(), Kind.FUNCTION, function.type())));
        }
        SourceToken opening = caret.before().get(0);
        if (caret.back(1).equals(".")) {
            return ports(program, caret.back(2))
                    .filter(port ->
                            !caret.back(3).equals("assume") || port.detail().startsWith("input"));
        }
        if (opening.kind() == SourceToken.Kind.ANNOTATION_MARK) {
            return inAnnotation(program, caret);
        }
        String keyword = opening.kind() == SourceToken.Kind.KEYWORD ? opening.text() : "";
        if (WIRING.contains(keyword) && !isInitialValue(caret, keyword)) {
            return Stream.concat(boxes(program), caret.before().size() > 2 ? keywords("to initially") : Stream.empty());
        }
        if (isInType(caret, keyword)) {
            return globals(program, Scope.Namespace.TYPE);
        }
        boolean isBox = keyword.equals("box") || keyword.equals("template");
        if (isBox
                && caret.before().stream()
                        .noneMatch(token -> token.is("match") || token.is("fair") || token.is("unfair"))) {
            return caret.back(1).equals(")") ? keywords("out match fair within handles") : keywords("in");
        }
        if (Set.of("raise", "raising", "handle").contains(caret.back(1))) {
            return globals(program, Scope.Namespace.EXCEPTION);
        }
        Stream<Item> locals = caret.locals(query).entrySet().stream()
                .map(local ->
                        typed(local.getKey(), Kind.VARIABLE, local.getValue().orElse(null)));
        return Stream.concat(
                Stream.concat(locals, globals(program, Scope.Namespace.VALUE)),
                keywords("if then else case of let in raise as within div mod"));
    }

    private static boolean isInitialValue(Caret caret, String keyword) {
        return caret.back(1).equals("initially")
                || (keyword.equals("initial") && caret.before().size() > 3);
    }

    /** A type runs from {@code ::} to the end of the brackets, the port or the signature that it is in. */
    private static boolean isInType(Caret caret, String keyword) {
        if (keyword.equals("type") || keyword.equals("data") || keyword.equals("union")) {
            return caret.before().stream().anyMatch(token -> token.is("="));
        }
        int depth = 0;
        boolean pastComma = false;
        for (int index = caret.before().size() - 1; index >= 0; index--) {
            SourceToken token = caret.before().get(index);
            if (token.kind() == SourceToken.Kind.CLOSING) {
                depth++;
            } else if (token.kind() == SourceToken.Kind.OPENING) {
                pastComma &= depth > 0;
                depth = Math.max(0, depth - 1);
            } else if (depth == 0) {
                if (token.is("::") || token.is(";") || token.is("=") || token.is("in")) {
                    return token.is("::") && !pastComma;
                }
                pastComma |= token.is(",");
            }
        }
        return false;
    }

    private static Stream<Item> inAnnotation(CheckedProgram program, Caret caret) {
        return switch (caret.back(1)) {
            case "--@" -> keywords("assume budget cost unbox-enums");
            case "assume" -> boxes(program);
            case "budget" -> keywords("heap stack");
            case "cost" -> globals(program, Scope.Namespace.VALUE).filter(item -> item.kind() == Kind.FUNCTION);
            case "heap", "stack" ->
                caret.back(2).equals("budget") ? Stream.concat(boxes(program), keywords("total")) : Stream.empty();
            case "[" -> keywords("each max sum");
            default -> caret.back(2).equals("cost") ? keywords("heap stack") : Stream.empty();
        };
    }

    private static Stream<Item> globals(CheckedProgram program, Scope.Namespace namespace) {
        return program.namesIn(namespace).entrySet().stream()
                .filter(entry -> Character.isLetter(entry.getKey().codePointAt(0))
                        && !entry.getKey().endsWith("#"))
                .map(entry -> switch (entry.getValue().kind()) {
                    case TYPE -> new Item(entry.getKey(), Kind.TYPE, "");
                    case CONSTRUCTOR, EXCEPTION ->
                        typed(entry.getKey(), Kind.CONSTRUCTOR, entry.getValue().type());
                    default ->
                        typed(entry.getKey(), Kind.FUNCTION, entry.getValue().type());
                });
    }

    /** The outline has the boxes with errors, and the network has those made from templates. */
    private static Stream<Item> boxes(CheckedProgram program) {
        return Stream.concat(
                        Outline.of(program).stream()
                                .filter(entry ->
                                        entry.kind() == Outline.Kind.BOX || entry.kind() == Outline.Kind.DEVICE)
                                .map(Outline.Entry::name),
                        program.network().boxes().stream().filter(Box::isNamed).map(Box::name))
                .map(name -> new Item(name, Kind.BOX, ""));
    }

    private static Stream<Item> ports(CheckedProgram program, String box) {
        return Stream.concat(
                Outline.of(program).stream()
                        .filter(entry ->
                                entry.kind() == Outline.Kind.BOX && entry.name().equals(box))
                        .flatMap(entry -> entry.children().stream())
                        .map(port -> new Item(port.name(), Kind.PORT, port.detail())),
                program.network().boxes().stream()
                        .filter(each -> each.name().equals(box))
                        .flatMap(each -> Stream.concat(
                                each.inputs().stream().map(port -> new Item(port.name(), Kind.PORT, "input")),
                                each.outputs().stream().map(port -> new Item(port.name(), Kind.PORT, "output")))));
    }

    private static Item typed(String name, Kind kind, @Nullable FunctionType type) {
        return new Item(name, kind, type == null ? "" : type.toString());
    }

    private static Stream<Item> keywords(String words) {
        return Arrays.stream(words.split(" ", -1)).map(word -> new Item(word, Kind.KEYWORD, ""));
    }
}
