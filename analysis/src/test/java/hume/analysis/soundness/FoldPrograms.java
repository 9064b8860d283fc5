package hume.analysis.soundness;

/** Programs that walk one list with several folds, and whose costs depend on how the results are related. */
final class FoldPrograms {
    private static final String HELPERS = """
            ticks :: Int -> [Int] ;
            ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
            count :: [Int] -> Int ;
            count [] = 0 ;
            count (_:xs) = 1 + count xs ;
            glue :: {[Int], [Int]} -> [Int] ;
            glue [] ys = ys ;
            glue (x:xs) ys = x : glue xs ys ;
            """;

    private final Dice dice;

    private FoldPrograms(long seed) {
        dice = new Dice(seed);
    }

    static String generate(long seed) {
        FoldPrograms programs = new FoldPrograms(seed);
        String test = programs.test();
        boolean opposite = programs.dice.percent(60);
        return HELPERS
                + programs.fold("first", test, false)
                + programs.fold("second", opposite ? test : programs.test(), opposite)
                + programs.fold("third", programs.test(), false)
                + programs.users();
    }

    private String test() {
        return dice.pick(
                "x < p",
                "x < p",
                "x <= p",
                "x == p",
                "x > " + dice.between(-1, 2),
                "x % 2 == 0",
                "count xs > p",
                "randomInt# 0 % 2 == 0");
    }

    /** Some of the steps are not those of a fold: they change an argument, stop early, or recurse twice. */
    private String fold(String name, String test, boolean turned) {
        String taken = dice.percent(65)
                ? "x : # p xs"
                : dice.pick(
                        "x : x : # p xs",
                        "x : # (p + 1) xs",
                        "[x]",
                        "(case # p xs of [] -> [x] | (_:more) -> more)",
                        "(let one = # p xs in let other = # p xs in if count one == count other then x : one else x : x : other)");
        String passed = dice.percent(80) ? "# p xs" : dice.pick("[]", "p : # p xs", "# x xs");
        return """
                # :: {Int, [Int]} -> [Int] ;
                # p [] = %s ;
                # p (x:xs) = if %s then %s else %s ;
                """.formatted(dice.pick("[]", "[]", "[]", "[p]"), test, turned ? passed : taken, turned ? taken : passed)
                .replace("# p", name + " p")
                .replace("# (", name + " (")
                .replace("# x", name + " x")
                .replace("# ::", name + " ::");
    }

    private String call(String fold) {
        return "(" + fold + " " + dice.pick("p", "p", "p", "q", "(p + 1)", "1") + " " + (dice.percent(88) ? "xs" : "ys")
                + ")";
    }

    private String users() {
        return """
                parts :: {Int, Int, [Int], [Int]} -> ([Int], [Int]) ;
                parts p q xs ys = (%s, %s) ;
                whole :: {Int, Int, [Int], [Int]} -> [Int] ;
                whole p q xs ys = glue %s %s ;
                sorted :: [Int] -> [Int] ;
                sorted [] = [] ;
                sorted (p:xs) = glue (sorted (first p xs)) (p : sorted (second p xs)) ;
                --@ assume share.xs <= %d
                --@ assume share.ys <= 3
                box share
                in (p :: Int, q :: Int, xs :: [Int], ys :: [Int])
                out (joined :: [Int], bar :: [Int])
                match (p, q, xs, ys) -> (whole p q xs ys, ticks (count %s + count %s)) ;
                """.formatted(
                        call("first"),
                        call("second"),
                        call("first"),
                        dice.percent(50) ? call("second") : "(glue " + call("second") + " " + call("third") + ")",
                        dice.between(2, 6),
                        call("first"),
                        call("second"));
    }
}
