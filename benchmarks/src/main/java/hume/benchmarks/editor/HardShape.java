package hume.benchmarks.editor;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Programs that make a careless analysis take quadratic or exponential time. Each can be made at any size. */
enum HardShape {
    CHAIN("a chain of %d calls", 500, HardShape::chain),
    MUTUAL("%d mutually recursive functions", 50, HardShape::mutual),
    IFS("%d ifs in a row, each on its own integer", 30, HardShape::ifs),
    LADDER("%d ifs in a row on one integer", 30, HardShape::ladder),
    INPUTS("a box with %d integer inputs", 20, HardShape::inputs),
    RING("a ring of %d boxes", 500, HardShape::ring);

    private final String label;
    private final int size;

    @SuppressWarnings("ImmutableEnumChecker") // They are references to static methods.
    private final IntFunction<String> text;

    HardShape(String label, int size, IntFunction<String> text) {
        this.label = label;
        this.size = size;
        this.text = text;
    }

    int size() {
        return size;
    }

    String label(int size) {
        return label.replace("%d", Integer.toString(size));
    }

    String text(int size) {
        return text.apply(size);
    }

    private static String chain(int size) {
        return "link0 :: [Int] -> [Int] ;\nlink0 xs = 0 : xs ;\n"
                + each(size, "", n -> "link" + n + " xs = " + n + " : link" + (n - 1) + " xs ;\n");
    }

    private static String mutual(int size) {
        return each(size, "", n -> """
                turn# :: [Int] -> [Int] ;
                turn# [] = [] ;
                turn# (x:xs) = if x < # then x : turn@ xs else turn@ xs ;
                """.replace("#", "" + n).replace("@", "" + (n % size + 1)));
    }

    private static String ifs(int size) {
        return "flags :: {" + "Int, ".repeat(size) + "[Int]} -> [Int] ;\nflags " + each(size, " ", n -> "n" + n)
                + " seen0 =\n"
                + each(
                        size,
                        "",
                        n -> "  let seen# = if n# > 0 then # : seen@ else seen@ in\n"
                                .replace("#", "" + n)
                                .replace("@", "" + (n - 1)))
                + "  seen" + size + " ;\n";
    }

    private static String ladder(int size) {
        return "marks :: {Int, [Int]} -> [Int] ;\nmarks n seen0 =\n"
                + each(
                        size,
                        "",
                        n -> "  let seen# = if n > # then # : seen@ else seen@ in\n"
                                .replace("#", "" + n)
                                .replace("@", "" + (n - 1)))
                + "  seen" + size + " ;\n";
    }

    private static String inputs(int size) {
        return each(size, "", n -> "--@ assume mixer.in# >= 0\n--@ assume mixer.in# <= #\n".replace("#", "" + n))
                + "box mixer\nin (" + each(size, ", ", n -> "in" + n + " :: Int") + ")\n"
                + "out (level :: Int, bar :: [Int])\nmatch\n  (" + each(size, ", ", n -> "n" + n) + ") ->\n    ("
                + each(size, " + ", n -> "(if n" + n + " > 1 then n" + n + " else 0)") + ",\n     ticks ("
                + each(size, " + ", n -> "n" + n) + ")) ;\n"
                + "ticks :: Int -> [Int] ;\nticks n = if n <= 0 then [] else n : ticks (n - 1) ;\n";
    }

    private static String ring(int size) {
        return each(size, "", n -> """
                        box station#
                        in (arriving :: [Int])
                        out (leaving :: [Int])
                        match (stamps) -> (# : latest 7 stamps) ;
                        wire station#.leaving station@.arriving ;
                        """.replace("#", "" + n).replace("@", "" + (n % size + 1))) + """
                initial station1.arriving [] ;
                latest :: {Int, [Int]} -> [Int] ;
                latest n [] = [] ;
                latest n (x:xs) = if n <= 0 then [] else x : latest (n - 1) xs ;
                """;
    }

    private static String each(int size, String separator, IntFunction<String> part) {
        return IntStream.rangeClosed(1, size).mapToObj(part).collect(joining(separator));
    }
}
