package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.Edits.Edit;
import hume.parser.grammar.HumeParser;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

class GrammarTest {
    @Provide
    Arbitrary<List<Edit>> edits() {
        return Edits.sequences();
    }

    /** The parser uses SLL prediction alone, which is right only while this holds. */
    @Property(seed = "3", tries = 100)
    void fullPredictionReadsNothingDifferently(@ForAll("edits") List<Edit> edits) {
        for (Edit edit : edits) {
            for (Piece piece : ParsedFile.parse(edit.applyTo(Edits.PROGRAM)).pieces()) {
                String text = piece.parsed().text();
                assertEquals(read(text, PredictionMode.SLL), read(text, PredictionMode.LL), text);
            }
        }
    }

    private static String read(String text, PredictionMode mode) {
        HumeParser parser = new HumeParser(
                new CommonTokenStream(new ListTokenSource(Keywords.inDeclaration(new Scanner(text, 0).rest()))));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(mode);
        try {
            return parser.declaration().toStringTree(parser);
        } catch (ParseCancellationException refusal) {
            return "refused";
        }
    }
}
