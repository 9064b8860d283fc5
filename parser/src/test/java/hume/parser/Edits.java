package hume.parser;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A program that uses most of the language, and random damage to do to it. */
final class Edits {
    static final String PROGRAM = """
            {- A {- small -} thermostat -}
            --@ assume heater.readings[each] <= 90
            data Log^n a = Start { n=0 } | Entry a (Log^k a) { 0<=k, n=k+1 }
            type Degrees = float 32
            pragma "nohull"
            warm :: {Int, [Int]^n} -> [Int]^(2*n)
            warm _ [] = [] ; warm t (r:rs)
              = if r < t then r : -1 : warm^4 t rs else case! rs of [] -> [] | [q] -> case q of 0 -> rs | _ -> []
            mean a b = let
            sum = a +. b ;
            half = 5e-1
            in sum *. half -- 😀
            box heater in (readings :: [Int],
            on :: Bool) out (on' :: Bool, note :: String)
            fair (r:_, _*) -> (r < 0x12, "cold; \\"very\\"") |
            (*, b) -> (b, *) ;
            wire heater.on' heater.on initially False
            initial heater.readings [1, 2]
            """;

    private static final List<String> FRAGMENTS = List.of(
            "",
            "",
            " ",
            "\n",
            "\r",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ";",
            ",",
            ".",
            "=",
            "::",
            ":",
            "|",
            "->",
            "-",
            "*",
            "^",
            "_",
            "--",
            "--@",
            "{-",
            "-}",
            "\"",
            "\\",
            "1",
            "e",
            "x",
            "😀",
            "\uFEFF",
            " let ",
            " in ",
            " if ",
            " case x of ",
            " | y -> ",
            " + ",
            "\nbox ",
            "\n data ",
            " wire ",
            "\nf x = x",
            "\ng :: ");

    record Edit(int place, int length, String text) {
        int start(String target) {
            return place % (target.length() + 1);
        }

        int end(String target) {
            return Math.min(target.length(), start(target) + length);
        }

        String applyTo(String target) {
            return target.substring(0, start(target)) + text + target.substring(end(target));
        }
    }

    private Edits() {}

    static Arbitrary<List<Edit>> sequences() {
        return Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextInt(100_000)),
                        Arbitraries.of(0, 0, 0, 1, 1, 4, 40),
                        Arbitraries.of(FRAGMENTS))
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(15);
    }
}
