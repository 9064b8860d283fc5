package hume.analysis.frontend;

import hume.analysis.names.FreeNames;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Unrolls the loops of the wiring, applies its macros and works out its names. */
final class Expansion {
    private static final int MOST_INSTANCES = 1_000;
    private static final int MOST_REPEATS = 10_000;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

    /** Where a form stands: in a declaration, under loops, and perhaps in a macro with its arguments. */
    private record Place(Source source, Map<String, Long> numbers, Map<String, Written> arguments) {}

    private final Check check;
    private final WiringConstants constants;
    private final List<Expanded> steps = new ArrayList<>();
    private int instances;
    private int repeats;

    private Expansion(Check check, WiringConstants constants) {
        this.check = check;
        this.constants = constants;
    }

    /** The steps of each declaration of the file, in the order of the text. */
    static Map<Source, List<Expanded>> of(Check check, WiringConstants constants) {
        check.declarations.macros().values().forEach(sources -> check.reportDuplicates("a macro", sources));
        Expansion expansion = new Expansion(check, constants);
        Map<Source, List<Expanded>> all = new LinkedHashMap<>();
        check.declarations.all().forEach(source -> all.put(source, expansion.declaration(source)));
        return all;
    }

    private List<Expanded> declaration(Source source) {
        steps.clear();
        Place place = new Place(source, Map.of(), Map.of());
        if (source.tree() instanceof Declaration.Wire wire) {
            steps.add(new Expanded.Connection(
                    source,
                    wire.span(),
                    link(place, wire.first(), Optional.empty()),
                    link(place, wire.second(), wire.initially()),
                    false));
        } else if (source.tree() instanceof Declaration.Initial initial) {
            steps.add(new Expanded.FirstValue(
                    initial.port().span(), Written.End.of(source, initial.port()), value(place, initial.value())));
        } else if (source.tree() instanceof Declaration.Broken broken && broken.kind() == Declaration.Kind.INSTANCE) {
            steps.add(new Expanded.Lost(source, true));
        } else if (source.tree() instanceof Wiring wiring) {
            try {
                expand(wiring, place);
            } catch (WiringConstants.Abandoned reported) {
                return List.of(new Expanded.Lost(source, makesBoxes(wiring)));
            }
        }
        return List.copyOf(steps);
    }

    private static boolean makesBoxes(Wiring wiring) {
        return wiring instanceof Wiring.For loop ? makesBoxes(loop.body()) : wiring instanceof Wiring.Instantiate;
    }

    private void expand(Wiring wiring, Place place) {
        if (wiring instanceof Wiring.Connect connect) {
            steps.add(new Expanded.Connection(
                    place.source,
                    connect.span(),
                    link(place, connect.first()),
                    link(place, connect.second()),
                    connect.directed()));
        } else if (wiring instanceof Wiring.Around around) {
            steps.add(new Expanded.Around(
                    place.source,
                    name(place, around.box()),
                    links(place, around.sources()),
                    links(place, around.destinations())));
        } else if (wiring instanceof Wiring.Initials initials) {
            for (Wiring.InitialValue each : initials.values()) {
                Written.End port = new Written.End(name(place, initials.box()), name(place, each.port()));
                steps.add(new Expanded.FirstValue(each.port().span(), port, value(place, each.value())));
            }
        } else if (wiring instanceof Wiring.Instantiate instantiate) {
            instantiate(instantiate, place);
        } else if (wiring instanceof Wiring.For loop) {
            loop(loop, place);
        } else if (wiring instanceof Wiring.Use use) {
            use(use, place);
        }
    }

    private void instantiate(Wiring.Instantiate instantiate, Place place) {
        Written original = name(place, instantiate.original());
        Written name = name(place, instantiate.name());
        Optional<Expr> written = instantiate.count();
        long count = written.map(expression -> number(place, expression)).orElse(1L);
        if (count < 0) {
            throw constants.fault(
                    Problem.Code.WIRING, place.source, instantiate.span(), "This asks for " + count + " boxes.");
        } else if (count > MOST_INSTANCES - instances) {
            throw constants.fault(
                    Problem.Code.LIMIT,
                    place.source,
                    instantiate.span(),
                    "A file can make at most " + MOST_INSTANCES + " boxes with `instantiate` and `replicate`.");
        }
        for (long index = 1; index <= count; index++) {
            instances++;
            String text = name.text() + (written.isPresent() ? Long.toString(index) : "");
            steps.add(new Expanded.Instance(new Written(name.source(), new Name(name.span(), text)), original));
        }
    }

    private void loop(Wiring.For loop, Place place) {
        long first = number(place, loop.first());
        long last = number(place, loop.last());
        List<Long> except =
                loop.except().stream().map(each -> number(place, each)).toList();
        for (long value = first; first <= value && value <= last; value++) {
            if (++repeats > MOST_REPEATS) {
                throw constants.fault(
                        Problem.Code.LIMIT,
                        place.source,
                        place.source.tree().span(),
                        "The `for` loops of a file can go round at most " + MOST_REPEATS + " times in all.");
            } else if (!except.contains(value)) {
                Map<String, Long> numbers = new HashMap<>(place.numbers);
                numbers.put(loop.variable().text(), value);
                expand(loop.body(), new Place(place.source, numbers, place.arguments));
            }
        }
    }

