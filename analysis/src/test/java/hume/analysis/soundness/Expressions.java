package hume.analysis.soundness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes an expression of a wanted type. Every result is a single word or stands in brackets. */
final class Expressions {
    /** One kind of expression; empty if it cannot have the wanted type. */
    private interface Form {
        Optional<String> write(Sort wanted, Scope scope, int depth);
    }

    private final Dice dice;
    private final Patterns patterns;
    private final List<Signature> callable;
    private final FullForms full;
    private final List<Form> forms = new ArrayList<>();

    /** @param callable grows as the program does */
    Expressions(Dice dice, List<Signature> callable) {
        this.dice = dice;
        this.callable = callable;
        patterns = new Patterns(dice);
        offer(3, (wanted, scope, depth) -> fromScope(wanted, scope));
        offer(6, this::construction);
        offer(7, this::arithmetic);
        offer(8, this::comparison);
        offer(1, this::otherPrimitive);
        offer(5, this::call);
        offer(3, this::conditional);
        offer(2, this::let);
        offer(3, this::match);
        full = new FullForms(dice, this, callable);
        if (dice.fullHume) {
            offer(6, full::higherOrderCall);
            offer(2, full::localFunction);
            offer(1, full::localRecursion);
            offer(2, full::raise);
            offer(5, full::sequence);
            offer(2, full::vector);
            offer(4, full::scalar);
        }
    }

    private void offer(int weight, Form form) {
        forms.addAll(Collections.nCopies(weight, form));
    }

    String of(Sort wanted, Scope scope, int depth) {
        if (wanted.name().equals("->") && (depth == 0 || dice.percent(70))) {
            return fromScope(wanted, scope).orElseGet(() -> full.function(wanted, scope, dice.between(0, 1)));
        }
        Optional<String> text = Optional.empty();
        while (depth > 0 && text.isEmpty()) {
            text = dice.pick(forms).write(wanted, scope, depth - 1);
        }
        return text.orElseGet(() -> leaf(wanted, scope));
    }

    private List<String> all(List<Sort> sorts, Scope scope, int depth) {
        return sorts.stream()
                .map(sort -> of(sort, scope, dice.between(0, depth)))
                .toList();
    }

    private String leaf(Sort wanted, Scope scope) {
        Optional<String> known = wanted.isVariable() || dice.percent(85) ? fromScope(wanted, scope) : Optional.empty();
        return known.or(() -> literal(wanted, dice)).orElseGet(() -> {
            Sort.Maker maker = wanted.makers().get(0);
            return maker.applyTo(all(maker.fields(), scope, 0));
        });
    }

    static Optional<String> literal(Sort sort, Dice dice) {
        return switch (sort.name()) {
            case "Int" -> Optional.of(dice.pick("0", "0", "1", "1", "2", "3", "5", "(-1)", "(-3)"));
            case "Float" -> Optional.of(dice.pick("0.5", "1.0", "2.25"));
            case "String" -> Optional.of(dice.pick("\"\"", "\"ok\"", "\"ready\""));
            case "char" -> Optional.of(dice.pick("'a'", "'z'", "'0'"));
            case "Bool" -> Optional.of(dice.pick("False", "True"));
            default -> Optional.empty();
        };
    }

    private Optional<String> fromScope(Sort wanted, Scope scope) {
        List<Scope.Entry> entries = scope.of(wanted);
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(recent(entries).text().apply(scope));
    }

    private Scope.Entry recent(List<Scope.Entry> entries) {
        return dice.percent(35) ? entries.get(entries.size() - 1) : dice.pick(entries);
    }

    /** Mostly the type of something at hand, so that the pieces of a function depend on each other. */
    Sort usefulSort(Scope scope) {
        return !scope.entries().isEmpty() && dice.percent(75)
                ? recent(scope.entries()).sort()
                : Sort.random(dice, scope.simpleSorts(), 1);
    }

    private Optional<String> construction(Sort wanted, Scope scope, int depth) {
        List<Sort.Maker> makers = wanted.makers();
        if (makers.isEmpty()) {
            return Optional.empty();
        } else if (wanted.name().equals("[]") && dice.percent(15)) {
            List<Sort> elements =
                    Collections.nCopies(dice.between(1, 3), wanted.arguments().get(0));
            return Optional.of("[" + String.join(", ", all(elements, scope, depth)) + "]");
        }
        Sort.Maker maker = dice.percent(70) ? makers.get(makers.size() - 1) : dice.pick(makers);
        return Optional.of(maker.applyTo(all(maker.fields(), scope, depth)));
    }

