package hume.analysis.soundness;

import static hume.analysis.soundness.Sort.BOOL;
import static hume.analysis.soundness.Sort.CHAR;
import static hume.analysis.soundness.Sort.FLOAT;
import static hume.analysis.soundness.Sort.INT;
import static hume.analysis.soundness.Sort.STRING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The kinds of expression that full Hume adds to Core Hume. An overloaded operand always has its type stated. */
record FullForms(Dice dice, Expressions expressions, List<Signature> callable) {
    static final String EXCEPTIONS = "exception Jam :: Int ;\nexception Spill :: [Int] ;\nexception Stop ;\n";

    private String of(Sort sort, Scope scope, int depth) {
        return expressions.of(sort, scope, dice.between(0, depth));
    }

    private String stated(Sort sort, Scope scope, int depth) {
        return "(" + of(sort, scope, depth) + " :: " + sort + ")";
    }

    /** A lambda, or a named function that lacks its last argument. */
    String function(Sort wanted, Scope scope, int depth) {
        Sort from = wanted.arguments().get(0);
        Sort to = wanted.arguments().get(1);
        List<Signature> named = new ArrayList<>(Library.signatures());
        named.addAll(callable);
        for (int attempt = dice.percent(50) ? 12 : 0; attempt > 0; attempt--) {
            Signature callee = dice.pick(named);
            int last = callee.parameters().size() - 1;
            Map<Sort, Sort> bindings = new HashMap<>();
            if (last >= 0
                    && Sort.arrow(callee.parameters().get(last), callee.result())
                            .matches(wanted, bindings)) {
                bindings.putIfAbsent(Sort.A, INT);
                bindings.putIfAbsent(Sort.B, INT);
                List<String> given = callee.parameters().subList(0, last).stream()
                        .map(sort -> of(sort.substitute(bindings), scope.variables(), 0))
                        .toList();
                return "(" + callee.name() + " " + String.join(" ", given) + ")";
            }
        }
        String name = dice.freshName("v");
        return "(\\" + name + " -> " + expressions.of(to, scope.variables().with(name, from), depth) + ")";
    }

    Optional<String> higherOrderCall(Sort wanted, Scope scope, int depth) {
        return expressions.callAmong(Library.higherOrderSignatures(), wanted, scope, depth);
    }

    /** Names a function, as a value or with an equation, and lets the body call it. */
    Optional<String> localFunction(Sort wanted, Scope scope, int depth) {
        Sort from = expressions.usefulSort(scope);
        Sort to = dice.percent(70) ? wanted : expressions.usefulSort(scope);
        String name = dice.freshName("g");
        String parameter = dice.freshName("v");
        String definition = dice.percent(50)
                ? parameter + " = " + expressions.of(to, scope.variables().with(parameter, from), depth)
                : "= " + of(Sort.arrow(from, to), scope, depth);
        Scope inner = scope.with(name, Sort.arrow(from, to))
                .with(new Scope.Entry(to, false, use -> "(" + name + " " + of(from, scope.variables(), 0) + ")"));
        return Optional.of("(let " + name + " " + definition + " in " + expressions.of(wanted, inner, depth) + ")");
    }

    Optional<String> localRecursion(Sort wanted, Scope scope, int depth) {
        String name = dice.freshName("g");
        String count = dice.freshName("v");
        Scope base = scope.variables().with(count, INT);
        Scope step = base.with(new Scope.Entry(wanted, false, use -> "(" + name + " (" + count + " - 1))"));
        return Optional.of("(let " + name + " " + count + " = if " + count + " < 1 then " + of(wanted, base, 0)
                + " else " + expressions.of(wanted, step, 1) + " in " + name + " " + of(INT, scope, depth) + ")");
    }

    Optional<String> raise(Sort wanted, Scope scope, int depth) {
        String exception = switch (dice.between(0, 2)) {
            case 0 -> "Jam " + of(INT, scope, depth);
            case 1 -> "Spill " + of(Sort.list(INT), scope, depth);
            default -> "Stop";
        };
        return Optional.of(
                "(if " + of(BOOL, scope, 1) + " then raise " + exception + " else " + of(wanted, scope, depth) + ")");
    }

