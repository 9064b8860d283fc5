package hume.analysis.soundness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a well-typed program from a seed. Its own functions are f1, f2 and so on; each may call the earlier ones,
 * and the boxes, if there are any, may call them all. */
final class ProgramGenerator {
    private final Dice dice;
    private final List<Signature> defined = new ArrayList<>();
    private final Expressions expressions;
    private final Patterns patterns;
    private final StringBuilder source = new StringBuilder();

    private ProgramGenerator(long seed, boolean fullHume) {
        dice = new Dice(seed, fullHume);
        expressions = new Expressions(dice, defined);
        patterns = new Patterns(dice);
    }

    static String generate(long seed) {
        return generate(seed, false);
    }

    static String generate(long seed, boolean fullHume) {
        return new ProgramGenerator(seed, fullHume).program();
    }

    private String program() {
        boolean hasBoxes = dice.percent(60);
        for (int count = hasBoxes ? dice.between(0, 2) : dice.between(2, 4); count > 0; count--) {
            List<Sort> simple = dice.percent(25) ? List.of(Sort.A, Sort.A, Sort.INT) : List.of(Sort.INT);
            if (dice.percent(25)) {
                defined.add(new Nests(dice, expressions).write(source));
            } else if (dice.percent(65)) {
                recursiveGroup(simple);
            } else {
                plainFunction(simple);
            }
        }
        if (hasBoxes) {
            source.append(new NetworkGenerator(dice, expressions).network());
        }
        String code = Library.definitionsFor(source.toString()) + source;
        return (dice.percent(20) ? "--@ unbox-enums\n" : "")
                + DataTypes.declarationsFor(code, dice)
                + (dice.fullHume ? FullForms.EXCEPTIONS : "")
                + code;
    }

    /** A polymorphic function always takes a plain {@code a}, so that an expression of that type can be written. */
    private List<Sort> someParameters(List<Sort> simple, int count) {
        List<Sort> sorts = new ArrayList<>(simple.contains(Sort.A) ? List.of(Sort.A) : List.of());
        Stream.generate(() -> Sort.random(dice, simple, 2)).limit(count).forEach(sorts::add);
        return sorts;
    }

    private void declare(Signature signature) {
        source.append('\n').append(dice.percent(80) ? signature.declaration() : "");
    }

    private void plainFunction(List<Sort> simple) {
        List<Sort> parameters = someParameters(simple, dice.percent(8) ? 0 : dice.between(1, 3));
        Signature signature = new Signature(dice.freshName("f"), parameters, Sort.random(dice, simple, 2));
        declare(signature);
        int rows = dice.between(1, 3);
        boolean partial = dice.percent(10);
        Set<String> skeletons = new HashSet<>();
        for (int row = 1; row <= rows; row++) {
            int depth = row < rows || partial ? 2 : 0;
            List<Patterns.Pattern> left =
                    parameters.stream().map(sort -> patterns.any(sort, depth)).toList();
            String text = left.stream().map(pattern -> " " + pattern.text()).collect(Collectors.joining());
            // It is an error to repeat an equation's patterns under other names.
            if (skeletons.add(text.replaceAll("v\\d+", "_"))) {
                Scope scope = left.stream().map(Patterns.Pattern::bound).reduce(Scope.EMPTY, Scope::with);
                boolean frameIsKnown = row == 1 && left.stream().noneMatch(Patterns.Pattern::tests);
                Optional<String> jump = frameIsKnown && dice.percent(40)
                        ? expressions.tailCall(signature.result(), scope, parameters.size())
                        : Optional.empty();
                String body = jump.orElseGet(() -> expressions.of(signature.result(), scope, dice.between(1, 3)));
                source.append(signature.name() + text + " = " + body + " ;\n");
            }
            if (left.stream().noneMatch(Patterns.Pattern::tests)) {
                break;
            }
        }
        defined.add(signature);
    }