    private Optional<String> arithmetic(Sort wanted, Scope scope, int depth) {
        if (wanted.equals(Sort.FLOAT)) {
            return Optional.of(infix(dice.pick("+.", "-.", "*.", "/."), wanted, scope, depth));
        } else if (!wanted.equals(Sort.INT)) {
            return Optional.empty();
        } else if (dice.percent(30)) {
            String constant = dice.pick("2", "2", "3", "1", "(-2)");
            return Optional.of("(" + of(wanted, scope, depth) + dice.pick(" * ", " / ", " % ") + constant + ")");
        }
        return Optional.of(
                infix(dice.pick("+", "+", "+", "+", "+", "-", "-", "-", "*", "/", "%"), wanted, scope, depth));
    }

    private Optional<String> comparison(Sort wanted, Scope scope, int depth) {
        if (!wanted.equals(Sort.BOOL)) {
            return Optional.empty();
        }
        String operator = dice.pick("==", "!=", "<", "<=", ">", ">=");
        boolean onFloats = !scope.of(Sort.FLOAT).isEmpty() && dice.percent(50);
        return Optional.of(
                onFloats ? infix(operator + ".", Sort.FLOAT, scope, depth) : infix(operator, Sort.INT, scope, depth));
    }

    private String infix(String operator, Sort operands, Scope scope, int depth) {
        return "(" + String.join(" " + operator + " ", all(List.of(operands, operands), scope, depth)) + ")";
    }

    private Optional<String> otherPrimitive(Sort wanted, Scope scope, int depth) {
        return callAmong(Library.PRIMITIVES, wanted, scope, depth);
    }

    private Optional<String> call(Sort wanted, Scope scope, int depth) {
        return callAmong(dice.percent(50) ? callable : Library.signatures(), wanted, scope, depth);
    }

    /** A call that drops that many words. */
    Optional<String> tailCall(Sort wanted, Scope scope, int frame) {
        return call(wanted, scope, 1)
                .filter(text -> text.startsWith("("))
                .map(text -> text.replaceFirst(" ", "^" + frame + " "));
    }

    Optional<String> callAmong(List<Signature> functions, Sort wanted, Scope scope, int depth) {
        List<Signature> fitting = functions.stream()
                .filter(function -> function.result().matches(wanted, new HashMap<>()))
                .toList();
        if (fitting.isEmpty()) {
            return Optional.empty();
        }
        Signature callee = dice.pick(fitting);
        Map<Sort, Sort> bindings = new HashMap<>();
        callee.result().matches(wanted, bindings);
        bindings.putIfAbsent(Sort.A, dice.percent(70) ? dice.pick(scope.simpleSorts()) : usefulSort(scope));
        bindings.putIfAbsent(Sort.B, usefulSort(scope));
        List<Sort> parameters = callee.parameters().stream()
                .map(sort -> sort.substitute(bindings))
                .toList();
        return Optional.of(Signature.apply(callee.name(), all(parameters, scope, depth)));
    }

    private Optional<String> conditional(Sort wanted, Scope scope, int depth) {
        String keyword = dice.percent(5) ? "(if! " : "(if ";
        return Optional.of(keyword + of(Sort.BOOL, scope, 1) + " then " + of(wanted, scope, depth) + " else "
                + of(wanted, scope, depth) + ")");
    }

    private Optional<String> let(Sort wanted, Scope scope, int depth) {
        Sort sort = usefulSort(scope);
        String name = dice.freshName("v");
        String value = of(sort, scope, dice.between(0, depth));
        return Optional.of("(let " + name + " = " + value + " in " + of(wanted, scope.with(name, sort), depth) + ")");
    }

    private Optional<String> match(Sort wanted, Scope scope, int depth) {
        Sort sort = usefulSort(scope);
        String keyword = !sort.makers().isEmpty() && dice.percent(5) ? "(case! " : "(case ";
        String scrutinee = of(sort, scope, dice.percent(65) ? 0 : depth);
        return Optional.of(patterns.rows(sort).stream()
                .map(row -> row.text() + " -> " + of(wanted, scope.with(row.bound()), depth))
                .collect(Collectors.joining(" | ", keyword + scrutinee + " of ", ")")));
    }
}
