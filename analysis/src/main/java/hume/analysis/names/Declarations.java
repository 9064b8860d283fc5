package hume.analysis.names;

import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The declarations of a file, sorted by what they declare. Every map and list is in the order of the text. */
public final class Declarations {
    private final Map<String, List<Source>> types = new LinkedHashMap<>();
    private final Map<String, List<Source>> signatures = new LinkedHashMap<>();
    private final Map<String, List<Source>> equations = new LinkedHashMap<>();
    private final Map<String, List<Source>> boxes = new LinkedHashMap<>();
    private final Map<String, List<Source>> exceptions = new LinkedHashMap<>();
    private final Map<String, List<Source>> devices = new LinkedHashMap<>();
    private final Map<String, List<Source>> macros = new LinkedHashMap<>();
    private final List<Source> all = new ArrayList<>();
    private final Map<String, List<Piece>> piecesByOwner = new HashMap<>();
    private final Set<String> cutShort = new HashSet<>();

    public Declarations(ParsedFile file) {
        for (Piece piece : file.pieces()) {
            Declaration tree = piece.tree();
            String name = nameOf(tree).map(Name::text).orElse(null);
            if (name == null) {
                if (!all.isEmpty() && piece.parsed().text().startsWith("|")) {
                    cutShort.add(all.get(all.size() - 1).origin().owner());
                }
                add(piece, ownerOfNameless(tree));
                continue;
            }
            switch (kindOf(tree)) {
                case DATA, TYPE_SYNONYM -> file(types, name, add(piece, "type " + name));
                case SIGNATURE -> file(signatures, name, add(piece, "signature " + name));
                case BOX, TEMPLATE -> file(boxes, name, add(piece, "box " + name));
                case EXCEPTION -> file(exceptions, name, add(piece, "exception " + name));
                case DEVICE -> file(devices, name, add(piece, "device " + name));
                case MACRO -> file(macros, name, add(piece, "macro " + name));
                case EQUATION, UNKNOWN -> file(equations, name, add(piece, name));
                default -> add(piece, ownerOfNameless(tree));
            }
        }
    }

    private Source add(Piece piece, String owner) {
        List<Piece> siblings = piecesByOwner.computeIfAbsent(owner, unused -> new ArrayList<>());
        Source source = new Source(new Origin(owner, siblings.size()), piece.parsed());
        siblings.add(piece);
        all.add(source);
        return source;
    }

