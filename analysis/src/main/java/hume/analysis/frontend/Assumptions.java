package hume.analysis.frontend;

import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Notes;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.parser.tree.Comparison;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the annotations that name ports, and merges the assumptions about each size into one interval. */
final class Assumptions {
    private record Subject(Network.End input, Position position) {}

    /** How far a walk into a type has come. The position is null after a step that no engine follows. */
    private record Reached(Type type, @Nullable Position position) {
        Reached then(Type part, Position.Step step) {
            return new Reached(part, position == null ? null : position.then(step));
        }
    }

    private final List<Network.Budget> budgets = new ArrayList<>();
    private final Check check;
    private final Boxes boxes;
    private final Set<Network.End> wired;
    private final Map<Network.End, Site> inputsInDoubt;
    private final Map<Subject, Network.Assumption> merged = new LinkedHashMap<>();

    /** An input with a faulty assumption is added to those in doubt, so that it is not also blamed for being open. */
    Assumptions(Check check, Boxes boxes, Set<Network.End> wired, Map<Network.End, Site> inputsInDoubt) {
        this.check = check;
        this.boxes = boxes;
        this.wired = wired;
        this.inputsInDoubt = inputsInDoubt;
    }

    List<Network.Assumption> finish() {
        return merged.values().stream()
                .filter(assumption -> !inputsInDoubt.containsKey(assumption.input()))
                .toList();
    }

    void add(Source source) {
        if (source.tree() instanceof Declaration.Assume assume) {
            if (!assume(source, assume, check.newNotes(source))) {
                doubt(assume.port(), source);
            }
        } else if (source.tree() instanceof Declaration.Budget budget) {
            budget(source, budget, check.newNotes(source));
        } else if (source.tree() instanceof Declaration.Broken broken && broken.kind() == Declaration.Kind.ANNOTATION) {
            broken.ports().forEach(reference -> doubt(reference, source));
        }
    }

    private void doubt(PortReference reference, Source cause) {
        for (Boxes.Port port : boxes.suspects(Written.End.of(cause, reference))) {
            if (port.isInput() && !wired.contains(port.end())) {
                inputsInDoubt.putIfAbsent(port.end(), Wiring.siteOf(cause));
            }
        }
    }

    List<Network.Budget> budgets() {
        return List.copyOf(budgets);
    }

    private void budget(Source source, Declaration.Budget budget, Notes notes) {
        OptionalInt box = OptionalInt.empty();
        OptionalInt output = OptionalInt.empty();
        if (budget.box().isPresent() && budget.port().isPresent()) {
            PortReference reference =
                    new PortReference(budget.box().get(), budget.port().get());
            Boxes.Port port = boxes.resolve(Written.End.of(source, reference));
            if (port == null) {
                return;
            } else if (port.isInput()) {
                notes.report(
                        Problem.Code.ANNOTATION,
                        reference.span(),
                        "`" + port.text() + "` is an input. A budget is for an output, a box or `total`.");
                return;
            }
            box = OptionalInt.of(port.end().box());
            output = OptionalInt.of(port.end().port());
        } else if (budget.box().isPresent()) {
            box = boxes.indexOf(new Written(source, budget.box().get()));
            if (box.isEmpty()) {
                return;
            }
        }
        budgets.add(new Network.Budget(
                box, output, budget.resource() == Declaration.Resource.HEAP, budget.words(), Wiring.siteOf(source)));
    }

    /** Whether it has no error. */
    private boolean assume(Source source, Declaration.Assume assume, Notes notes) {
        Boxes.Port port = boxes.resolve(Written.End.of(source, assume.port()));
        Type type = port == null ? null : port.type();
        if (port == null || type == null || !source.isWhole()) {
            return false;
        } else if (!port.isInput() || wired.contains(port.end())) {
            notes.report(
                    Problem.Code.ANNOTATION,
                    assume.port().span(),
                    "`" + port.text() + "` is " + (port.isInput() ? "wired" : "an output")
                            + ", so its sizes follow from the program. Only an input without a wire, or one fed by a device, can have an assumption.");
            return false;
        }
        Reached reached = new Reached(type, Position.WHOLE);
        Span span = assume.port().span();
        for (Step step : assume.steps()) {
            reached = follow(reached, step, notes);
            if (reached == null) {
                return false;
            }
            span = span.cover(step.span());
        }
        Position position = reached.position();
        if (!reached.type().hasSize()) {
            notes.report(
                    Problem.Code.ANNOTATION,
                    span,
                    "This is `" + TypePrinter.print(reached.type()) + "`, which has no size. " + Type.WHAT_HAS_A_SIZE);
            return false;
        } else if (position == null) {
            notes.report(
                    Problem.Code.GAVE_UP,
                    span,
                    "This assumption is not used: the analysis follows `[sum]`, and `[each]` or `[max]` for one level of lists.");
            return true;
        }
        return merge(new Subject(port.end(), position), reached.type(), assume, Wiring.siteOf(source), notes);
    }

