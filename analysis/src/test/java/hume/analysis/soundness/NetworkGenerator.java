package hume.analysis.soundness;

import static hume.analysis.soundness.Sort.BOOL;
import static hume.analysis.soundness.Sort.INT;
import static hume.analysis.soundness.Sort.list;
import static hume.analysis.soundness.Sort.named;
import static hume.analysis.soundness.Sort.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes boxes b0, b1 and so on, with inputs i0, i1... and outputs o0, o1..., and wires them up. */
final class NetworkGenerator {
    private static final Sort INTS = list(INT);
    private static final List<Sort> COMMON = List.of(INT, INT, INTS, INTS, tuple(INT, INTS), named("Option", INTS));
    private static final List<Sort> RARE = List.of(
            BOOL,
            Sort.SUIT,
            Sort.ORDER,
            Sort.ORDER,
            Sort.TALLY,
            Sort.FLOAT,
            Sort.STRING,
            named("Option", INT),
            named("Option", tuple(INT, BOOL)),
            tuple(INTS, INTS),
            tuple(Sort.ORDER, INT),
            list(BOOL),
            list(tuple(INT, Sort.FLOAT)),
            list(INTS),
            named("Bush", INT),
            named("Tower", INT));

    private final Dice dice;
    private final Expressions expressions;
    private final Patterns patterns;
    /** The types of each box's outputs. */
    private final List<List<Sort>> outputs = new ArrayList<>();

    private final StringBuilder wiring = new StringBuilder();

    NetworkGenerator(Dice dice, Expressions expressions) {
        this.dice = dice;
        this.expressions = expressions;
        patterns = new Patterns(dice);
    }

    String network() {
        for (int count = dice.between(1, 3); count > 0; count--) {
            outputs.add(Stream.generate(this::sort).limit(dice.between(1, 2)).toList());
        }
        String boxes = IntStream.range(0, outputs.size()).mapToObj(this::box).collect(Collectors.joining());
        return boxes + wiring;
    }

    private Sort sort() {
        if (dice.fullHume && dice.percent(25)) {
            return dice.pick(List.of(Sort.STRING, Sort.STRING, Sort.CHAR, Sort.vector(INT), Sort.vector(INTS)));
        }
        return dice.pick(dice.percent(60) ? COMMON : RARE);
    }

    private String box(int box) {
        List<Sort> inputs = IntStream.range(0, dice.between(1, 3))
                .mapToObj(port -> feed(box, "b" + box + ".i" + port))
                .toList();
        List<String> rules = new ArrayList<>();
        for (int left = dice.between(1, 3); left > 0; left--) {
            rules.add(rule(inputs, outputs.get(box), left > 1));
        }
        return "\nbox b" + box + " in " + ports("i", inputs) + " out " + ports("o", outputs.get(box)) + "\n"
                + dice.pick("match", "unfair", "fair", "fair") + "\n  " + String.join("\n| ", rules)
                + handlers(outputs.get(box)) + " ;\n";
    }

    private String handlers(List<Sort> results) {
        List<String> handlers = new ArrayList<>();
        for (String caught : List.of("Jam n", "Spill ns", "Stop", "Div0", "OutOfBounds")) {
            if (dice.fullHume && dice.percent(70)) {
                Scope scope = switch (caught) {
                    case "Jam n" -> Scope.EMPTY.with("n", INT);
                    case "Spill ns" -> Scope.EMPTY.with("ns", INTS);
                    default -> Scope.EMPTY;
                };
                handlers.add(caught + " -> " + rightSide(results, scope));
            }
        }
        return handlers.isEmpty() ? "" : "\nhandle\n  " + String.join("\n| ", handlers);
    }

    private String rightSide(List<Sort> results, Scope scope) {
        if (!dice.fullHume || dice.percent(70)) {
            return results.stream().map(sort -> output(sort, scope)).collect(Collectors.joining(", ", "(", ")"));
        } else if (dice.percent(50)) {
            return expressions.of(results.size() == 1 ? results.get(0) : new Sort(",", results), scope, 2);
        }
        String condition = expressions.of(BOOL, scope, 1);
        String first = rightSide(results, scope);
        String second = dice.percent(30) ? "*" : rightSide(results, scope);
        return dice.percent(70)
                ? "(if " + condition + " then " + first + " else " + second + ")"
                : "(choose " + condition + " " + first + " (" + second + "))";
    }

