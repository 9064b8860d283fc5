package hume.analysis.lowering;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.names.Origin;
import hume.analysis.names.Source;
import hume.analysis.types.DataType;
import hume.analysis.types.LimitExceeded;
import hume.analysis.types.Notes;
import hume.analysis.types.Type;
import hume.analysis.types.TypedBox;
import hume.analysis.types.TypedPattern;
import hume.parser.tree.Pattern;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Lowers each rule and handler of a box to a selection and one function for each output. Their names have spaces, as no program's do. */
public final class RuleLowering {
    /** Knowing that earlier rules did not match only sharpens the bounds, so it is not worth a large tree. */
    private static final long STEPS_WITH_EARLIER_RULES = 5_000;

    /** What a box does; with no rules if an error hides it. */
    public record Behaviour(List<Box.Rule> rules, List<Box.Handler> handlers) {
        public static final Behaviour UNKNOWN = new Behaviour(List.of(), List.of());
    }

    private final TypedBox box;
    private final Origin origin;
    private final boolean fair;
    private final boolean unboxed;
    private final long steps;
    private final Extras extras;
    private final List<Type> inputTypes;
    private final List<List<Box.InputUse>> uses;
    private final TailCalls tailCalls = new TailCalls();

    private RuleLowering(Source source, TypedBox box, boolean fair, boolean unboxed) {
        this.box = box;
        this.origin = source.origin();
        this.fair = fair;
        this.extras = new Extras(origin.owner(), 0);
        this.unboxed = unboxed;
        this.steps = Lowering.stepsFor(source.parsed().text().length());
        this.inputTypes = box.inputs().stream()
                .map(port -> Objects.requireNonNull(port.type()))
                .toList();
        this.uses = box.rules().stream()
                .map(rule -> rule.written().stream().map(RuleLowering::useOf).toList())
                .toList();
    }

    /** For a box without errors. */
    public static Lowered<Behaviour> lower(Source source, TypedBox box, boolean fair, boolean unboxed) {
        RuleLowering lowering = new RuleLowering(source, box, fair, unboxed);
        List<Box.Rule> rules = new ArrayList<>();
        List<Box.Handler> handlers = new ArrayList<>();
        Span current = source.name().span();
        try {
            for (TypedBox.Rule rule : box.rules()) {
                current = rule.span();
                rules.add(lowering.rule(rules.size()));
            }
            for (TypedBox.Handler handler : box.handlers()) {
                current = handler.rule().span();
                handlers.add(lowering.handler(handler, handlers.size()));
            }
        } catch (LimitExceeded limit) {
            Notes notes = new Notes(source);
            limit.reportIn(notes, current);
            return new Lowered<>(null, List.of(notes));
        }
        return new Lowered<>(
                new Behaviour(List.copyOf(rules), List.copyOf(handlers)),
                lowering.tailCalls.notes(),
                lowering.extras.functions());
    }

    private static Box.InputUse useOf(Pattern pattern) {
        if (pattern instanceof Pattern.Ignore) {
            return Box.InputUse.IGNORE;
        }
        return pattern instanceof Pattern.Discard ? Box.InputUse.DISCARD : Box.InputUse.READ;
    }

    private Box.Rule rule(int index) {
        TypedBox.Rule rule = box.rules().get(index);
        String name = origin.owner() + " rule " + (index + 1);
        List<String> names =
                box.inputs().stream().map(port -> port.name().text()).toList();
        Function selection;
        try {
            selection = selection(
                    name, rule, inputTypes, names, fair ? List.of() : rivals(index), STEPS_WITH_EARLIER_RULES);
        } catch (LimitExceeded tooLarge) {
            selection = selection(name, rule, inputTypes, names, List.of(), steps);
        }
        return new Box.Rule(uses.get(index), selection, outputs(name, rule), Site.of(origin, rule.span()));
    }

    /** A device or a limit, in any function, may name any exception that needs no payload. */
    private Box.Handler handler(TypedBox.Handler handler, int index) {
        String name = origin.owner() + " handler " + (index + 1);
        TypedBox.Rule rule = handler.rule();
        List<String> names = Collections.nCopies(handler.payload().size(), handler.exception());
        return new Box.Handler(
                handler.exception(),
                handler.payload().isEmpty(),
                selection(name, rule, handler.payload(), names, List.of(), steps),
                outputs(name, rule),
                Site.of(origin, rule.span()));
    }

