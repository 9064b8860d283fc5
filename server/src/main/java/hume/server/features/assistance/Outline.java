package hume.server.features.assistance;

import hume.analysis.core.CheckedProgram;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file declares, in the order of the text; declarations that do not parse too. */
public final class Outline {
    public enum Kind {
        FUNCTION,
        TYPE,
        CONSTRUCTOR,
        EXCEPTION,
        BOX,
        TEMPLATE,
        PORT,
        DEVICE,
        WIRE
    }

    /** The span holds the name's span and those of the children. */
    public record Entry(String name, Kind kind, String detail, Span span, Span nameSpan, List<Entry> children) {}

    private Outline() {}

    public static List<Entry> of(CheckedProgram program) {
        Map<String, Meaning> values = program.namesIn(Scope.Namespace.VALUE);
        List<Entry> entries = new ArrayList<>();
        for (Piece piece : program.file().pieces()) {
            Entry entry = entryOf(piece);
            if (entry != null && entry.kind() == Kind.FUNCTION) {
                // A signature and the equations after it are one function.
                Entry last = entries.isEmpty() ? entry : entries.get(entries.size() - 1);
                boolean continues = !entries.isEmpty()
                        && last.kind() == Kind.FUNCTION
                        && last.name().equals(entry.name());
                Entry first = continues ? entries.remove(entries.size() - 1) : entry;
                String type = Optional.ofNullable(values.get(entry.name()))
                        .map(Meaning::type)
                        .map(FunctionType::toString)
                        .orElse("");
                entries.add(new Entry(
                        entry.name(),
                        Kind.FUNCTION,
                        type,
                        first.span().cover(entry.span()),
                        first.nameSpan(),
                        List.of()));
            } else if (entry != null) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** Whether the name has the letters in that order, in either case. */
    public static boolean matches(String name, String letters) {
        String lower = name.toLowerCase(Locale.ROOT);
        int next = 0;
        for (int letter : letters.toLowerCase(Locale.ROOT).codePoints().toArray()) {
            next = lower.indexOf(letter, next) + 1;
            if (next == 0) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Entry entryOf(Piece piece) {
        Declaration tree = piece.tree();
        if (tree instanceof Declaration.Equation equation) {
            return whole(piece, equation.name(), Kind.FUNCTION, Stream.empty());
        } else if (tree instanceof Declaration.Signature signature) {
            return whole(piece, signature.name(), Kind.FUNCTION, Stream.empty());
        } else if (tree instanceof Declaration.Foreign foreign) {
            return whole(piece, foreign.name(), Kind.FUNCTION, Stream.empty());
        } else if (tree instanceof Declaration.Macro macro) {
            return whole(piece, macro.name(), Kind.FUNCTION, Stream.empty());
        } else if (tree instanceof Declaration.TypeSynonym synonym) {
            return whole(piece, synonym.name(), Kind.TYPE, Stream.empty());
        } else if (tree instanceof Declaration.Data data) {
            return whole(
                    piece,
                    data.name(),
                    Kind.TYPE,
                    data.constructors().stream().map(each -> member(piece, each.name(), Kind.CONSTRUCTOR, "")));
        } else if (tree instanceof Declaration.ExceptionName exception) {
            return whole(piece, exception.name(), Kind.EXCEPTION, Stream.empty());
        } else if (tree instanceof Declaration.Device device) {
            return whole(piece, device.name(), Kind.DEVICE, Stream.empty());
        } else if (tree instanceof Declaration.Operation operation) {
            return whole(piece, operation.name(), Kind.BOX, Stream.empty());
        } else if (tree instanceof Declaration.Box box) {
            return box(piece, box, Kind.BOX);
        } else if (tree instanceof Declaration.Template template) {
            return box(piece, template.box(), Kind.TEMPLATE);
        } else if (tree instanceof Declaration.Wire wire) {
            Span ends = wire.first().span().cover(wire.second().span());
            return whole(piece, new Name(ends, textOf(piece, ends)), Kind.WIRE, Stream.empty());
        }
        return tree instanceof Declaration.Broken broken ? broken(piece, broken) : null;
    }

    private static @Nullable Entry broken(Piece piece, Declaration.Broken broken) {
        Kind kind = switch (broken.kind()) {
            case TYPE_SYNONYM, DATA -> Kind.TYPE;
            case SIGNATURE, EQUATION, MACRO -> Kind.FUNCTION;
            case BOX -> Kind.BOX;
            case TEMPLATE -> Kind.TEMPLATE;
            case EXCEPTION -> Kind.EXCEPTION;
            case DEVICE -> Kind.DEVICE;
            default -> null;
        };
        if (kind == null || broken.name().isEmpty()) {
            return null;
        }
        Kind inner = kind == Kind.TYPE ? Kind.CONSTRUCTOR : Kind.PORT;
        return whole(
                piece,
                broken.name().get(),
                kind,
                broken.members().stream().map(name -> member(piece, name, inner, "")));
    }

    private static Entry box(Piece piece, Declaration.Box box, Kind kind) {
        return whole(
                piece,
                box.name(),
                kind,
                Stream.concat(
                        box.inputs().stream().map(port -> port(piece, port, "input")),
                        box.outputs().stream().map(port -> port(piece, port, "output"))));
    }

    private static Entry port(Piece piece, Declaration.Port port, String direction) {
        return member(
                piece,
                port.name(),
                Kind.PORT,
                direction + " :: " + textOf(piece, port.type().span()));
    }

    private static String textOf(Piece piece, Span span) {
        return piece.parsed().text().substring(span.start(), span.end()).replaceAll("\\s+", " ");
    }

    private static Entry whole(Piece piece, Name name, Kind kind, Stream<Entry> children) {
        return new Entry(
                name.text(),
                kind,
                "",
                new Span(piece.start(), piece.end()),
                piece.absolute(name.span()),
                children.toList());
    }

    private static Entry member(Piece piece, Name name, Kind kind, String detail) {
        Span span = piece.absolute(name.span());
        return new Entry(name.text(), kind, detail, span, span, List.of());
    }
}