    private static @Nullable Reached follow(Reached from, Step step, Notes notes) {
        String lacks = "has no such part";
        if (from.type() instanceof Type.Data data) {
            DataType.Kind kind = data.definition().kind();
            if (step instanceof Step.Component component && kind == DataType.Kind.TUPLE) {
                int index = component.index() - 1;
                if (index >= 0 && index < data.arguments().size()) {
                    return from.then(data.arguments().get(index), new Position.Component(index));
                }
                lacks = "has " + Wording.count(data.arguments().size(), "component") + ", counted from 1";
            } else if (step instanceof Step.Field field) {
                Constructor constructor = constructor(data, field.constructor(), notes);
                int index = field.index() - 1;
                if (constructor != null
                        && index >= 0
                        && index < constructor.fields().size()) {
                    return from.then(
                            data.fieldsOf(constructor).get(index), new Position.Field(constructor.name(), index));
                }
                lacks = "has no " + (constructor == null ? "constructor `" : "field " + field.index() + " in `")
                        + field.constructor().text() + "`";
            } else if (step instanceof Step.Elements elements && kind == DataType.Kind.LIST) {
                Type element = data.arguments().get(0);
                Position before = from.position();
                boolean nested = before != null && (before.isInElements() || before.isExtreme());
                return switch (elements.aggregate()) {
                    case SUM -> from.then(element, new Position.Total());
                    case EACH -> nested ? new Reached(element, null) : from.then(element, new Position.Each());
                    case MAX -> nested ? new Reached(element, null) : from.then(element, new Position.Greatest());
                    default -> new Reached(element, null);
                };
            } else if (step instanceof Step.Depth) {
                // A list's depth is its length.
                return kind == DataType.Kind.LIST
                        ? new Reached(Type.Scalar.INT, from.position())
                        : from.then(Type.Scalar.INT, new Position.Depth());
            } else if (step instanceof Step.Count count) {
                for (DataType held : heldBy(data.definition())) {
                    if (constructor(held.generalType(), count.constructor(), notes) != null) {
                        return from.then(
                                Type.Scalar.INT,
                                new Position.Count(count.constructor().text()));
                    }
                }
                lacks = "has no constructor `" + count.constructor().text() + "`";
            }
        }
        notes.report(Problem.Code.ANNOTATION, step.span(), "`" + TypePrinter.print(from.type()) + "` " + lacks + ".");
        return null;
    }

    /** The type and those that its fields mention, directly or not. */
    private static Set<DataType> heldBy(DataType root) {
        Set<DataType> held = new LinkedHashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(root.generalType()));
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Type.Data data) {
                pending.addAll(data.arguments());
                if (held.add(data.definition())) {
                    data.definition().constructors().forEach(constructor -> pending.addAll(constructor.fields()));
                }
            }
        }
        return held;
    }

    private static @Nullable Constructor constructor(Type.Data type, Name name, Notes notes) {
        for (Constructor constructor : type.definition().constructors()) {
            if (constructor.name().equals(name.text())) {
                notes.uses(Symbol.Kind.CONSTRUCTOR, name);
                return constructor;
            }
        }
        return null;
    }

    private boolean merge(Subject subject, Type type, Declaration.Assume assume, Site site, Notes notes) {
        Network.Assumption before = merged.getOrDefault(
                subject, new Network.Assumption(subject.input(), subject.position(), null, null, site));
        Long low = before.low();
        Long high = before.high();
        long value = assume.value();
        if (assume.comparison() != Comparison.LESS_OR_EQUAL && (low == null || low < value)) {
            low = value;
        }
        if (assume.comparison() != Comparison.GREATER_OR_EQUAL && (high == null || high > value)) {
            high = value;
        }
        String impossible = whyImpossible(subject.position(), type, low, high);
        if (impossible != null) {
            notes.report(Problem.Code.ANNOTATION, assume.span(), "No value fits this assumption: " + impossible + ".");
            return false;
        }
        merged.put(subject, new Network.Assumption(subject.input(), subject.position(), low, high, before.site()));
        return true;
    }

    private static @Nullable String whyImpossible(
            Position position, Type type, @Nullable Long low, @Nullable Long high) {
        DataType.Kind kind = type instanceof Type.Data data ? data.definition().kind() : null;
        boolean belowZero = high != null && high < 0;
        if (low != null && high != null && low > high) {
            return "with the earlier ones, the size would be at least " + low + " and at most " + high;
        } else if (belowZero
                && position.steps().stream()
                        .anyMatch(step -> step instanceof Position.Count || step instanceof Position.Depth)) {
            return "a count is never negative";
        } else if (kind == DataType.Kind.BOOL
                && (belowZero || (low != null && low > 1 && !position.steps().contains(new Position.Total())))) {
            return "a `Bool` has size 0 or 1";
        }
        return belowZero && (kind == DataType.Kind.LIST || type == Type.Scalar.STRING)
                ? "a length is never negative"
                : null;
    }
}