    private List<Type> boundBy(TypedBox.Rule rule) {
        return rule.variables().stream()
                .map(variable -> box.types().typeOf(variable.type()))
                .toList();
    }

    private List<Function> outputs(String name, TypedBox.Rule rule) {
        return IntStream.range(0, rule.outputs().size())
                .mapToObj(port -> output(
                        name + " output " + box.outputs().get(port).name().text(), rule, port))
                .toList();
    }

    /** The patterns of the earlier rules that would be taken instead whenever they match, whatever else is waiting. */
    private List<List<TypedPattern>> rivals(int index) {
        List<TypedPattern> own = box.rules().get(index).patterns();
        List<List<TypedPattern>> rivals = new ArrayList<>();
        for (int earlier = 0; earlier < index; earlier++) {
            List<TypedPattern> patterns = box.rules().get(earlier).patterns();
            if (readsNoMore(uses.get(earlier), uses.get(index)) && mayOverlap(patterns, own)) {
                rivals.add(patterns);
            }
        }
        return rivals;
    }

    private static boolean readsNoMore(List<Box.InputUse> one, List<Box.InputUse> other) {
        return IntStream.range(0, one.size())
                .allMatch(input -> one.get(input) != Box.InputUse.READ || other.get(input) == Box.InputUse.READ);
    }

    /** Leaving a rival out is always sound, so {@code 1} and {@code 1.0} may count as different. */
    private static boolean mayOverlap(List<TypedPattern> one, List<TypedPattern> other) {
        for (int index = 0; index < one.size(); index++) {
            if (one.get(index) instanceof TypedPattern.Built left
                    && other.get(index) instanceof TypedPattern.Built right) {
                if (left.constructor().index() != right.constructor().index()
                        || !mayOverlap(left.fields(), right.fields())) {
                    return false;
                }
            } else if (one.get(index) instanceof TypedPattern.Equal left
                    && other.get(index) instanceof TypedPattern.Equal right
                    && !left.equals(right)) {
                return false;
            }
        }
        return true;
    }

    private Function selection(
            String name,
            TypedBox.Rule rule,
            List<Type> types,
            List<String> names,
            List<List<TypedPattern>> rivals,
            long allowance) {
        List<Type> bound = boundBy(rule);
        Lowering lowering = new Lowering(box.types(), unboxed, null, allowance, extras);
        Type.Data result = new Type.Data(DataType.tuple(bound.size()), bound);
        Site site = Site.of(origin, rule.span());
        List<List<TypedPattern>> rows = new ArrayList<>(rivals);
        rows.add(rule.patterns());
        DecisionTree.Leaves variables = (row, frame) -> new Term.Construct(
                result.definition().constructors().get(0),
                rule.variables().stream().<Term>map(lowering::localOf).toList(),
                result,
                0);
        List<Term.Local> inputs = types.stream().map(lowering::newLocal).toList();
        Term body = new DecisionTree(lowering, rows, true, variables, result, site).build(inputs, inputs.size());
        return new Function(name, 0, types, names, result, body, site);
    }

    private Function output(String name, TypedBox.Rule rule, int port) {
        List<Type> bound = boundBy(rule);
        TypedBox.Output output = rule.outputs().get(port);
        Site site = Site.of(origin, output.span());
        Lowering lowering = new Lowering(box.types(), unboxed, tailCalls, steps, extras);
        for (int index = 0; index < bound.size(); index++) {
            lowering.bind(rule.variables().get(index), lowering.newLocal(bound.get(index)));
        }
        Term body = lowering.lower(output.value(), origin, bound.size());
        if (output.ofAll()) {
            body = new Projection(
                            lowering,
                            (Type.Data) box.types().typeOf(output.value().type()),
                            port,
                            site)
                    .of(body);
        }
        List<String> names = rule.variables().stream()
                .map(variable -> variable.symbol().name())
                .toList();
        return new Function(name, 0, bound, names, body.type(), body, site);
    }
}
