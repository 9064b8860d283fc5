package hume.analysis.sharing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.Analyser;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.facts.Finding;
import hume.analysis.soundness.Sample;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class SharingInferenceTest {
    private static final String LIBRARY = """
            data Rose = Rose Float [Rose] ;
            data Nest a = Flat a | Deeper (Nest (a,a)) ;
            spine [] = [] ;
            spine (x:xs) = x : spine xs ;
            deep :: [Float] -> [Float] ;
            deep [] = [] ;
            deep (x:xs) = copyFloat# x : deep xs ;
            flip (x,y) = (y,x) ;
            """;

    private static Function function(CheckedProgram program) {
        return Objects.requireNonNull(program.function("f"));
    }

    private static void assertFlows(String source, String... expected) {
        CheckedProgram program = new Sample(0, LIBRARY + source).check();
        Sharing sharing = Objects.requireNonNull(
                SharingInference.infer(Sample.functions(program), name -> null).get("f"));
        assertEquals(
                List.of(expected),
                sharing.flows().stream().map(Object::toString).toList());
    }

    private static List<String> places(String type) {
        Function function = function(new Sample(0, LIBRARY + "f :: " + type + " -> Int ; f x = 0 ;").check());
        return Place.all(function.parameters().get(0)).stream()
                .map(place -> place + (place.includesBelow() ? " and below" : ""))
                .toList();
    }

    private static long flowCount(String source) {
        CheckedProgram program = new Sample(0, source).check();
        return Objects.requireNonNull(SharingInference.infer(Sample.functions(program), name -> null)
                        .get("f"))
                .flows()
                .size();
    }

    @Test
    void anIndexMayReachAnyElementUnlessItIsALiteral() {
        String signature = "f :: vector 3 of Float -> Int -> Float ; ";
        assertEquals(3, flowCount(signature + "f v i = v @ i ;"));
        assertEquals(1, flowCount(signature + "f v i = v @ 2 ;"));
    }

    @Test
    void anUpdatedVectorHoldsTheOldElementsAndTheNewOne() {
        assertEquals(4, flowCount("f :: vector 2 of Float -> Float -> vector 2 of Float ; f v x = update v 1 x ;"));
    }

    @Test
    void aForeignFunctionMayReturnItsArgumentAndACharacterHasNoCell() {
        assertEquals(1, flowCount("foreign import ccall f :: Float -> Float ;"));
        assertEquals(List.of(), places("char"));
    }

    @Test
    void aDeepCopySharesNothingEvenAfterItIsPassedOn() {
        assertFlows("f xs = flip (spine (deep xs), 1) ;");
    }

    @Test
    void aSpineIsApartFromItsElements() {
        assertFlows("f :: [Float] -> [Float] ; f xs = spine xs ;", "arg1.:.1 -> result.:.1");
        assertFlows("f :: [Int] -> [Int] ; f xs = spine xs ;");
    }

    @Test
    void componentsStayApartThroughAPolymorphicCall() {
        assertFlows(
                "f :: {[Float], [Float]} -> ([Float], [Float]) ; f a b = flip (deep a, b) ;",
                "arg2 -> result.(,).1",
                "arg2.:.1 -> result.(,).1.:.1");
    }

    @Test
    void anEmptyListHoldsNoElements() {
        assertFlows("f :: [Float] -> [Float] ; f xs = case xs of [] -> xs | _ -> [] ;", "arg1 -> result");
    }

    @Test
    void aCalleeWithAnErrorMayShareWhateverTheTypesAllow() {
        Function function = function(new Sample(0, LIBRARY + "f xs = deep xs ;").check());
        Sharing sharing = Objects.requireNonNull(
                SharingInference.infer(List.of(function), name -> null).get("f"));
        assertEquals("[arg1 -> result, arg1.:.1 -> result.:.1]", sharing.flows().toString());
    }

    @Test
    void withoutTheWorkToLookAFunctionMayShareWhateverTheTypesAllow() {
        CheckedProgram program = new Sample(0, LIBRARY + "f xs = deep xs ;").check();
        assertFlows("f xs = deep xs ;");
        Sharing sharing = Objects.requireNonNull(SharingInference.infer(Sample.functions(program), name -> null, 0)
                .get("f"));
        assertEquals("[arg1 -> result, arg1.:.1 -> result.:.1]", sharing.flows().toString());
    }

    @Test
    void aCheckOfFreeingThatTakesTooMuchWorkSaysSo() {
        String source = """
                type Four = ([Int], [Int], [Int], [Int]) ;
                type Many = (Four, Four, Four, Four, Four, Four, Four, Four) ;
                pick :: {Bool, Many, Many} -> Many ;
                pick c a b = if c then a else b ;
                f :: {Bool, Many, Many, [Int]} -> Many ;
                f c a b xs = case! xs of [] -> a | (_:_) ->
                """ + "pick c b (".repeat(40) + "a" + ")".repeat(40) + " ;";
        List<Finding> findings =
                new Analyser().analyse(ParsedFile.parse(source)).usesAfterFree(() -> {});
        assertEquals(
                List.of(Problem.Code.GAVE_UP),
                findings.stream().map(Finding::code).toList());
    }

    @Test
    void cellsAreFollowedThroughATypeThatGrowsAsItRecurses() {
        assertFlows(
                "f :: Float -> Float ; f x = case Deeper (Flat (x,x)) of Deeper (Flat (y,_)) -> y ;", "arg1 -> result");
    }

    @Test
    void recursionFoldsBack() {
        assertEquals(List.of(), places("Int"));
        assertEquals(List.of("", ".:.1"), places("[[Int]]"));
        assertEquals(List.of("", ".:.1", ".:.1.Rose.1", ".:.1.Rose.2"), places("[Rose]"));
        assertEquals(List.of("", ".Flat.1", ".Deeper.1 and below"), places("Nest Bool"));
    }
}
