package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.parser.ParsedFile;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class IncrementalAnalysisTest {

    private static final String PROGRAM = """
            twice [] = [] ;
            twice (x:xs) = x : x : twice xs ;
            fourfold xs = twice (twice xs) ;
            eightfold xs = twice (fourfold xs) ;
            apart n = if n <= 0 then [] else 5 : apart (n - 1) ;
            --@ assume pump.xs <= 6
            box pump (xs :: [Int], held :: [Int]) (ys :: [Int], held' :: [Int])
            match (xs, held) -> (eightfold xs, apart 3) ;
            wire pump.held pump.held' ;
            initial pump.held [] ;
            """;

    private final Analyser analyser = new Analyser();
    private ParsedFile file = ParsedFile.parse(PROGRAM);

    @Test
    void movingDeclarationsReanalysesNothing() {
        assertEquals(Set.of(), reanalysedAfter("twice [] =", "-- a comment\n\ntwice [] ="));
    }

    @Test
    void anEditThatKeepsTheSummaryStopsThere() {
        assertEquals(Set.of("apart"), reanalysedAfter("5 : apart", "678 : apart"));
    }

    @Test
    void aNewSummaryReachesTheCallersAndNoOthers() {
        assertEquals(
                Set.of("fourfold", "eightfold", "box pump rule 1 output ys"),
                reanalysedAfter("twice (twice xs)", "twice xs"));
    }

    @Test
    void aQuestionAnalysesOnlyWhatItNeeds() {
        Snapshot snapshot = analyser.analyse(file);
        snapshot.function("fourfold", () -> {});
        assertEquals(Set.of("twice", "fourfold"), snapshot.reanalysed());
    }

    @Test
    void cancelledWorkLeavesNoTrace() {
        Snapshot snapshot = analyser.analyse(file);
        int[] checks = {0};
        assertThrows(
                CancellationException.class,
                () -> snapshot.findings(() -> {
                    if (++checks[0] > 5) {
                        throw new CancellationException();
                    }
                }));
        assertEquals(everything(new Analyser().analyse(file)), everything(snapshot));
    }

    @Test
    void anyEditsGiveWhatAFreshStartDoes() {
        Random random = new Random(7);
        List<String> pieces = List.of("", " ", "1", "x : ", "xs", "twice ", "(", ";", "\n", "[]", "--", "9");
        Set<String> outcomes = new HashSet<>();
        for (int round = 0; round < 150; round++) {
            int start = random.nextInt(file.text().length() - 3);
            int end = start + random.nextInt(3);
            String removed = file.text().substring(start, end);
            String added = pieces.get(random.nextInt(pieces.size()));
            file = file.edit(start, end, added);
            String incremental = everything(analyser.analyse(file));
            assertEquals(everything(new Analyser().analyse(ParsedFile.parse(file.text()))), incremental, file.text());
            outcomes.add(incremental);
            if (round % 10 != 0) {
                file = file.edit(start, start + added.length(), removed);
            }
        }
        assertTrue(outcomes.size() > 30, "the edits changed too little: " + outcomes.size());
    }

    private Set<String> reanalysedAfter(String old, String replacement) {
        everything(analyser.analyse(file));
        int start = file.text().indexOf(old);
        Snapshot snapshot = analyser.analyse(file.edit(start, start + old.length(), replacement));
        everything(snapshot);
        return snapshot.reanalysed();
    }

    private static String everything(Snapshot snapshot) {
        StringBuilder text = new StringBuilder();
        snapshot.program().functions().forEach(function -> text.append(snapshot.function(function.name(), () -> {})));
        return text.append(snapshot.network(() -> {}).wires())
                .append(snapshot.findings(() -> {}))
                .append(snapshot.program().problems())
                .toString();
    }
}