    Optional<String> sequence(Sort wanted, Scope scope, int depth) {
        Sort some = expressions.usefulSort(scope);
        if (wanted.equals(STRING) && some.isPlain() && dice.percent(55)) {
            return Optional.of("(" + stated(some, scope, depth) + " as string)");
        } else if (!wanted.isPlain()) {
            return Optional.empty();
        } else if (wanted.equals(STRING) || (wanted.name().equals("[]") && dice.percent(80))) {
            return Optional.of("(" + stated(wanted, scope, depth) + " ++ " + of(wanted, scope, depth) + ")");
        } else if (wanted.name().equals("[]")) {
            return Optional.of("(tl " + of(wanted, scope, depth) + ")");
        } else if (wanted.equals(INT) && dice.percent(60)) {
            Sort measured = dice.pick(List.of(STRING, Sort.list(INT), Sort.vector(INT)));
            return Optional.of("(length " + stated(measured, scope, depth) + ")");
        }
        Sort whole = wanted.equals(CHAR) ? STRING : dice.percent(50) ? Sort.list(wanted) : Sort.vector(wanted);
        return Optional.of("(" + stated(whole, scope, depth) + " @ " + index(scope) + ")");
    }

    private String index(Scope scope) {
        return dice.percent(50) ? dice.pick("1", "2", "3") : of(INT, scope, 0);
    }

    Optional<String> vector(Sort wanted, Scope scope, int depth) {
        if (!wanted.isPlain()) {
            return Optional.empty();
        } else if (!wanted.name().equals("vector")) {
            return Optional.of("(vecfoldr " + stated(Sort.vector(INT), scope, depth) + " " + of(wanted, scope, 0) + " "
                    + function(Sort.arrow(INT, Sort.arrow(wanted, wanted)), scope, depth) + ")");
        }
        Sort element = wanted.arguments().get(0);
        return Optional.of(
                switch (dice.between(0, 3)) {
                    case 0 -> "(vecdef 3 " + function(Sort.arrow(INT, element), scope, depth) + ")";
                    case 1 -> "(vecmake 3 " + of(element, scope, depth) + ")";
                    case 2 ->
                        "(vecmap " + stated(wanted, scope, depth) + " "
                                + function(Sort.arrow(element, element), scope, depth) + ")";
                    default ->
                        "(update " + stated(wanted, scope, depth) + " " + index(scope) + " " + of(element, scope, depth)
                                + ")";
                });
    }

    Optional<String> scalar(Sort wanted, Scope scope, int depth) {
        List<Sort> convertible = List.of(INT, FLOAT, CHAR, BOOL);
        if (!convertible.contains(wanted)) {
            return Optional.empty();
        } else if (wanted.equals(BOOL) && dice.percent(70)) {
            return Optional.of("(" + dice.pick("", "not ") + of(BOOL, scope, depth) + dice.pick(" && ", " || ")
                    + of(BOOL, scope, depth) + ")");
        } else if (!wanted.equals(INT) || dice.percent(20)) {
            return Optional.of("(" + stated(dice.pick(convertible), scope, depth) + " as " + wanted + ")");
        }
        String word = "(" + of(INT, scope, depth) + " :: " + dice.pick("word 8", "word 3", "int 16", "Int") + ")";
        return Optional.of(
                switch (dice.between(0, 6)) {
                    case 0 -> "(~ " + word + ")";
                    case 1, 2 ->
                        "(" + dice.pick("lshl", "lshr", "ashl", "ashr", "rotl", "rotr", "bitset", "bitclr") + " " + word
                                + " " + index(scope) + ")";
                    case 3 -> "(" + word + " ** " + index(scope) + ")";
                    default ->
                        "(" + word + dice.pick(" ^& ", " ^& ", " ^| ", " ^ ", " div ", " mod ") + of(INT, scope, depth)
                                + ")";
                });
    }
}
