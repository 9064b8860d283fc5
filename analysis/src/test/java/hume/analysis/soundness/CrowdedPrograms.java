package hume.analysis.soundness;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Programs with too many tests in a row to keep their cases apart, and with large recursive groups. */
final class CrowdedPrograms {
    private static final String HELPERS = """
            ticks :: Int -> [Int] ;
            ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
            count :: [Int] -> Int ;
            count [] = 0 ;
            count (_:xs) = 1 + count xs ;
            first :: {Int, [Int]} -> [Int] ;
            first n [] = [] ;
            first n (x:xs) = if n <= 0 then [] else x : first (n - 1) xs ;
            larger :: {Int, Int} -> Int ;
            larger a b = if a > b then a else b ;
            """;

    private final Dice dice;
    private final int width;

    private CrowdedPrograms(long seed) {
        dice = new Dice(seed);
        width = dice.between(8, 12);
    }

    static String generate(long seed) {
        CrowdedPrograms programs = new CrowdedPrograms(seed);
        return HELPERS + programs.box() + programs.function() + programs.group();
    }

    private String box() {
        return each(
                        "",
                        n -> "--@ assume crowd.in" + n + " >= " + dice.between(-3, 1) + "\n--@ assume crowd.in" + n
                                + " <= " + dice.between(2, 6) + "\n")
                + "box crowd\nin (" + each(", ", n -> "in" + n + " :: Int") + ")\n"
                + "out (bar :: [Int], trail :: [Int])\nmatch (" + each(", ", n -> "n" + n) + ") ->\n  (ticks ("
                + each(" + ", this::number) + "),\n   let xs0 = [1, 2] in " + lists() + ") ;\n";
    }

    private String function() {
        return "wide :: {" + "Int, ".repeat(width) + "[Int]} -> [Int] ;\nwide " + each(" ", n -> "n" + n) + " xs0 = "
                + lists() + " ;\n";
    }

    private String number(int n) {
        return fill(
                dice.pick(
                        "(if n# > $ then n# else 0)",
                        "(if n# > $ then $ else n#)",
                        "(if n# == $ then 2 else 0 - n#)",
                        "larger n# n1",
                        "count (ticks n#)"),
                n);
    }

    private String lists() {
        return each(
                        "",
                        n -> fill(
                                "let xs# = "
                                        + dice.pick(
                                                "if n# > $ then # : xs@ else xs@",
                                                "if n# > n1 then xs@ else # : # : xs@",
                                                "if count xs@ > n# then first $ xs@ else 0 : xs@",
                                                "first (n# + 4) (0 : xs@)")
                                        + " in\n    ",
                                n))
                + "xs" + width;
    }

    private String group() {
        return each(
                "",
                n -> fill("turn# :: {[Int], [Int]} -> [Int] ;\nturn# [] ys = ys ;\nturn# (x:xs) ys = if x < $ then ", n)
                        + step(n % width + 1) + " else " + step(dice.between(1, width)) + " ;\n");
    }

    private String step(int callee) {
        return fill(dice.pick("turn# xs ys", "x : turn# xs ys", "turn# xs (x : ys)", "turn# ys xs"), callee);
    }

    private String fill(String pattern, int n) {
        return pattern.replace("#", "" + n).replace("@", "" + (n - 1)).replace("$", "" + dice.between(0, 3));
    }

    private String each(String separator, IntFunction<String> part) {
        return IntStream.rangeClosed(1, width).mapToObj(part).collect(joining(separator));
    }
}
