package hume.server.features.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NoteTest {
    @Test
    void proseCannotBecomeMarkup() {
        Note note = new Note().prose("_a_ *b* [c](d) <e>");
        assertEquals("\\_a\\_ \\*b\\* \\[c\\](d) \\<e\\>", note.markdown());
        assertEquals("_a_ *b* [c](d) <e>", note.plainText());
    }

    @Test
    void aQuotedNameBecomesCode() {
        assertEquals("`a_b` and \\`", new Note().prose("`a_b` and `").markdown());
    }

    @Test
    void sourceCannotCloseItsFence() {
        assertEquals(
                "````hume\n{-\n```\n-}\n````", new Note().source("{-\n```\n-}").markdown());
    }
}
