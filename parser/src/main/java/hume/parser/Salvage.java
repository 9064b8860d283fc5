package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import hume.parser.tree.Declaration.Kind;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what it can from the tokens of a declaration that does not parse. The last token is the end of the text. */
final class Salvage {
    private Salvage() {}

    static Declaration annotation(Span whole, List<Lexeme> tokens) {
        return new Declaration.Broken(whole, Kind.ANNOTATION, Optional.empty(), List.of(), links(tokens));
    }

    static Declaration declaration(Span whole, List<Lexeme> tokens) {
        Kind kind = kind(tokens);
        Optional<Lexeme> name = declared(kind, tokens).filter(Lexeme::isName);
        List<Name> members = switch (kind) {
            case DATA -> constructors(tokens);
            case BOX, TEMPLATE -> ports(tokens);
            default -> List.of();
        };
        List<PortReference> links = kind == Kind.WIRE || kind == Kind.INITIAL ? links(tokens) : List.of();
        return new Declaration.Broken(whole, kind, name.map(Lexeme::nameOf), members, links);
    }

    private static Optional<Lexeme> declared(Kind kind, List<Lexeme> tokens) {
        if (tokens.get(0).is(HumeParser.FOREIGN)) {
            return beside(tokens, HumeParser.HAS_TYPE, -1);
        }
        return switch (kind) {
            case INSTANCE -> beside(tokens, HumeParser.AS, 1);
            case WIRE, INITIAL, PRAGMA, ANNOTATION, UNKNOWN -> Optional.empty();
            default -> Optional.of(tokens.get(tokens.get(0).isName() ? 0 : 1));
        };
    }

    /** The token just before or after the first of a type. */
    private static Optional<Lexeme> beside(List<Lexeme> tokens, int type, int distance) {
        for (int index = 1; index + 1 < tokens.size(); index++) {
            if (tokens.get(index).is(type)) {
                return Optional.of(tokens.get(index + distance));
            }
        }
        return Optional.empty();
    }

    private static Kind kind(List<Lexeme> tokens) {
        return switch (tokens.get(0).getType()) {
            case HumeParser.TYPE -> Kind.TYPE_SYNONYM;
            case HumeParser.DATA, HumeParser.UNION -> Kind.DATA;
            case HumeParser.BOX, HumeParser.OPERATION -> Kind.BOX;
            case HumeParser.TEMPLATE -> Kind.TEMPLATE;
            case HumeParser.CONSTANT, HumeParser.FOREIGN -> Kind.EQUATION;
            case HumeParser.EXCEPTION -> Kind.EXCEPTION;
            case HumeParser.MACRO -> Kind.MACRO;
            case HumeParser.IMPORT -> Kind.IMPORT;
            case HumeParser.INSTANTIATE, HumeParser.REPLICATE -> Kind.INSTANCE;
            case HumeParser.FOR -> beside(tokens, HumeParser.AS, 1).isPresent() ? Kind.INSTANCE : Kind.WIRE;
            case HumeParser.STREAM, HumeParser.PORT, HumeParser.FIFO, HumeParser.MEMORY, HumeParser.INTERRUPT ->
                Kind.DEVICE;
            case HumeParser.WIRE -> Kind.WIRE;
            case HumeParser.INITIAL -> Kind.INITIAL;
            case HumeParser.PRAGMA -> Kind.PRAGMA;
            default -> {
                if (!tokens.get(0).isName()) {
                    yield Kind.UNKNOWN;
                }
                boolean typed =
                        tokens.get(1).is(HumeParser.HAS_TYPE) || tokens.get(1).is(HumeParser.COLON);
                yield typed ? Kind.SIGNATURE : Kind.EQUATION;
            }
        };
    }

    /** The names after the first {@code =} and after each {@code |}. */
    private static List<Name> constructors(List<Lexeme> tokens) {
        List<Name> names = new ArrayList<>();
        for (int index = 1; index < tokens.size(); index++) {
            Lexeme before = tokens.get(index - 1);
            if (tokens.get(index).isName()
                    && (before.is(HumeParser.BAR) || (before.is(HumeParser.DEFINES) && names.isEmpty()))) {
                names.add(Lexeme.nameOf(tokens.get(index)));
            }
        }
        return List.copyOf(names);
    }

    /** The names before {@code ::}, and those that open an entry of a port list. */
    private static List<Name> ports(List<Lexeme> tokens) {
        List<Name> names = new ArrayList<>();
        int depth = 0;
        for (int index = 1; index + 1 < tokens.size(); index++) {
            Lexeme token = tokens.get(index);
            Lexeme before = tokens.get(index - 1);
            boolean opensEntry = depth == 1 && (before.is(HumeParser.OPEN_PAREN) || before.is(HumeParser.COMMA));
            if (token.isName() && (opensEntry || tokens.get(index + 1).is(HumeParser.HAS_TYPE))) {
                names.add(Lexeme.nameOf(token));
            } else if (token.opensRules() || token.is(HumeParser.WITHIN)) {
                break;
            } else if (token.opensBracket() || token.closesBracket()) {
                depth += token.opensBracket() ? 1 : -1;
            }
        }
        return List.copyOf(names);
    }

    private static List<PortReference> links(List<Lexeme> tokens) {
        List<PortReference> links = new ArrayList<>();
        int index = 0;
        while (index + 2 < tokens.size()) {
            Lexeme box = tokens.get(index);
            Lexeme port = tokens.get(index + 2);
            boolean isLink = box.isName() && tokens.get(index + 1).is(HumeParser.DOT) && port.isName();
            if (isLink) {
                links.add(new PortReference(Lexeme.nameOf(box), Lexeme.nameOf(port)));
            }
            index += isLink ? 3 : 1;
        }
        return List.copyOf(links);
    }
}
