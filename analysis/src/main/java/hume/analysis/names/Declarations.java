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
import java.util.function.ToIntFunction;

/** The declarations of a file, sorted by what they declare. Every map and list is in the order of the text. */
public final class Declarations {
    private final ParsedFile file;
    private final Map<String, List<Source>> types;
    private final Map<String, List<Source>> signatures;
    private final Map<String, List<Source>> equations;
    private final Map<String, List<Source>> boxes;
    private final Map<String, List<Source>> exceptions;
    private final Map<String, List<Source>> devices;
    private final Map<String, List<Source>> macros;
    private final List<Source> all;
    private final Map<String, List<Integer>> indicesByOwner;
    private final Set<String> cutShort;

    private Declarations(Declarations before, ParsedFile edited) {
        file = edited;
        types = before.types;
        signatures = before.signatures;
        equations = new LinkedHashMap<>(before.equations);
        boxes = before.boxes;
        exceptions = before.exceptions;
        devices = before.devices;
        macros = before.macros;
        all = new ArrayList<>(before.all);
        indicesByOwner = before.indicesByOwner;
        cutShort = before.cutShort;
    }

    public Declarations(ParsedFile file) {
        this.file = file;
        types = new LinkedHashMap<>();
        signatures = new LinkedHashMap<>();
        equations = new LinkedHashMap<>();
        boxes = new LinkedHashMap<>();
        exceptions = new LinkedHashMap<>();
        devices = new LinkedHashMap<>();
        macros = new LinkedHashMap<>();
        all = new ArrayList<>();
        indicesByOwner = new HashMap<>();
        cutShort = new HashSet<>();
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

    /** Those of a file whose pieces are the same, except that those at the indices are other equations of their functions. */
    public Declarations withEquations(ParsedFile edited, List<Integer> indices) {
        Declarations result = new Declarations(this, edited);
        for (int index : indices) {
            Source old = all.get(index);
            Source source = new Source(old.origin(), edited.pieces().get(index).parsed());
            result.all.set(index, source);
            result.equations.computeIfPresent(
                    old.origin().owner(),
                    (name, sources) -> sources.stream()
                            .map(each -> each.equals(old) ? source : each)
                            .toList());
        }
        return result;
    }

    public ParsedFile file() {
        return file;
    }

    private Source add(Piece piece, String owner) {
        List<Integer> siblings = indicesByOwner.computeIfAbsent(owner, unused -> new ArrayList<>());
        Source source = new Source(new Origin(owner, siblings.size()), piece.parsed());
        siblings.add(all.size());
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
        return file.pieces().get(indexOf(origin, indicesByOwner));
    }

    /** Gives a declaration's place among the pieces. It holds on to no text. */
    public ToIntFunction<Origin> indices() {
        Map<String, List<Integer>> table = indicesByOwner;
        return origin -> indexOf(origin, table);
    }

    private static int indexOf(Origin origin, Map<String, List<Integer>> indicesByOwner) {
        List<Integer> indices = indicesByOwner.getOrDefault(origin.owner(), List.of());
        if (origin.ordinal() >= indices.size()) {
            throw new IllegalArgumentException("This version of the file has no " + origin);
        }
        return indices.get(origin.ordinal());
    }

    /** The declarations that an offset is in or at the edge of: none, one, or two that meet there. */
    public List<Origin> originsAt(int offset) {
        List<Piece> pieces = file.pieces();
        int low = 0;
        for (int high = pieces.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).end() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<Origin> origins = new ArrayList<>();
        for (int index = low; index < pieces.size() && pieces.get(index).start() <= offset; index++) {
            origins.add(all.get(index).origin());
        }
        return origins;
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
