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
            import Dials (scale)
            exception Hot :: int 8
            stream panel to "std_out" within 2s raising Hot
            constant steps = <<'a', '\\n'>> ++ vecmake 2 'b'
            template Vent in (v :: vector 1..2 of word 8 timeout 5ms) out (w :: word 8) within 1KB (64B) handles Hot
            match all@<<a, _>> -> let g :: t -> t; g x = x ^ a in (\\y -> g y div 2 as word 8) (all @ 2) |
            _ -> raise Hot 1
            handle Hot n -> ~n
            for i = 1 to 3 except (2)
            instantiate Vent as vent{i}
            wire Pass (me next) =
            wire me (me.w initially 0 trace) ({next}.v)
            expression 2 ** 3 within 1ms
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
            "'",
            "<<",
            ">>",
            "@",
            " as ",
            " to ",
            " handle ",
            "ms",
            "\nfor i = 1 to ",
            "\nprogram ",
            "\nmodule M where ",
            "\nexport ",
            "\n port p from \"",
            "\ntemplate ",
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
