package hume.server.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.server.features.Query;
import org.junit.jupiter.api.Test;

class DotReportTest {
    @Test
    void drawsEachReaderAndEscapesText() {
        String dot = String.join("\n", DotReport.lines("<a&b>\\G.hume", Query.of("""
                box source (xs :: [Int]) (ys :: [Int]) match (xs) -> (xs) ;
                box left (ys :: [Int]) (n :: Int) match (_) -> (1) ;
                box right (ys :: [Int]) (n :: Int) match (_) -> (2) ;
                wire source.ys left.ys ;
                wire source.ys right.ys ;
                """)));
        assertTrue(dot.contains("&lt;a&amp;b&gt;\\\\G.hume"), dot);
        assertTrue(dot.contains("box0:out0:e -> box1:in0:w [penwidth=5.0, style=dashed"), dot);
        assertTrue(dot.contains("box0:out0:e -> box2:in0:w"), dot);
        assertTrue(dot.contains("box1:out0:e -> unread1_0 [penwidth=1.0, label="), dot);
    }
}