    private void use(Wiring.Use use, Place place) {
        Name name = use.macro();
        Map<String, List<Source>> macros = check.declarations.macros();
        List<Source> sources = macros.getOrDefault(name.text(), List.of());
        if (sources.size() > 1 || (sources.size() == 1 && !sources.get(0).isWhole())) {
            throw new WiringConstants.Abandoned();
        } else if (sources.isEmpty() || !(sources.get(0).tree() instanceof Wiring.Definition definition)) {
            String hint = check.declarations.boxes().containsKey(name.text())
                    ? " To wire the box, write two lists: its sources, then its destinations."
                    : sources.isEmpty() ? Spelling.hint(Spelling.closest(name.text(), macros.keySet())) : "";
            throw constants.fault(
                    Problem.Code.UNKNOWN_NAME,
                    place.source,
                    name.span(),
                    "There is no wiring macro `" + name.text() + "`." + hint);
        } else if (definition.parameters().size() != use.arguments().size()) {
            throw constants.fault(
                    Problem.Code.WIRING,
                    place.source,
                    use.span(),
                    Wording.wrongCount(
                            name.text(),
                            definition.parameters().size(),
                            "argument",
                            use.arguments().size()));
        } else {
            Map<String, Written> arguments = new HashMap<>();
            Map<String, Long> numbers = new HashMap<>();
            for (int index = 0; index < use.arguments().size(); index++) {
                String parameter = definition.parameters().get(index).text();
                Written argument = name(place, use.arguments().get(index));
                arguments.put(parameter, argument);
                Optional.ofNullable(numberOf(argument, place)).ifPresent(number -> numbers.put(parameter, number));
            }
            expand(definition.body(), new Place(sources.get(0), numbers, arguments));
        }
    }

    /** An argument is a number if it is one in braces, or the variable of a loop. */
    private static @Nullable Long numberOf(Written argument, Place place) {
        return NUMBER.matcher(argument.text()).matches()
                ? Long.valueOf(argument.text())
                : place.numbers.get(argument.text());
    }

    /** A name that is just a macro's parameter lies at the argument, so that a wrong argument is blamed where it is. */
    private Written name(Place place, Wiring.Reference reference) {
        StringBuilder text = new StringBuilder();
        for (Wiring.Part part : reference.parts()) {
            Expr value = part instanceof Wiring.Computed computed
                    ? computed.value()
                    : new Expr.Reference(((Wiring.Text) part).name());
            String word = value instanceof Expr.Reference plain ? plain.name().text() : "";
            Written argument = place.arguments.get(word);
            if (argument != null && reference.parts().size() == 1) {
                return argument;
            } else if (argument != null && !place.numbers.containsKey(word)) {
                text.append(argument.text());
            } else {
                text.append(part instanceof Wiring.Text ? word : Long.toString(number(place, value)));
            }
        }
        return new Written(place.source, new Name(reference.span(), text.toString()));
    }

    private long number(Place place, Expr expression) {
        return constants.evaluate(place.source, expression, place.numbers);
    }

    private Expanded.Links links(Place place, Wiring.Links links) {
        return new Expanded.Links(
                links.span(),
                links.links().stream().map(link -> link(place, link)).toList());
    }

    private Expanded.Link link(Place place, Wiring.Link link) {
        Written.End end = new Written.End(
                name(place, link.owner()),
                link.port().map(port -> name(place, port)).orElse(null));
        return new Expanded.Link(
                link.span(),
                end,
                link.initially().map(each -> value(place, each)).orElse(null),
                link.traced());
    }

    private static Expanded.Link link(Place place, PortReference port, Optional<Expr> initially) {
        return new Expanded.Link(
                port.span(),
                Written.End.of(place.source, port),
                initially.map(each -> value(place, each)).orElse(null),
                false);
    }

    /** Those variables of the loops and the macro that the value uses are bound by a {@code let} round it. */
    private static Expanded.Value value(Place place, Expr expression) {
        Span span = expression.span();
        Span nowhere = new Span(span.start(), span.start());
        Map<String, String> variables = new TreeMap<>();
        List<Expr.Binding> bindings = new ArrayList<>();
        for (String name : FreeNames.of(new Declaration.Equation(span, new Name(span, ""), List.of(), expression))) {
            Long number = place.numbers.get(name);
            Written argument = place.arguments.get(name);
            if (number != null) {
                variables.put(name, number.toString());
                bindings.add(binding(nowhere, name, new Expr.Constant(span, new Literal.IntValue(number))));
            } else if (argument != null) {
                variables.put(name, argument.text());
                bindings.add(binding(nowhere, name, new Expr.Reference(new Name(span, argument.text()))));
            }
        }
        Expr bound = bindings.isEmpty() ? expression : new Expr.Let(span, bindings, List.of(), expression);
        return new Expanded.Value(place.source, bound, variables);
    }

    private static Expr.Binding binding(Span span, String name, Expr value) {
        return new Expr.Binding(span, new Name(span, name), List.of(), value);
    }
}