    private static void file(Map<String, List<Source>> byName, String name, Source source) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(source);
    }

    private static Declaration.Kind kindOf(Declaration named) {
        if (named instanceof Declaration.Broken broken) {
            return broken.kind();
        } else if (named instanceof Declaration.Equation || named instanceof Declaration.Foreign) {
            return Declaration.Kind.EQUATION;
        } else if (named instanceof Declaration.Signature) {
            return Declaration.Kind.SIGNATURE;
        } else if (named instanceof Declaration.ExceptionName) {
            return Declaration.Kind.EXCEPTION;
        } else if (named instanceof Declaration.Device) {
            return Declaration.Kind.DEVICE;
        } else if (named instanceof Declaration.Macro || named instanceof Wiring.Definition) {
            return Declaration.Kind.MACRO;
        } else if (named instanceof Declaration.Template) {
            return Declaration.Kind.TEMPLATE;
        }
        boolean isBox = named instanceof Declaration.Box || named instanceof Declaration.Operation;
        return isBox ? Declaration.Kind.BOX : Declaration.Kind.DATA;
    }

    static Optional<Name> nameOf(Declaration tree) {
        if (tree instanceof Declaration.Equation equation) {
            return Optional.of(equation.name());
        } else if (tree instanceof Declaration.Signature signature) {
            return Optional.of(signature.name());
        } else if (tree instanceof Declaration.Data data) {
            return Optional.of(data.name());
        } else if (tree instanceof Declaration.TypeSynonym synonym) {
            return Optional.of(synonym.name());
        } else if (tree instanceof Declaration.Box box) {
            return Optional.of(box.name());
        } else if (tree instanceof Declaration.Template template) {
            return Optional.of(template.box().name());
        } else if (tree instanceof Declaration.Operation operation) {
            return Optional.of(operation.name());
        } else if (tree instanceof Declaration.Foreign foreign) {
            return Optional.of(foreign.name());
        } else if (tree instanceof Declaration.ExceptionName exception) {
            return Optional.of(exception.name());
        } else if (tree instanceof Declaration.Device device) {
            return Optional.of(device.name());
        } else if (tree instanceof Declaration.Macro macro) {
            return Optional.of(macro.name());
        } else if (tree instanceof Wiring.Definition definition) {
            return Optional.of(definition.name());
        }
        return tree instanceof Declaration.Broken broken ? broken.name() : Optional.empty();
    }

    private static String ownerOfNameless(Declaration tree) {
        if (tree instanceof Declaration.Wire wire) {
            return "wire " + text(wire.first()) + " " + text(wire.second());
        } else if (tree instanceof Declaration.Initial initial) {
            return "initial " + text(initial.port());
        } else if (tree instanceof Wiring) {
            return "the wiring";
        } else if (tree instanceof Declaration.Expression) {
            return "an expression";
        }
        return tree instanceof Declaration.Assume assume ? "assume " + text(assume.port()) : "other declarations";
    }

    /** A port as the source writes it. */
    public static String text(PortReference reference) {
        return reference.box().text() + "." + reference.port().text();
    }

    /** The constructors of a type declaration, as far as they can be read. */
    public static List<Name> constructorsOf(Source type) {
        if (type.tree() instanceof Declaration.Data data) {
            return data.constructors().stream()
                    .map(Declaration.Constructor::name)
                    .toList();
        }
        return type.tree() instanceof Declaration.Broken broken ? broken.members() : List.of();
    }

    /** Data types and synonyms. */
    public Map<String, List<Source>> types() {
        return types;
    }

    public Map<String, List<Source>> signatures() {
        return signatures;
    }

    /** With anything unreadable that starts with a function's name, since it may have been meant as an equation. */
    public Map<String, List<Source>> equations() {
        return equations;
    }

    /** With templates and operations, which share their names. */
    public Map<String, List<Source>> boxes() {
        return boxes;
    }

    public Map<String, List<Source>> exceptions() {
        return exceptions;
    }

    public Map<String, List<Source>> devices() {
        return devices;
    }

    /** Those that compute a number, and those that wire a box. */
    public Map<String, List<Source>> macros() {
        return macros;
    }

    /** One for each piece of the file. */
    public List<Source> all() {
        return all;
    }

    /** Whether a stray alternative follows a declaration of that owner, which a misplaced {@code ;} may have cut off. */
    public boolean isCutShort(String owner) {
        return cutShort.contains(owner);
    }

    public Piece pieceOf(Origin origin) {
        List<Piece> pieces = piecesByOwner.getOrDefault(origin.owner(), List.of());
        if (origin.ordinal() >= pieces.size()) {
            throw new IllegalArgumentException("This version of the file has no " + origin);
        }
        return pieces.get(origin.ordinal());
    }

    /** The whole of a declaration, as a span of the file. */
    public Span spanOf(Source source) {
        return spanOf(source, source.tree().span());
    }

    public Span spanOf(Source source, Span relative) {
        return pieceOf(source.origin()).absolute(relative);
    }

    /** The problem that {@code again} declares a name that {@code first} has taken, with spans in the file. */
    public Problem duplicate(String what, Source first, Name firstName, Source again, Name name) {
        return new Problem(
                Problem.Code.DUPLICATE_NAME,
                spanOf(again, name.span()),
                "There is already " + what + " `" + name.text() + "`.",
                List.of(new Problem.Label(spanOf(first, firstName.span()), "The other one is here.")));
    }
}
