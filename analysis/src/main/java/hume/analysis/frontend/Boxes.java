package hume.analysis.frontend;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.core.Surroundings;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Type;
import hume.analysis.types.TypedBox;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The boxes of a file, declared or made from others. It finds the ports that other declarations name. */
final class Boxes {
    /** The type is null if it has an error. */
    record Port(
            Network.End end,
            boolean isInput,
            String box,
            String name,
            @Nullable Type type) implements Terminal {
        @Override
        public boolean receives() {
            return isInput;
        }

        @Override
        public String text() {
            return box + "." + name;
        }
    }

    /** The design is null if an error hides what the box was made from. */
    private record Entry(int index, Written name, @Nullable Design design, List<Port> ports) {
        boolean isCertain() {
            return design != null && design.certain();
        }
    }

    final Reports reports;
    final WiringConstants constants;
    final Map<Source, List<Expanded>> wiring;
    private final Check check;
    private final Map<String, Design> designs = new LinkedHashMap<>();
    private final Map<String, Expanded.Instance> instances = new LinkedHashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Boxes that an error hides still take memory, so the program's total must not pass for known. */
    private final List<Site> hidden = new ArrayList<>();

    private boolean namesAreLost;

    Boxes(Check check) {
        this.check = check;
        reports = new Reports(check);
        constants = new WiringConstants(check, reports);
        wiring = Expansion.of(check, constants);
        check.declarations
                .boxes()
                .forEach((name, sources) -> designs.put(name, Design.of(check, constants, reports, sources)));
        wiring.values().forEach(steps -> steps.forEach(this::declare));
        wiring.forEach(this::add);
    }

    private void declare(Expanded step) {
        if (step instanceof Expanded.Lost lost && lost.makesBoxes()) {
            hidden.add(Wiring.siteOf(lost.source()));
            namesAreLost = true;
        } else if (step instanceof Expanded.Instance instance) {
            Written name = instance.name();
            List<Source> declared = check.declarations.boxes().get(name.text());
            Written other = declared != null
                    ? new Written(declared.get(0), declared.get(0).name())
                    : Optional.ofNullable(instances.putIfAbsent(name.text(), instance))
                            .map(Expanded.Instance::name)
                            .orElse(null);
            if (other != null) {
                reports.reportClash(
                        Problem.Code.DUPLICATE_NAME,
                        name.source(),
                        name.span(),
                        "There is already a box or template `" + name.text() + "`.",
                        other.source(),
                        other.span());
                hidden.add(name.site());
                namesAreLost = true;
            }
        }
    }

    /** Boxes take their turns in the order of the declarations that make them. */
    private void add(Source source, List<Expanded> steps) {
        Declaration tree = source.tree();
        boolean isBroken = tree instanceof Declaration.Broken broken && broken.kind() == Declaration.Kind.BOX;
        if (isBroken && ((Declaration.Broken) tree).name().isEmpty()) {
            hidden.add(Wiring.siteOf(source));
        } else if (isBroken || tree instanceof Declaration.Box || tree instanceof Declaration.Operation) {
            add(new Written(source, source.name()), designs.get(source.name().text()));
        }
        for (Expanded step : steps) {
            if (step instanceof Expanded.Instance instance
                    && instance.equals(instances.get(instance.name().text()))) {
                Written name = instance.name();
                reports.mention(source, name.span(), Symbol.global(Symbol.Kind.BOX, name.text()), true, null);
                add(name, designOf(instance));
            }
        }
    }

    private void add(Written name, @Nullable Design design) {
        List<Port> ports = new ArrayList<>();
        if (design != null) {
            ports.addAll(ports(name.text(), design.typed().inputs(), true));
            ports.addAll(ports(name.text(), design.typed().outputs(), false));
        }
        entries.putIfAbsent(name.text(), new Entry(entries.size(), name, design, ports));
    }

