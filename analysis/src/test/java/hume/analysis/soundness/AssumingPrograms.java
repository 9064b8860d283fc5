package hume.analysis.soundness;

/** Boxes whose costs depend on the elements of their inputs, under assumptions about each, the greatest or the sum. */
final class AssumingPrograms {
    private static final String HELPERS = """
            data Tree = Leaf | Fork Tree Tree ;
            data Load = Rows [[Int]] | Grown Tree | Idle ;
            exception Stop ;
            ticks :: Int -> [Int] ;
            ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
            glue [] ys = ys ;
            glue (x:xs) ys = x : glue xs ys ;
            flat [] = [] ;
            flat (row:rows) = glue row (flat rows) ;
            total :: [Int] -> Int ;
            total [] = 0 ;
            total (x:xs) = x + total xs ;
            largest :: [Int] -> Int ;
            largest [] = 0 ;
            largest (x:xs) = let rest = largest xs in if x > rest then x else rest ;
            bars :: [Int] -> [[Int]] ;
            bars [] = [] ;
            bars (x:xs) = ticks x : bars xs ;
            shifted :: {Int, [Int]} -> [Int] ;
            shifted n [] = [] ;
            shifted n (x:xs) = (n - x) : shifted n xs ;
            seconds :: [(Int, [Int])] -> [[Int]] ;
            seconds [] = [] ;
            seconds ((n, row):rest) = (if n > 1 then row else ticks n) : seconds rest ;
            """;

    private final Dice dice;

    private AssumingPrograms(long seed) {
        dice = new Dice(seed);
    }

    static String generate(long seed) {
        AssumingPrograms programs = new AssumingPrograms(seed);
        return HELPERS + programs.numbers() + programs.rows() + programs.pairs() + programs.loads();
    }

    private String numbers() {
        return atMost("numbers.xs")
                + elements("numbers.xs", "", -3)
                + """
                box numbers in (xs :: [Int]) out (made :: [Int], passed :: [Int])
                match (xs) -> (%s, %s) ;
                box after in (xs :: [Int]) out (made :: [Int])
                match (xs) -> (%s) ;
                wire numbers.passed after.xs ;
                %s
                """.formatted(
                                fromNumbers(),
                                dice.pick("xs", "shifted 2 xs", "5 : xs", "(0 - 4) : xs", "glue xs xs"),
                                fromNumbers(),
                                dice.pick("", "", "initial after.xs [] ;", "initial after.xs [7, 0 - 6] ;"));
    }

    private String fromNumbers() {
        return dice.pick(
                "ticks (total xs)",
                "ticks (0 - total xs)",
                "ticks (largest xs)",
                "flat (bars xs)",
                "case xs of [] -> [] | (x:_) -> ticks (x + 1)",
                "case xs of (_:x:_) -> ticks (2 - x) | _ -> [0]");
    }

    private String rows() {
        return atMost("table.rows")
                + elements("table.rows", "", 0)
                + """
                box table in (rows :: [[Int]]) out (made :: [Int], kept :: [[Int]])
                match (rows) -> (%s, %s) ;
                """.formatted(
                        fromRows(),
                        dice.pick("rows", "[1, 2] : rows", "[flat rows]", "case rows of [] -> * | (_:rest) -> rest"));
    }

    private String fromRows() {
        return dice.pick(
                "flat rows",
                "case rows of [] -> [] | (row:_) -> row",
                "case rows of (one:other:_) -> glue other one | _ -> []");
    }

    private String pairs() {
        return atMost("pairs.all")
                + elements("pairs.all", ".1", -2)
                + elements("pairs.all", ".2", 0)
                + """
                box pairs in (all :: [(Int, [Int])]) out (made :: [Int])
                handles Stop
                match (all) -> (%s)
                handle Stop -> [] ;
                """.formatted(dice.pick(
                        "let rows = seconds all in " + fromRows(),
                        "case all of ((n, row):_) -> glue (ticks n) row | [] -> raise Stop",
                        "case all of ((_, _:_):(_, _):_) -> raise Stop | _ -> [1]"));
    }

    private String loads() {
        return atMost("loads.load.Rows.1")
                + elements("loads.load.Rows.1", "", 0)
                + atMost("loads.load.Grown.1#Fork")
                + atMost("loads.xs")
                + """
                box loads in (load :: Load, xs :: [Int]) out (made :: [Int], kept :: ([Int], Load))
                match (load, xs) -> (case load of (Rows rows) -> (%s) | _ -> [], if total xs > 0 then (1 : 2 : xs, %s) else ([], load)) ;
                """.formatted(fromRows(), dice.pick("*", "Idle", "Grown (*)", "Rows [xs]"));
    }

    private String atMost(String size) {
        return "--@ assume " + size + " <= " + dice.between(1, 4) + "\n";
    }

    private String elements(String list, String part, int least) {
        int low = dice.between(least, 2);
        String upper = dice.pick("[each]", "[each]", "[max]", "[sum]");
        return "--@ assume " + list + upper + part + " <= " + dice.between(low, 4) + "\n"
                + (dice.percent(70) ? "--@ assume " + list + "[each]" + part + " >= " + low + "\n" : "");
    }
}