    /** One function that calls itself, or several that call each other in a ring. */
    private void recursiveGroup(List<Sort> simple) {
        Descent descent = Descent.random(dice, Sort.random(dice, simple, dice.percent(25) ? 1 : 0));
        Sort result = dice.percent(30) ? descent.parameters().get(0) : Sort.random(dice, simple, 2);
        List<Sort> others = someParameters(simple, dice.between(0, 1));
        if (dice.percent(30)) {
            others.add(result); // An accumulator.
        }
        List<Sort> parameters =
                Stream.concat(descent.parameters().stream(), others.stream()).toList();
        List<Signature> group = Stream.generate(() -> new Signature(dice.freshName("f"), parameters, result))
                .limit(dice.percent(80) ? 1 : dice.between(2, 3))
                .toList();
        for (int index = 0; index < group.size(); index++) {
            declare(group.get(index));
            for (Descent.Clause clause : (dice.percent(6) ? descent.withoutABase() : descent).clauses()) {
                equation(group.get(index), clause, others, group.get((index + 1) % group.size()));
            }
        }
        defined.addAll(group);
    }

    private void equation(Signature function, Descent.Clause clause, List<Sort> others, Signature callee) {
        source.append(function.name()).append(' ').append(clause.patterns());
        Scope scope = Scope.EMPTY;
        for (int index = 0; index < others.size(); index++) {
            source.append(" p").append(index);
            scope = scope.with("p" + index, others.get(index));
        }
        scope = scope.with(clause.bound());
        String body = clause.body().replace("BASE", expressions.of(function.result(), scope, dice.between(0, 1)));
        if (!clause.smaller().isEmpty()) {
            body = body.replace("STEP", step(clause, scope, others, callee));
        }
        source.append(" = ").append(body).append(" ;\n");
    }

    private String step(Descent.Clause clause, Scope variables, List<Sort> others, Signature callee) {
        if (dice.percent(20)) {
            return tailStep(
                    clause, variables, others, callee, callee.parameters().size() + clause.words());
        }
        Scope scope = variables;
        StringBuilder lets = new StringBuilder();
        boolean namesResults = dice.percent(30);
        for (String smaller : clause.smaller()) {
            if (namesResults) {
                String name = dice.freshName("v");
                lets.append("let " + name + " = " + recursiveCall(callee.name(), smaller, others, scope) + " in ");
                scope = scope.with(name, callee.result());
            } else {
                scope = scope.with(new Scope.Entry(
                        callee.result(), false, inner -> recursiveCall(callee.name(), smaller, others, inner)));
            }
        }
        String body;
        do {
            body = lets + expressions.of(callee.result(), scope, dice.between(1, 2));
        } while (!body.contains("(" + callee.name() + " "));
        return "(" + body + ")";
    }

    /** A tail call, perhaps under a {@code let} or in a branch, whose other branch may call in the ordinary way. */
    private String tailStep(Descent.Clause clause, Scope scope, List<Sort> others, Signature callee, int frame) {
        if (dice.percent(20)) {
            String name = dice.freshName("v");
            boolean recurses = dice.percent(50);
            Sort sort = recurses ? callee.result() : Sort.INT;
            String value = recurses
                    ? recursiveCall(callee.name(), dice.pick(clause.smaller()), others, scope)
                    : expressions.of(sort, scope, 1);
            return "(let " + name + " = " + value + " in "
                    + tailStep(clause, scope.with(name, sort), others, callee, frame + 1) + ")";
        }
        String call = recursiveCall(callee.name() + "^" + frame, dice.pick(clause.smaller()), others, scope);
        return dice.percent(25)
                ? "(if " + expressions.of(Sort.BOOL, scope, 1) + " then " + call + " else "
                        + step(clause, scope, others, callee) + ")"
                : call;
    }

    /** Each of the other arguments is passed on as it is, or changed. */
    private String recursiveCall(String name, String smaller, List<Sort> others, Scope scope) {
        List<String> arguments = new ArrayList<>(List.of(name, smaller));
        for (int index = 0; index < others.size(); index++) {
            arguments.add(dice.percent(45) ? "p" + index : expressions.of(others.get(index), scope.variables(), 1));
        }
        return "(" + String.join(" ", arguments) + ")";
    }
}
