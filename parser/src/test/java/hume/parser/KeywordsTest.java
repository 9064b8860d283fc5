package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.grammar.HumeParser;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeywordsTest {
    /** Core Hume with a name, §, in each place where one may stand. */
    private static final String CORE = """
            data Holder § = Hold § § | §
            type § = Int
            § :: {Int, Int} -> Int
            § left right = 1 + § left right
            § (x:xs) [] = x
            § = 3
            bound a § = g a § a + g § 2 + § a
            local a = let § = 1 in g a § a
            matched a = case a of (b, §) -> g b § b
            passed a = g (g a §) §
            called a =
              § a (a + 1)
            box § in (§ :: Int, b :: Int) out (c, § :: Int)
            match (§, b) -> g b § b | § -> g § 1
            wire §.§ §.§ initially § 1
            initial §.§ § 7 3
            """;

    static Stream<String> wordsThatAreNotReserved() {
        return IntStream.rangeClosed(1, HumeParser.VOCABULARY.getMaxTokenType())
                .mapToObj(type -> HumeParser.VOCABULARY.getDisplayName(type).replace("'", ""))
                .filter(word -> Words.contextualTypeOf(word) != Token.INVALID_TYPE);
    }

    @ParameterizedTest
    @MethodSource("wordsThatAreNotReserved")
    void aCoreProgramReadsTheSameWhateverItsNames(String word) {
        assertEquals(trees(CORE.replace("§", "plain")).replace("plain", word), trees(CORE.replace("§", word)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "union xs ys = xs",
                "union Empty set = set",
                "union Full set = Full",
                "union a b = case a of [] -> b | _ -> a",
                "constant x = x + 1",
                "constant x y = x",
                "for n = n"
            })
    void anEquationThatResemblesADeclarationStaysOne(String source) {
        String word = source.substring(0, source.indexOf(' '));
        assertEquals(trees(source.replace(word, "plain")).replace("plain", word), trees(source));
    }

    @Test
    void aUnitInASizeIsAVariable() {
        String sized = "data T^n = C T^§ { n = 2§ }\nf :: [a]^§ -> [a]^(2§)";
        assertEquals(trees(sized.replace("§", "plain")).replace("plain", "s"), trees(sized.replace("§", "s")));
    }

    private static String trees(String source) {
        ParsedFile file = ParsedFile.parse(source);
        assertEquals(List.of(), file.problems());
        return Trees.show(file.pieces().stream().map(Piece::tree).toList());
    }
}