    /** A copy of a copy leads back to a box or a template. */
    private @Nullable Design designOf(Expanded.Instance instance) {
        Written written = instance.original();
        if (!designs.containsKey(written.text()) && !instances.containsKey(written.text())) {
            reportUnknown(written, "template or box", designs.keySet());
            return null;
        }
        reports.mention(written.source(), written.span(), Symbol.global(Symbol.Kind.BOX, written.text()), false, null);
        String original = written.text();
        for (int copies = 0; copies <= instances.size(); copies++) {
            Expanded.Instance copy = instances.get(original);
            if (copy == null) {
                return designs.get(original);
            }
            original = copy.original().text();
        }
        reports.report(
                Problem.Code.WIRING,
                written,
                "These copies go round in a circle, and never reach a box or a template.");
        return null;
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
            String name = entry.name.text();
            Box model = entry.design == null ? unknown(entry.name.site()) : entry.design.box();
            boolean trusted = !inDoubt.contains(entry.index);
            Box box = new Box(
                    name,
                    model.inputs(),
                    model.outputs(),
                    model.fair(),
                    trusted ? model.rules() : List.of(),
                    trusted ? model.handlers() : List.of(),
                    entry.name.site());
            boxes.add(check.caches.reuse("box " + name, Box.class, box));
        }
        hidden.stream().distinct().map(Boxes::unknown).forEach(boxes::add);
        return List.copyOf(boxes);
    }

    private static Box unknown(Site site) {
        return new Box("", List.of(), List.of(), false, List.of(), List.of(), site);
    }

    Stream<Network.Budget> budgets() {
        return entries.values().stream()
                .flatMap(entry -> entry.design == null
                        ? Stream.empty()
                        : entry.design.limits().budgetsOf(entry.index));
    }

    Stream<Surroundings.TimeLimit> timeLimits() {
        return entries.values().stream()
                .flatMap(entry -> entry.design == null
                        ? Stream.empty()
                        : entry.design.limits().timeLimitsOf(entry.index));
    }

    /** Whether a box of that name exists; reports it if not. */
    OptionalInt indexOf(Written name) {
        Entry entry = resolveBox(name);
        return entry == null ? OptionalInt.empty() : OptionalInt.of(entry.index);
    }

    /** A box's inputs, then its outputs; null if an error may hide some. */
    @Nullable
    List<Port> portsOf(Written name) {
        Entry entry = resolveBox(name);
        return entry != null && entry.isCertain() ? entry.ports : null;
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    private @Nullable Entry resolveBox(Written name) {
        Entry entry = entries.get(name.text());
        if (entry != null) {
            reports.mention(name.source(), name.span(), Symbol.global(Symbol.Kind.BOX, name.text()), false, null);
        } else if (designs.containsKey(name.text())) {
            reports.report(
                    Problem.Code.WIRING,
                    name,
                    "`" + name.text() + "` is a template, which does not run. Make a box from it with `instantiate`.");
        } else {
            reportUnknown(name, "box", entries.keySet());
        }
        return entry;
    }

    private void reportUnknown(Written name, String what, Set<String> known) {
        if (!namesAreLost) {
            reports.report(
                    Problem.Code.UNKNOWN_NAME,
                    name,
                    "There is no " + what + " `" + name.text() + "`."
                            + Spelling.hint(Spelling.closest(name.text(), known)));
        }
    }

    /** Null if there is no one such port, which is reported unless an error in the box is the cause. */
    @Nullable
    Port resolve(Written.End reference) {
        Entry entry = resolveBox(reference.owner());
        Written name = reference.port();
        if (entry == null || name == null) {
            return null;
        }
        List<Port> found = named(entry.ports, name);
        if (found.isEmpty() && entry.isCertain()) {
            String hint = Spelling.hint(Spelling.closest(
                    name.text(), entry.ports.stream().map(Port::name).toList()));
            reports.report(
                    Problem.Code.UNKNOWN_NAME,
                    name,
                    "The box `" + entry.name.text() + "` has no port `" + name.text() + "`." + hint);
        }
        if (found.size() != 1) {
            return null;
        }
        Port port = found.get(0);
        Symbol symbol = new Symbol(port.isInput() ? Symbol.Kind.INPUT : Symbol.Kind.OUTPUT, port.name(), port.box());
        Type type = port.type();
        reports.mention(name.source(), name.span(), symbol, false, type == null ? null : FunctionType.of(type));
        return port;
    }

    /** The ports that a reference may have meant: each half of it narrows them down, if it names anything. */
    List<Port> suspects(Written.End reference) {
        Entry entry = entries.get(reference.owner().text());
        List<Port> candidates = entry == null ? allPorts() : entry.ports;
        Written name = reference.port();
        List<Port> found = name == null ? List.of() : named(candidates, name);
        return found.isEmpty() ? candidates : found;
    }

    List<Port> allPorts() {
        return entries.values().stream().flatMap(entry -> entry.ports.stream()).toList();
    }

    private static List<Port> named(List<Port> ports, Written name) {
        return ports.stream().filter(port -> port.name().equals(name.text())).toList();
    }
}
