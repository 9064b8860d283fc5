package hume.analysis.soundness;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A type as the generator sees it. It shares no code with the type checker that it tests. */
record Sort(String name, List<Sort> arguments) {
    static final Sort INT = named("Int");
    static final Sort BOOL = named("Bool");
    static final Sort FLOAT = named("Float");
    static final Sort STRING = named("String");
    static final Sort CHAR = named("char");
    static final Sort A = named("a");
    static final Sort B = named("b");
    static final Sort SUIT = named("Suit");
    static final Sort ORDER = named("Order");
    static final Sort TALLY = named("Tally");

    /** A constructor. */
    record Maker(String name, List<Sort> fields) {
        /** As an expression or a pattern. */
        String applyTo(List<String> parts) {
            if (name.equals(",") || name.equals(":")) {
                return "(" + String.join(" " + name + " ", parts) + ")";
            }
            return name.equals("<<>>") ? "<< " + String.join(", ", parts) + " >>" : Signature.apply(name, parts);
        }
    }

    static Sort arrow(Sort from, Sort to) {
        return named("->", from, to);
    }

    /** Always of three elements. */
    static Sort vector(Sort element) {
        return named("vector", element);
    }

    /** Whether it holds no function and no type variable, so that it can be stated anywhere and its values printed. */
    boolean isPlain() {
        return !isVariable() && !name.equals("->") && arguments.stream().allMatch(Sort::isPlain);
    }

    static Sort named(String name, Sort... arguments) {
        return new Sort(name, List.of(arguments));
    }

    static Sort list(Sort element) {
        return named("[]", element);
    }

    static Sort tuple(Sort... components) {
        return named(",", components);
    }

    /** Mostly the types that have sizes, built on the given simple ones. */
    static Sort random(Dice dice, List<Sort> simple, int depth) {
        if (depth == 0) {
            return dice.pick(simple);
        }
        Sort inner = random(dice, simple, dice.percent(25) ? depth - 1 : 0);
        if (dice.fullHume && dice.percent(25)) {
            return dice.pick(List.of(STRING, STRING, CHAR, vector(inner)));
        }
        return switch (dice.between(0, 19)) {
            case 0, 1, 2, 3, 4, 5, 6 -> list(inner);
            case 7, 8 -> tuple(random(dice, simple, depth - 1), inner);
            case 9 -> dice.percent(70) ? tuple(list(inner), list(inner)) : tuple(INT, list(inner), BOOL);
            case 10 -> named("Option", random(dice, simple, depth - 1));
            case 11 -> BOOL;
            case 12 -> dice.pick(List.of(SUIT, ORDER, TALLY));
            case 13, 15 -> named(dice.pick("Bush", "Bush", "Tower", "Tower", "Rose"), inner);
            case 16 -> named("Twig", inner);
            case 14 -> dice.pick(List.of(FLOAT, STRING));
            default -> dice.pick(simple);
        };
    }

    /** The first of them never leads back to this type. */
    List<Maker> makers() {
        return switch (name) {
            case "Bool" -> List.of(maker("False"), maker("True"));
            case "[]" -> List.of(maker("[]"), maker(":", arguments.get(0), this));
            case "," -> List.of(new Maker(",", arguments));
            case "vector" -> List.of(new Maker("<<>>", Collections.nCopies(3, arguments.get(0))));
            case "Suit" -> List.of(maker("Club"), maker("Heart"), maker("Spade"));
            case "Option" -> List.of(maker("None"), maker("Some", arguments.get(0)));
            case "Order" -> List.of(maker("Halt"), maker("Move", INT), maker("Load", INT, list(INT)));
            case "Tally" -> List.of(maker("Nil"), maker("Mark", this));
            case "Bush" -> List.of(maker("Tip"), maker("Fork", this, arguments.get(0), this));
            case "Tower" -> List.of(maker("Base", arguments.get(0)), maker("Join", this, this));
            case "Twig" -> List.of(maker("Bud"), maker("Stem", this), maker("Split", this, arguments.get(0), this));
            case "Rose" -> List.of(maker("Rose", arguments.get(0), list(this)));
            default -> List.of();
        };
    }

    private static Maker maker(String name, Sort... fields) {
        return new Maker(name, List.of(fields));
    }

    boolean isVariable() {
        return equals(A) || equals(B);
    }

    /** Extends the bindings of this type's variables so that it becomes the other, if it can. */
    boolean matches(Sort other, Map<Sort, Sort> bindings) {
        if (isVariable()) {
            return bindings.computeIfAbsent(this, unused -> other).equals(other);
        }
        boolean same = name.equals(other.name) && arguments.size() == other.arguments.size();
        for (int index = 0; same && index < arguments.size(); index++) {
            same = arguments.get(index).matches(other.arguments.get(index), bindings);
        }
        return same;
    }

    Sort substitute(Map<Sort, Sort> bindings) {
        return isVariable()
                ? bindings.getOrDefault(this, this)
                : new Sort(
                        name,
                        arguments.stream()
                                .map(each -> each.substitute(bindings))
                                .toList());
    }

    @Override
    public String toString() {
        List<String> parts = arguments.stream().map(Sort::toString).toList();
        return switch (name) {
            case "[]" -> "[" + parts.get(0) + "]";
            case "->" -> "(" + parts.get(0) + " -> " + parts.get(1) + ")";
            case "vector" -> "(vector 3 of " + parts.get(0) + ")";
            case "," -> parts.stream().collect(Collectors.joining(", ", "(", ")"));
            default -> Signature.apply(name, parts);
        };
    }
}
