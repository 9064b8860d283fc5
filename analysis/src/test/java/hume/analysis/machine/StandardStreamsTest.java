package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedProgram;
import hume.analysis.frontend.FrontEnd;
import hume.parser.ParsedFile;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StandardStreamsTest {
    private final StringBuilder printed = new StringBuilder();

    private Profile echo(String type, String input) {
        String text = """
                data Reading = Off | At (int 8) char;
                expression 6 * 7;
                stream keys from "std_in";
                stream screen to "std_out";
                box echo in (x :: %s) out (y :: string) handles EndOfFile
                match x -> (x, ";") as string
                handle EndOfFile -> "end";
                wire echo (keys) (screen);
                """.formatted(type);
        CheckedProgram program = new FrontEnd().check(ParsedFile.parse(text));
        assertEquals(List.of(), program.problems());
        printed.setLength(0);
        return Scheduler.run(program, Machine.Options.DEFAULT, 100, Scheduler.Observer.NONE, new Console() {
            @Override
            public Optional<Reader> input() {
                return Optional.of(new StringReader(input));
            }

            @Override
            public void print(String more) {
                printed.append(more);
            }
        });
    }

    private String echoed(String type, String input) {
        assertInstanceOf(Profile.Stalled.class, echo(type, input).ending());
        return printed.toString();
    }

    private String refusal(String type, String input) {
        return assertInstanceOf(Profile.BadInput.class, echo(type, input).ending())
                .reason();
    }

    @Test
    void readsByThePortsTypeAndRaisesEndOfFileOnce() {
        assertEquals("42\na;\n;b;end", echoed("char", "\uFEFFa\r\nb\u001A"));
        assertEquals("42\none two;;three;end", echoed("string", "one two\n\nthree"));
        assertEquals("42\n-3;12;end", echoed("int 8", " -3\n12 \n"));
        assertEquals("42\n[Off,At 3 k];[];end", echoed("[Reading]", "[Off, At 3 'k'] []"));
    }

    @Test
    void readsEveryEscapeThatAProgramMayHold() {
        assertEquals("42\n\n\t\r\0\\\"'0;end", echoed("(string, int)", "(\"\\n\\t\\r\\0\\\\\\\"\\'\", 0)"));
    }

    @Test
    void refusesWhatTheBoundsDoNotCover() {
        assertTrue(refusal("int 8", "128").contains("no more than 127"));
        assertTrue(refusal("[nat 4]", "[1, -1]").contains("no less than 0"));
        assertTrue(refusal("string 2", "abc").contains("no more than 2"));
        assertTrue(refusal("int 8", "ten").contains("`ten`"));
        assertTrue(refusal("[int 8]", "[1, 2").contains("found nothing"));
    }
}
