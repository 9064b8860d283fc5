package hume.analysis.core;

import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Notes;
import hume.analysis.types.Type;
import hume.analysis.types.TypedBox;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks and lowers the boxes of a file, and finds the ports that other declarations name. */
final class Boxes {
    /** The type is null if it has an error. */
    record Port(
            Network.End end,
            boolean isInput,
            String box,
            String name,
            @Nullable Type type) {
        String text() {
            return box + "." + name;
        }
    }

    /** {@code certain} is false if the box may have ports that we cannot see. */
    private record Entry(Box box, List<Port> ports, boolean certain) {}

    private final Check check;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Boxes(Check check) {
        this.check = check;
        check.declarations.boxes().forEach(this::add);
    }

    private void add(String name, List<Source> sources) {
        check.reportDuplicates("a box", sources);
        TypedBox typed = sources.stream().map(this::typed).toList().get(0);
        Source source = sources.get(0);
        boolean fair = source.tree() instanceof Declaration.Box tree && tree.fair();
        boolean faulty = sources.size() > 1
                || typed.rules().isEmpty()
                || check.declarations.isCutShort(source.origin().owner());
        List<Box.Rule> rules = faulty ? List.of() : rules(source, typed, fair);
        Box box = new Box(
                name,
                corePorts(source, typed.inputs()),
                corePorts(source, typed.outputs()),
                fair,
                rules,
                List.of(),
                Lowering.site(source.origin(), source.name().span()));
        List<Port> ports = new ArrayList<>(ports(name, typed.inputs(), true));
        ports.addAll(ports(name, typed.outputs(), false));
        entries.put(name, new Entry(box, ports, sources.size() == 1 && source.isWhole()));
    }

    private TypedBox typed(Source source) {
        TypedBox typed = check.caches.boxes.get(source, check.scope, scope -> {
            check.retyped.add(source.origin().owner());
            return TypedBox.check(source, scope);
        });
        check.notes.add(typed.notes());
        return typed;
    }

    private List<Box.Rule> rules(Source source, TypedBox typed, boolean fair) {
        Lowered<List<Box.Rule>> lowered =
                check.caches.loweredRules.get(new Caches.LoweringKey(typed, check.unboxed), check.scope, unused -> {
                    Lowered<List<Box.Rule>> fresh = RuleLowering.lower(source, typed, fair, check.unboxed);
                    return new Lowered<>(reuse(fresh.value()), fresh.notes(), fresh.extras());
                });
        check.keep(lowered);
        return reuse(lowered.value());
    }

    private List<Box.Rule> reuse(@Nullable List<Box.Rule> rules) {
        return rules == null
                ? List.of()
                : rules.stream()
                        .map(rule -> check.caches.reuse(rule.selection().name(), Box.Rule.class, rule))
                        .toList();
    }

    /** A type with an error becomes a variable, of which nothing is known. */
    private static List<Box.Port> corePorts(Source source, List<TypedBox.Port> ports) {
        return ports.stream()
                .map(port -> new Box.Port(
                        port.name().text(),
                        Objects.requireNonNullElse(port.type(), new Type.Variable(0)),
                        List.of(),
                        Lowering.site(source.origin(), port.name().span())))
                .toList();
    }

    private List<Port> ports(String box, List<TypedBox.Port> typed, boolean areInputs) {
        List<Port> ports = new ArrayList<>();
        for (TypedBox.Port port : typed) {
            ports.add(new Port(
                    new Network.End(entries.size(), ports.size()),
                    areInputs,
                    box,
                    port.name().text(),
                    port.type()));
        }
        return ports;
    }

    /** The core boxes, with no rules for those whose indexes are given. */
    List<Box> finish(Set<Integer> inDoubt) {
        List<Box> boxes = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Box box = entry.box();
            if (inDoubt.contains(boxes.size())) {
                box = new Box(box.name(), box.inputs(), box.outputs(), box.fair(), List.of(), List.of(), box.site());
            }
            boxes.add(check.caches.reuse(box.site().owner(), Box.class, box));
        }
        // A box whose name cannot be read still takes memory, so the program's total must not pass for known.
        for (Source source : check.declarations.all()) {
            if (source.tree() instanceof Declaration.Broken broken
                    && broken.kind() == Declaration.Kind.BOX
                    && broken.name().isEmpty()) {
                boxes.add(new Box("", List.of(), List.of(), false, List.of(), List.of(), Wiring.siteOf(source)));
            }
        }
        return List.copyOf(boxes);
    }

    /** Whether a box of that name exists; reports it if not. */
    OptionalInt indexOf(Name name, Notes notes) {
        return resolveBox(name, notes)
                ? OptionalInt.of(List.copyOf(entries.keySet()).indexOf(name.text()))
                : OptionalInt.empty();
    }

    private boolean resolveBox(Name name, Notes notes) {
        if (entries.containsKey(name.text())) {
            notes.uses(Symbol.Kind.BOX, name);
            return true;
        }
        notes.report(
                Problem.Code.UNKNOWN_NAME,
                name.span(),
                "There is no box `" + name.text() + "`."
                        + Spelling.hint(Spelling.closest(name.text(), entries.keySet())));
        return false;
    }

    /** Null if there is no one such port, which is reported unless an error in the box is the cause. */
    @Nullable
    Port resolve(PortReference reference, Notes notes) {
        Entry entry = entries.get(reference.box().text());
        if (!resolveBox(reference.box(), notes) || entry == null) {
            return null;
        }
        Name name = reference.port();
        List<Port> found = named(entry.ports(), name);
        if (found.isEmpty() && entry.certain()) {
            String hint = Spelling.hint(Spelling.closest(
                    name.text(), entry.ports().stream().map(Port::name).toList()));
            notes.report(
                    Problem.Code.UNKNOWN_NAME,
                    name.span(),
                    "The box `" + entry.box().name() + "` has no port `" + name.text() + "`." + hint);
        }
        if (found.size() != 1) {
            return null;
        }
        Port port = found.get(0);
        Symbol symbol = new Symbol(port.isInput() ? Symbol.Kind.INPUT : Symbol.Kind.OUTPUT, port.name(), port.box());
        Type type = port.type();
        notes.mention(new Notes.Mention(name.span(), symbol, false, type == null ? null : FunctionType.of(type)));
        return port;
    }

    /** The ports that a reference may have meant: each half of it narrows them down, if it names anything. */
    List<Port> suspects(PortReference reference) {
        Entry entry = entries.get(reference.box().text());
        List<Port> candidates = entry == null ? allPorts() : entry.ports();
        List<Port> found = named(candidates, reference.port());
        return found.isEmpty() ? candidates : found;
    }

    List<Port> allPorts() {
        return entries.values().stream()
                .flatMap(entry -> entry.ports().stream())
                .toList();
    }

    private static List<Port> named(List<Port> ports, Name name) {
        return ports.stream().filter(port -> port.name().equals(name.text())).toList();
    }
}
