package hume.analysis.soundness;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes recursions that run another recursion at each step, so that sizes and costs are not linear. Some get a sized
 * signature picked at random, which is often false and must then never be believed.
 */
final class Nests {
    private static final Sort INTS = Sort.list(Sort.INT);
    private static final Sort ROWS = Sort.list(INTS);
    private static final Pattern HOLE = Pattern.compile("\\b(ROW|PART|END|JOIN)\\b");

    /** In the equations SELF is the function and AUX a second one; the other capitals are filled in at random. */
    private record Outline(List<Sort> parameters, Sort result, String equations) {}

    private static final List<Outline> OUTLINES = List.of(
            // Naive reverse, and the concatenation of all tails.
            new Outline(List.of(INTS), INTS, "SELF [] = END ; SELF (x:xs) = (JOIN (SELF xs) PART) ;"),
            new Outline(List.of(INTS), INTS, "SELF [] = END ; SELF (x:xs) = (JOIN PART (SELF xs)) ;"),
            new Outline(List.of(INTS), ROWS, "SELF [] = [] ; SELF (x:xs) = PART : SELF xs ;"),
            // Products.
            new Outline(List.of(INTS, INTS), INTS, "SELF [] ys = END ; SELF (x:xs) ys = (JOIN ROW (SELF xs ys)) ;"),
            new Outline(List.of(INTS, INTS), INTS, "SELF [] ys = ys ; SELF (x:xs) ys = SELF xs (JOIN PART ys) ;"),
            new Outline(List.of(INTS, INTS), ROWS, "SELF [] ys = [] ; SELF (x:xs) ys = ROW : SELF xs ys ;"),
            new Outline(
                    List.of(INTS, INTS),
                    ROWS,
                    "SELF [] ys = [] ; SELF (x:xs) ys = (JOIN (AUX x ROW) (SELF xs ys)) ; AUX x [] = [] ; AUX x (y:ys) = [x, y] : AUX x ys ;"),
            new Outline(
                    List.of(INTS, INTS),
                    INTS,
                    "SELF (x:xs) (_:ys) = SELF xs ys ; SELF xs ys = (JOIN (AUX xs xs) (AUX ys ys)) ; AUX [] ys = [] ; AUX (x:xs) ys = (JOIN ROW (AUX xs ys)) ;"),
            new Outline(
                    List.of(Sort.INT, INTS),
                    INTS,
                    "SELF x xs = if x <= 0 then END else (JOIN PART (SELF (x - 1) xs)) ;"),
            new Outline(List.of(ROWS), INTS, "SELF [] = END ; SELF (xs:rows) = let x = 1 in (JOIN PART (SELF rows)) ;"),
            // Insertion sort and quicksort.
            new Outline(
                    List.of(INTS),
                    INTS,
                    "SELF [] = END ; SELF (x:xs) = AUX x (SELF xs) ; AUX y [] = [y] ; AUX y (x:xs) = if y <= x then y : x : xs else x : AUX y xs ;"),
            new Outline(
                    List.of(INTS),
                    INTS,
                    "SELF [] = END ; SELF (x:xs) = case AUX x xs of (l, r) -> (JOIN (SELF l) (x : SELF r)) ; AUX y [] = ([], []) ; AUX y (x:xs) = case AUX y xs of (l, r) -> if x < y then (x:l, r) else (l, x:r) ;"));

    private final Dice dice;
    private final Expressions expressions;

    Nests(Dice dice, Expressions expressions) {
        this.dice = dice;
        this.expressions = expressions;
    }

    /** Adds a function to the source. */
    Signature write(StringBuilder source) {
        Outline outline = dice.pick(OUTLINES);
        Signature signature = new Signature(dice.freshName("f"), outline.parameters(), outline.result());
        String equations = HOLE.matcher(outline.equations())
                .replaceAll(hole -> Matcher.quoteReplacement(fill(hole.group())))
                .replace("SELF", signature.name())
                .replace("AUX", dice.freshName("f"));
        source.append('\n').append(dice.percent(35) ? claim(signature) : signature.declaration());
        source.append(equations.replace(" ; ", " ;\n")).append('\n');
        return signature;
    }

    private String fill(String hole) {
        Scope scope = Scope.EMPTY.with("x", Sort.INT).with("xs", INTS);
        return switch (hole) {
            case "JOIN" -> dice.pick("glue", "glue", "onto");
            case "END" -> dice.pick("[]", "[]", "[]", "[0]");
            case "ROW" ->
                dice.percent(20)
                        ? "(" + expressions.of(INTS, scope.with("ys", INTS), 2) + ")"
                        : dice.pick("ys", "ys", "(x:ys)", "(onto ys [])", "(glue xs ys)", "(above x ys)");
            default ->
                dice.percent(20)
                        ? "(" + expressions.of(INTS, scope, 2) + ")"
                        : dice.pick("[x]", "[x]", "xs", "(x:xs)", "(onto xs [])", "(above x xs)");
        };
    }

    private String claim(Signature signature) {
        List<Sort> parameters = signature.parameters();
        String other = parameters.size() > 1 || parameters.contains(ROWS) ? dice.pick("m", "m", "m", "n") : "n";
        String from = parameters.contains(ROWS)
                ? "[[Int]^" + other + "]^n"
                : parameters.get(0) + "^n" + (parameters.size() > 1 ? ", [Int]^" + other : "");
        String size = dice.pick("n", "n*M", "n*M", "n*(M + 1)", "n + M", "n*(n + 1)/2", "n*(n - 1)/2", "(n - M)^2");
        String result = signature.result().equals(ROWS) ? "[[Int]" + dice.pick("", "^2", "^" + other) + "]" : "[Int]";
        return signature.name() + " :: {" + from + "} -> " + result + "^(" + size.replace("M", other) + ") ;\n";
    }
}