    private static String ports(String prefix, List<Sort> sorts) {
        return IntStream.range(0, sorts.size())
                .mapToObj(port -> prefix + port + " :: " + sorts.get(port))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Feeds the input from outside or from any output, which may feed others too, and gives its type. */
    private Sort feed(int box, String input) {
        if (dice.percent(30)) {
            Sort sort = sort();
            assume(input, sort);
            if (dice.percent(10)) {
                start(input, sort);
            }
            return sort;
        }
        int source = dice.percent(35) ? box : dice.between(0, outputs.size() - 1);
        int port = dice.between(0, outputs.get(source).size() - 1);
        Sort sort = outputs.get(source).get(port);
        String output = "b" + source + ".o" + port;
        boolean isFirstReader = wiring.indexOf(output) < 0;
        wiring.append("wire " + (dice.percent(80) ? output + " " + input : input + " " + output) + " ;\n");
        // A loop that starts empty never runs.
        if (dice.percent(source >= box ? 95 : isFirstReader ? 25 : 10)) {
            start(input, sort);
        }
        return sort;
    }

    private void start(String input, Sort sort) {
        wiring.append("initial " + input + " " + expressions.of(sort, Scope.EMPTY, dice.between(0, 1)) + " ;\n");
    }

    private void assume(String place, Sort sort) {
        switch (sort.name()) {
            case "Int" -> limit(place, dice.between(-4, 3));
            case "String", "Tally", "Bush", "Tower" -> limit(place, dice.between(0, 1));
            case "[]" -> {
                limit(place, dice.between(0, 1));
                String element = sort.arguments().get(0).name();
                if (element.equals("[]") || element.equals("Twig")) {
                    atMost(place + (element.equals("[]") ? "[sum]" : "[sum]#Split"));
                }
            }
            case "Twig" -> {
                limit(place + dice.pick("#Split", "#Split", "#depth"), dice.between(0, 1));
                atMost(place + "#Stem");
            }
            case "Rose" -> limit(place + "#Rose", 1);
            case "vector" -> {}
            case "," ->
                IntStream.range(0, sort.arguments().size())
                        .forEach(index -> assume(
                                place + "." + (index + 1), sort.arguments().get(index)));
            default -> {
                for (Sort.Maker maker : sort.makers()) {
                    for (int field = 0; field < maker.fields().size(); field++) {
                        assume(
                                place + "." + maker.name() + "." + (field + 1),
                                maker.fields().get(field));
                    }
                }
            }
        }
    }

    private void atMost(String place) {
        wiring.append("--@ assume " + place + " <= " + dice.between(2, 9) + "\n");
    }

    private void limit(String place, int low) {
        if (dice.percent(10)) {
            wiring.append("--@ assume " + place + " = " + (2 * low + 1) + "\n");
            return;
        }
        wiring.append(dice.percent(85) ? "--@ assume " + place + " >= " + low + "\n" : "");
        wiring.append(dice.percent(95) ? "--@ assume " + place + " <= " + (low + dice.between(1, 7)) + "\n" : "");
    }

    private String rule(List<Sort> inputs, List<Sort> results, boolean isChoosy) {
        List<Patterns.Pattern> left = inputs.stream()
                .map(sort -> dice.percent(inputs.size() > 1 ? 22 : 4)
                        ? new Patterns.Pattern(dice.pick("*", "_*"), Scope.EMPTY, false)
                        : patterns.any(sort, isChoosy || dice.percent(15) ? 2 : 0))
                .toList();
        Scope scope = left.stream().map(Patterns.Pattern::bound).reduce(Scope.EMPTY, Scope::with);
        return left.stream().map(Patterns.Pattern::text).collect(Collectors.joining(", ", "(", ") -> "))
                + rightSide(results, scope);
    }

    private String output(Sort sort, Scope scope) {
        if (dice.percent(8)) {
            return "*";
        }
        String value = dice.percent(55) ? tamed(sort, scope) : expressions.of(sort, scope, dice.between(0, 2));
        if (dice.percent(15)) {
            String branches = dice.percent(70) ? value + " else *" : "* else " + value;
            return "(if " + expressions.of(BOOL, scope, 1) + " then " + branches + ")";
        }
        return value;
    }

    /** A value that changes round a loop but mostly stays within limits, as those of real programs do. */
    private String tamed(Sort sort, Scope scope) {
        String old = expressions.of(sort, scope, dice.percent(75) ? 0 : 1);
        int limit = dice.between(1, 7);
        if (sort.equals(INT)) {
            String stride = dice.pick("1", "1", "2", "3");
            return dice.pick(
                    "(if " + old + " < " + limit + " then " + old + " + " + stride + " else 0)",
                    "(if " + old + " == " + limit + " then 0 else " + old + " + " + stride + ")",
                    "(if " + old + " > 0 then " + old + " - " + stride + " else " + limit + ")",
                    "((" + old + " + " + stride + ") % " + limit + ")",
                    "(" + old + " / 2 + " + limit + ")",
                    "(" + limit + " - " + old + ")");
        } else if (sort.name().equals("[]")) {
            String item = expressions.of(sort.arguments().get(0), scope, 0);
            String longer = "(" + item + " : " + old + ")";
            return dice.pick(
                    "(front " + limit + " " + longer + ")",
                    "(" + item + " : (front " + limit + " " + old + "))",
                    "(if (count " + old + ") < " + limit + " then " + longer + " else " + dice.pick("[]", old) + ")",
                    "(" + item + " : " + item + " : (alternate " + old + "))",
                    "(back 1 " + longer + ")",
                    "(copies " + expressions.of(INT, scope, 0) + " " + item + ")");
        } else if (sort.name().equals("Bush")) {
            return "(prune " + limit + " (Fork " + old + " 1 Tip))";
        } else if (List.of(",", "Option", "Order").contains(sort.name())) {
            Sort.Maker maker = dice.pick(sort.makers());
            return maker.applyTo(
                    maker.fields().stream().map(field -> tamed(field, scope)).toList());
        }
        return old;
    }
}
