package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '$', textBlock = """
            f ∷ a → b –> c ~ f :: a -> b -> c
            f x′ y″ z’ = x’ ≤ −1 ∧ y'' ≥ 1e−3 ∨ z′ ≠ 0 ~ f x' y'' z' = x' <= -1 && y'' >= 1e-3 || z' != 0
            f = a ≤. b ~ f = a <=. b
            f = a =\u0338 b ~ f = a != b
            f = (“a b”, „c“, ‘k’, ’\\n’, 'e\u0301') ~ f = ("a b", "c", 'k', '\\n', 'é')
            ﬁlter oﬀ = ﬂag ~ filter off = flag
            ｆ（ｘ，ｙ）\u3000＝ ｉｆ ｘ ＜＝ １２ ｔｈｅｎ ＂a＂ ｅｌｓｅ ｙ； ~ f (x, y) = if x <= 12 then "a" else y
            con\u00ADstant\u00A0to\u200Bp\u202F=\u2060 1\u200B0 <\u200B= 5\u200Bms ~ constant top = 10 <= 5ms
            cafe\u0301 = \u1112\u1161\u11AB ~ café = 한
            f = 1 −− note ~ f = 1
            f = {– a {− b −} –} 1 ~ f = 1
            f = 1 ; — it's; b ~ f = 1
            –@ assume b.x ≥ –5 – why ~ --@ assume b.x >= -5
            —@ budget\u00A0heap b.y′ ≤ ３０ ~ --@ budget heap b.y' <= 30
            −−@ unbox‐enums ~ --@ unbox-enums
            -\u00AD-\u200B@ budget stack total <= 1\u200B0 ~ --@ budget stack total <= 10
            －－＠ cost f heap <= 1 ~ --@ cost f heap <= 1
            """)
    void pastedTextReadsAsThePlainText(String pasted, String plain) {
        assertEquals(Trees.show(Trees.only(plain)), Trees.show(Trees.only(pasted)));
    }

    @Test
    void aCommentEndsAtAPastedLineSeparator() {
        assertEquals(Trees.only("--@ unbox-enums"), Trees.only("– a\u2028-- b\u2029--@ unbox-enums"));
    }

    @Test
    void trailingSpacesAreNoPartOfAnAnnotation() {
        assertEquals(Trees.only("--@ unbox-enums"), Trees.only("--@ unbox-enums \t"));
    }

    @Test
    void namesInAnyScriptStayApart() {
        assertEquals("Equation(गिनती [] ListOf([число 数 ℕ N]))", Trees.show(Trees.only("गिनती = [число, 数, ℕ, N]")));
    }

    @Test
    void aStringKeepsEveryCharacter() {
        String content = "“ﬁ\u200B−e\u0301\u00A0”";
        assertEquals("Equation(s [] StringValue(" + content + "))", Trees.show(Trees.only("s = \"" + content + "\"")));
    }

    @Test
    void controlZIsDroppedOnlyAtTheEnd() {
        String text = "--@ unbox-enums\u001A\r\n";
        ParsedFile file = ParsedFile.parse(text);
        assertEquals(List.of(), file.problems());
        assertEquals(
                1, file.edit(text.length(), text.length(), "a = 1").problems().size());
    }
}
