package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '$', textBlock = """
            f = g «(»1 + 2 ; ~ syntax ~ This `(` is never closed. Add a `)`.
            f = [1, 2«)» ~ syntax ~ Expected `]`, but found `)`.
            f = 1«)» ~ syntax ~ Did not expect `)`: there is no open bracket for it to close.
            f = 1 «+» ; ~ syntax ~ Expected an expression after `+`.
            f = if a «=» 1 then b else c ~ syntax ~ Expected `then`, but found `=`. To compare, write `==`.
            f = g «if» a then b else c ~ syntax ~ Did not expect `if` here. An expression like this needs parentheses round it to be an argument.
            f = case a «of» ~ syntax ~ Expected a pattern after `of`.
            f = a < b «<» c ~ syntax ~ Comparisons cannot be chained. Join them with `&&`.
            f = a «×» b ~ syntax ~ The character `×` (U+00D7) has no meaning here. To multiply, write `*`.
            f = (a «/=» b) ~ syntax ~ Hume has no `/=`. For "not equal", write `!=`.
            f = if a «/=» b then 1 else 2 ~ syntax ~ Hume has no `/=`. For "not equal", write `!=`.
            f = a «–» b ~ syntax ~ The dash `–` (U+2013) may mean `-` or the `--` of a comment. Write the one that you mean.
            f = «"open”» ~ syntax ~ This string is not closed on its line. End it with `"`. The typographic quote `”` (U+201D) does not close a plain one.
            f = "caf«\uFFFD»" ~ syntax ~ The character U+FFFD marks text that was read in the wrong encoding. Open the original in its own encoding, and save it as UTF-8.
            f = «"open» ~ syntax ~ This string is not closed on its line. End it with `"`.
            f = 1 «{-» {- -} ~ syntax ~ This comment is never closed. End it with `-}`.
            f «data» = 1 ~ syntax ~ Expected `=` or `::`, but found `data`. `data` is a reserved word, so it cannot be a name.
            f «::» ~ syntax ~ Expected a type after `::`.
            data T^n = A { n=1+k «0»<=k } ~ syntax ~ Expected an operator or a comma before this size.
            box b (x«)» () match _ -> 1 ~ syntax ~ Expected `::` and the port's type, but found `)`.
            wire a«.» ~ syntax ~ Expected the name of a port after `.`.
            f = «'»a ~ syntax ~ This character is not closed on its line. Write it as in `'k'`.
            f = «'ab'» ~ syntax ~ Single quotes hold exactly one character. For text, use double quotes.
            f = «<<»1, 2 ~ syntax ~ This `<<` is never closed. Add a `>>`.
            f = \\«->» 1 ~ syntax ~ Expected a pattern, but found `->`.
            f = let «(»a, b) = p in a ~ syntax ~ Expected the name of a variable, but found `(`. A `let` names a value or a function, as in `let x = 1 in x`. To take a value apart, use `case`.
            f = x within «9999999999999min» ~ limit ~ This amount does not fit in 64 bits when counted in nanoseconds.
            box b () () within «8» match _ -> () ~ syntax ~ Expected a time or size such as `5ms` or `2KB`, but found `8`.
            box b () () «handles» ~ syntax ~ Expected the name of an exception after `handles`.
            stream keys «"std_in"» ~ syntax ~ Expected `from` or `to`, but found `"std_in"`.
            stream keys from «std_in» ~ syntax ~ Expected a string, but found `std_in`.
            instantiate T «b» ~ syntax ~ Expected `as`, but found `b`.
            for i = 1 to «3» ~ syntax ~ Expected the wiring to repeat after `3`.
            wire a.«y» ~ syntax ~ Expected the other end of the wire after `y`.
            wire b (x «y») (z) ~ syntax ~ Expected a comma before this name.
            wire b («a.y») ~ syntax ~ A wiring macro takes plain names. To wire a box, give two lists: where its inputs come from, then where its outputs go.
            f = «1e999» ~ limit ~ This number is too large for a Float.
            --@ «asume» a.b <= 1 ~ annotation ~ Expected `assume`, `budget`, `cost` or `unbox-enums`, but found `asume`.
            --@ assume a.b.«0» <= 1 ~ annotation ~ No field or component has this number. The first is 1.
            """)
    void saysWhatIsWrongAndWhere(String marked, String code, String message) {
        String source = marked.replace("«", "").replace("»", "");
        List<Problem> problems = ParsedFile.parse(source).problems();
        assertEquals(1, problems.size());
        Problem problem = problems.get(0);
        StringBuilder actual = new StringBuilder(source)
                .insert(problem.span().end(), "»")
                .insert(problem.span().start(), "«");
        assertEquals(
                List.of(marked, code, message),
                List.of(actual.toString(), problem.code().id(), problem.message()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            f x = ( ~ Broken(EQUATION f [] [])
            f :: [ ~ Broken(SIGNATURE f [] [])
            type T = ~ Broken(TYPE_SYNONYM T [] [])
            data T = A ( | B Int | ~ Broken(DATA T [A B] [])
            box b (p, q :: (s, t)) (r) match (x, y ~ Broken(BOX b [p q r] [])
            wire a.x b. ~ Broken(WIRE - [] [PortReference(a x)])
            --@ assume a.x <= ~ Broken(ANNOTATION - [] [PortReference(a x)])
            constant top = ( ~ Broken(EQUATION top [] [])
            foreign import ccall root :: ( ~ Broken(EQUATION root [] [])
            exception Jam :: [ ~ Broken(EXCEPTION Jam [] [])
            port dial from ~ Broken(DEVICE dial [] [])
            template T (p :: t) () match ~ Broken(TEMPLATE T [p] [])
            instantiate T as b * ~ Broken(INSTANCE b [] [])
            ) f ~ Broken(UNKNOWN - [] [])
            f = [9223372036854775808, 1] ~ Equation(f [] ListOf([Missing() 1]))
            """)
    void keepsWhatCanStillBeSeen(String source, String tree) {
        ParsedFile file = ParsedFile.parse(source);
        assertEquals(1, file.problems().size());
        assertEquals(tree, Trees.show(file.pieces().get(0).tree()));
    }
}
