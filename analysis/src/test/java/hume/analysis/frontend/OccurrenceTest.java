package hume.analysis.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Occurrence;
import org.junit.jupiter.api.Test;

class OccurrenceTest {
    private static void names(String marked, String expected, int occurrences) {
        CheckedProgram program = Marked.checkClean(marked.replace("$0", ""));
        Occurrence found = program.at(marked.indexOf("$0"));
        assertEquals(expected, found.symbol().kind() + " " + found.symbol().name() + " :: " + found.type());
        assertEquals(occurrences, program.occurrencesOf(found.symbol()).size());
    }

    @Test
    void variablesAreToldApartByTheirBinding() {
        names("f :: [k] -> [k] ; f x = let x = (x$0, x) in [] ;", "VARIABLE x :: [k]", 3);
        names("f x = let x = (x, 1.5) in $0x ;", "VARIABLE x :: (a, Float)", 2);
    }

    @Test
    void topLevelNamesAndPrimitives() {
        names("f 0 = 0 ; f n = $0f 0 ;", "FUNCTION f :: Int -> Int", 3);
        names("data Cell v = Cell v ; f = Ce$0ll 1 ;", "CONSTRUCTOR Cell :: v -> Cell v", 2);
        names("type Row = [Int] ; f :: R$0ow ; f = [] ;", "TYPE Row :: [Int]", 2);
        names("f x = x$0+1.0 ;", "PRIMITIVE + :: {Float, Float} -> Float", 1);
    }

    @Test
    void boxesPortsAndWires() {
        String box = "box b in (i :: Int) out (o :: Int) match x -> x ; ";
        names(box + "wire $0b.o b.i ;", "BOX b :: null", 3);
        names(box + "wire b.o b.$0i ;", "INPUT i :: Int", 2);
        names(box + "wi$0re b.i b.o ;", "WIRE b.o :: Int", 1);
    }
}
