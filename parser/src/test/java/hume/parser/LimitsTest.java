package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final List<Problem.Code> REFUSED = List.of(Problem.Code.LIMIT);

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            f = ~ ( ~ 1 ~ )
            f ~ [ ~ x ~ ]
            f :: ~ [ ~ a ~ ]
            f :: a^ ~ ( ~ 1 ~ )
            """)
    void nestingPastTheLimitIsRefused(String head, String open, String core, String close) {
        assertEquals(REFUSED, codes(head + open.repeat(100_000) + core + close.repeat(100_000)));
    }

    @Test
    void nestingAtTheLimitIsOrdinary() {
        assertEquals(List.of(), codes("f = " + "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING)));
    }

    @Test
    void chainsAreOrdinaryUpToTheirLimit() {
        for (String link : List.of("1 : ", "1 + ", "if a then 1 else ", "let a = 1 in ")) {
            assertEquals(List.of(), codes("f = " + link.repeat(Limits.CHAIN) + "a"));
            assertEquals(REFUSED, codes("f = " + link.repeat(Limits.CHAIN + 1) + "a"));
        }
        assertEquals(List.of(), codes("f = [" + "1, ".repeat(Limits.CHAIN + 1) + "1]"));
    }

    @Test
    void wordsAndStringsHaveALongest() {
        assertEquals(List.of(), codes("f = " + "a".repeat(Limits.WORD)));
        assertEquals(List.of(), codes("f = \"" + "a".repeat(Limits.STRING) + "\""));
        assertEquals(REFUSED, codes("f = \"" + "a".repeat(Limits.STRING + 1) + "\""));
        for (String start : List.of("f = a", "f = 0.", "f = 1e", "--@ budget heap total <= 0")) {
            assertEquals(REFUSED, codes(start + "0".repeat(Limits.WORD)), start);
        }
    }

    @Test
    void aFilePastItsLimitIsReadAgainOnceAnEditShortensIt() {
        ParsedFile full = ParsedFile.parse("a = 1 ;" + " ".repeat(Limits.FILE - 7));
        assertEquals(List.of(), full.problems());
        ParsedFile over = full.edit(0, 0, "b");
        assertEquals(REFUSED, over.problems().stream().map(Problem::code).toList());
        assertEquals(over.text(), Formatter.format(over));
        assertEquals(List.of(), SourceToken.of(over));
        assertEquals(full, over.edit(0, 1, ""));
    }

    @Test
    void aFileMayHoldOnlySoManyDeclarationsAndTokens() {
        assertEquals(REFUSED, codes("a = 1 ;".repeat(Limits.DECLARATIONS + 1)));
        assertEquals(REFUSED, codes("a = [" + "1,".repeat(Limits.TOKENS / 2) + "1]"));
    }

    @Test
    void aLongTableIsFormatted() {
        String table = "t = [" + "(1, -2), ".repeat(50_000) + "(3, 4)] ;\nu = " + "1 : ".repeat(50_000) + "[] ;\n";
        assertEquals(table, Formatter.format(ParsedFile.parse(table.replace(" ", ""))));
    }

    private static List<Problem.Code> codes(String source) {
        return ParsedFile.parse(source).problems().stream().map(Problem::code).toList();
    }
}
