package hume.analysis.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Boxes with handlers, whose outputs do some work and then fail, each in its own way. */
final class FailingPrograms {
    private static final String HELPERS = """
            exception Stop ;
            exception Count :: Int ;
            exception Rest :: [Int] ;
            exception Both :: (Int, [Int]) ;
            ticks :: Int -> [Int] ;
            ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
            glue [] ys = ys ;
            glue (x:xs) ys = x : glue xs ys ;
            second (_:x:_) = x ;
            until :: {Int, [Int]} -> [Int] ;
            until n [] = raise Count n ;
            until n (x:xs) = if n <= 0 then xs else glue (until (n - 1) xs) [x] ;
            drain :: [Int] -> [Int] ;
            drain xs = case! xs of [] -> raise Rest (ticks 3) | (x:rest) -> if x == 2 then [] else drain rest ;
            """;

    private final Dice dice;

    private FailingPrograms(long seed) {
        dice = new Dice(seed);
    }

    static String generate(long seed) {
        FailingPrograms programs = new FailingPrograms(seed);
        return HELPERS + programs.box("one") + programs.box("other") + """
                box after in (xs :: [Int]) out (made :: [Int]) match (xs) -> glue xs xs ;
                wire one.c after.xs ;
                """;
    }

    private String box(String name) {
        return """
                --@ assume %1$s.n >= 0
                --@ assume %1$s.n <= 7
                --@ assume %1$s.xs <= %2$d
                box %1$s in (n :: Int, xs :: [Int]) out (a, b, c :: [Int])
                match (%3$d, xs) -> let n = 2 in %4$s
                | (n, xs) -> %5$s
                handle %6$s ;
                """.formatted(name, dice.between(1, 4), dice.between(0, 7), outputs(), outputs(), handlers());
    }

    private String outputs() {
        return Stream.generate(this::output).limit(3).collect(Collectors.joining(", ", "(", ")"));
    }

    private String output() {
        String list = list("n", "xs");
        return switch (dice.between(0, 3)) {
            case 0 -> list;
            case 1 -> "let ys = " + list + " in " + failure();
            case 2 -> "glue (" + list + ") (" + failure().replace("ys", "xs") + ")";
            default -> "let ys = " + list + " in if n > " + dice.between(0, 6) + " then " + failure() + " else []";
        };
    }

    private String list(String number, String list) {
        return dice.pick("[]", list, "ticks " + number, "ticks (7 - " + number + ")", "glue " + list + " (ticks 2)");
    }

    private String failure() {
        return dice.pick(
                "raise Stop",
                "raise Count n",
                "raise Count (n + 3)",
                "raise Rest ys",
                "raise Both (n, 1 : ys)",
                "until n ys",
                "drain (ticks n)",
                "[second ys]",
                "[6 / (n - 4)]",
                "[n * 4611686018427387904]",
                "tl ys",
                "(ticks (2 * n) within 80B)");
    }

    private String handlers() {
        List<String> handlers = new ArrayList<>(List.of("Count k -> " + recovery("k", "[1]")));
        if (dice.percent(50)) {
            handlers.add("Rest zs -> " + recovery("2", "zs"));
        }
        if (dice.percent(50)) {
            handlers.add("Both (k, zs) -> " + recovery("k", "zs"));
        }
        if (dice.percent(30)) {
            handlers.add(dice.pick("Stop", "Div0", "Overflow", "OutOfBounds", "HeapOverflow") + " -> "
                    + recovery("1", "[]"));
        }
        return String.join("\n| ", handlers);
    }

    private String recovery(String number, String list) {
        return Stream.generate(() -> dice.percent(20) ? "*" : list(number, list))
                .limit(3)
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
