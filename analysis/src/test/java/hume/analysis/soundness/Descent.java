package hume.analysis.soundness;

import static hume.analysis.soundness.Sort.INT;
import static hume.analysis.soundness.Sort.list;

import java.util.ArrayList;
import java.util.List;

/**
 * A way for a recursive function to take its leading arguments apart.
 *
 * @param parameters the types of those arguments
 */
record Descent(List<Sort> parameters, List<Clause> clauses) {
    /**
     * One equation.
     *
     * @param body in which BASE stands for an expression that does not recurse, and STEP for one that does
     * @param words how many the patterns and the body have put on the stack at STEP, which a tail call drops
     * @param smaller each choice of leading arguments for a recursive call
     */
    record Clause(String patterns, String body, Scope bound, int words, List<String> smaller) {
        Clause binding(Sort sort, String... names) {
            Scope scope = bound;
            for (String name : names) {
                scope = scope.with(name, sort);
            }
            return new Clause(patterns, body, scope, words, smaller);
        }
    }

    static Descent random(Dice dice, Sort element) {
        return dice.pick(dice.pick(List.of(
                overOneList(dice, element),
                overOneList(dice, element),
                overTwoArguments(element),
                counting(dice),
                halving(element),
                overData(element),
                overData(element))));
    }

    private static List<Descent> overOneList(Dice dice, Sort element) {
        Sort items = list(element);
        Clause cons = step("(x:xs)", 2, "xs").binding(element, "x").binding(items, "xs");
        Clause two = step("(x:y:xs)", 4, dice.pick("xs", "(y:xs)", "(x:xs)"))
                .binding(element, "x", "y")
                .binding(items, "xs");
        Clause stopping = clause("(x:xs)", "if x < " + dice.between(0, 3) + " then BASE else STEP", 2, "xs")
                .binding(INT, "x")
                .binding(list(INT), "xs");
        return List.of(
                over(items, base("[]"), cons),
                over(items, cons, base("xs").binding(items, "xs")),
                over(items, base("[x]").binding(element, "x"), cons, base("[]")),
                over(items, two, base("xs").binding(items, "xs")),
                over(list(INT), base("[]"), stopping));
    }

    private static List<Descent> overTwoArguments(Sort element) {
        Sort items = list(element);
        Clause inStep =
                step("(x:xs) (y:ys)", 4, "xs ys").binding(element, "x", "y").binding(items, "xs", "ys");
        Clause merging = step("(x:xs) (y:ys)", 4, "xs (y:ys)", "(x:xs) ys")
                .binding(element, "x", "y")
                .binding(items, "xs", "ys");
        Clause swapping = step("(x:xs) ys", 2, "ys xs").binding(element, "x").binding(items, "xs", "ys");
        Clause counted = clause("n (x:xs)", "if n <= 0 then BASE else STEP", 2, "(n-1) xs")
                .binding(INT, "n")
                .binding(element, "x")
                .binding(items, "xs");
        Clause otherwise = base("xs ys").binding(items, "xs", "ys");
        return List.of(
                new Descent(List.of(items, items), List.of(inStep, otherwise)),
                new Descent(List.of(items, items), List.of(merging, otherwise)),
                new Descent(List.of(items, items), List.of(swapping, otherwise)),
                new Descent(List.of(INT, items), List.of(counted, base("n _").binding(INT, "n"))));
    }

    private static List<Descent> counting(Dice dice) {
        int stride = dice.between(1, 3);
        int limit = dice.between(0, 4);
        Clause range = clause("lo hi", "if lo > hi then BASE else STEP", 0, "(lo+" + stride + ") hi", "lo (hi-1)");
        return List.of(
                overInt("if n <= " + limit + " then BASE else STEP", "(n-" + stride + ")"),
                overInt("if n < " + limit + " then STEP else BASE", "(n+" + stride + ")"),
                overInt("if n < 2 then BASE else STEP", "(n-1)", "(n-2)"),
                overInt("if n == 0 then BASE else STEP", "(n/2)"),
                over(
                        INT,
                        base(Integer.toString(limit)),
                        step("n", 0, "(n-" + stride + ")").binding(INT, "n")),
                new Descent(List.of(INT, INT), List.of(range.binding(INT, "lo", "hi"))));
    }

    private static List<Descent> halving(Sort element) {
        Sort items = list(element);
        Clause dealt = clause("(x:y:xs)", "case (deal (x:y:xs)) of (ls,rs) -> STEP", 6, "ls", "rs")
                .binding(items, "xs", "ls", "rs");
        Clause pivoted = clause("(x:xs)", "case (deal xs) of (ls,rs) -> STEP", 4, "ls", "rs")
                .binding(element, "x")
                .binding(items, "xs", "ls", "rs");
        Clause filtered = step("(x:xs)", 2, "(above x xs)", "(alternate xs)")
                .binding(INT, "x")
                .binding(list(INT), "xs");
        Clause bisected =
                clause("lo hi", "if hi <= lo then BASE else STEP", 0, "lo (lo+(hi-lo)/2)", "(lo+(hi-lo)/2+1) hi");
        return List.of(
                over(items, base("[]"), base("[x]").binding(element, "x"), dealt),
                over(items, base("[]"), pivoted),
                over(list(INT), base("[]"), filtered),
                new Descent(List.of(INT, INT), List.of(bisected.binding(INT, "lo", "hi"))));
    }

    private static List<Descent> overData(Sort element) {
        Sort bush = Sort.named("Bush", element);
        Sort tower = Sort.named("Tower", element);
        Sort roses = list(Sort.named("Rose", element));
        return List.of(
                over(Sort.TALLY, base("Nil"), step("(Mark t)", 1, "t").binding(Sort.TALLY, "t")),
                over(
                        bush,
                        base("Tip"),
                        step("(Fork l x r)", 3, "l", "r").binding(element, "x").binding(bush, "l", "r")),
                over(
                        tower,
                        base("(Base x)").binding(element, "x"),
                        step("(Join l r)", 2, "l", "r").binding(tower, "l", "r")),
                over(
                        bush,
                        base("Tip"),
                        step("(Fork Tip x r)", 3, "r").binding(element, "x").binding(bush, "r"),
                        step("(Fork (Fork l x m) y r)", 6, "(Fork l x (Fork m y r))")
                                .binding(element, "x", "y")
                                .binding(bush, "l", "m", "r")),
                over(
                        roses,
                        base("[]"),
                        step("((Rose x l):r)", 4, "l", "r")
                                .binding(element, "x")
                                .binding(roses, "l", "r")));
    }

    /** The same, with one of its base cases left out if it has any, so that the function is partial. */
    Descent withoutABase() {
        List<Clause> kept = new ArrayList<>(clauses);
        clauses.stream()
                .filter(clause -> clause.smaller().isEmpty())
                .findFirst()
                .ifPresent(kept::remove);
        return new Descent(parameters, kept);
    }

    private static Descent over(Sort parameter, Clause... clauses) {
        return new Descent(List.of(parameter), List.of(clauses));
    }

    private static Descent overInt(String body, String... smaller) {
        return over(INT, clause("n", body, 0, smaller).binding(INT, "n"));
    }

    private static Clause base(String patterns) {
        return clause(patterns, "BASE", 0);
    }

    private static Clause step(String patterns, int words, String... smaller) {
        return clause(patterns, "STEP", words, smaller);
    }

    private static Clause clause(String patterns, String body, int words, String... smaller) {
        return new Clause(patterns, body, Scope.EMPTY, words, List.of(smaller));
    }
}
