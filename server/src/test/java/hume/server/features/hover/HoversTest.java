package hume.server.features.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.server.features.Costs;
import hume.server.features.Query;
import org.junit.jupiter.api.Test;

/** Each program marks the cursor with {@code $0}. */
class HoversTest {
    static final String JOIN = "join [] ys = ys ;\njoin (x:xs) ys = x : join xs ys ;\n";
    static final String RELAY = """
            --@ assume relay.xs <= 4
            box relay (xs :: [Int]) (ys :: [Int], seen :: Int)
            match ([]) -> ([], *) | (xs) -> (join xs [], 1) ;
            box sink (zs :: [Int]) (done :: Bool) match (_) -> (True) ;
            wire relay.ys sink.zs ;
            """ + JOIN;

    @Test
    void anEquationForTheResultGoesIntoTheType() {
        String expected = """
                join :: {[a]^n, [a]^m} -> [a]^(n + m)

                the result holds exactly the elements of argument 1 and ys
                stack ≤ 5n + 1 words
                heap  ≤ 3n words

                At worst it needs 3 words per element of argument 1.""";
        assertEquals(expected, hover("$0" + JOIN));
        assertEquals(expected, hover(JOIN + "both = jo$0in [1] [2] ;"));
    }

    @Test
    void otherFactsFollowTheType() {
        assertStarts(
                "odds :: [Int]^n -> [Int]^r\n\nr ≤ n\n",
                "o$0dds [] = [] ;\nodds (x:xs) = if x % 2 == 1 then x : odds xs else odds xs ;");
    }

    @Test
    void factsAboutElementsAreInWordsAfterTheSizes() {
        assertStarts(
                "under :: {Int, [Int]^n} -> [Int]^r\n\nr ≤ n\nevery element of the result is below top\n",
                "under :: {Int,[Int]} -> [Int] ;\n$0under top [] = [] ;\nunder top (x:xs) = if x < top then x : under top xs else under top xs ;");
        assertStarts(
                "pair :: Int -> [Int]^2\n\nevery element of the result is at least low and at most low plus 2\nstack",
                "$0pair low = [low, low + 2] ;");
    }

    @Test
    void anAnswerSaysWhatHoldsOfSomeOrEveryElement() {
        String text = hover(
                "$0has key xs = case xs of [] -> False | (x:rest) -> if x - key == 0 then True else has key rest ;");
        assertTrue(text.contains("if the result is True, some element of xs is equal to key\n"), text);
        assertTrue(text.contains("if the result is False, every element of xs differs from key\n"), text);
        assertTrue(!text.contains("≠"), text);
    }

    @Test
    void demandsOnTheArgumentsShareOneLine() {
        assertStarts(
                "firsts :: {[a]^n, [b]^m} -> (a, b)\n\nreturns only if n ≥ 1 and m ≥ 1\nstack",
                "$0firsts (x:_) (y:_) = (x, y) ;");
    }

    @Test
    void anIntegerKeepsItsOwnName() {
        assertStarts("double :: Int^count -> Int^(2·count)\n", "$0double count = count + count ;");
    }

    @Test
    void aSizeInsideAConstructorIsExplained() {
        String text = hover("data Parcel = Parcel [Int] ;\n$0open (Parcel xs) = xs ;");
        assertTrue(text.startsWith("open :: Parcel -> [Int]^n\n"), text);
        assertTrue(text.endsWith("Here n is the length of field 1 of Parcel in argument 1."), text);
    }

    @Test
    void aMissingBoundHasAReason() {
        String text = hover("$0steps n = if n == 1 then 0 else 1 + steps (if n % 2 == 0 then n / 2 else 3 * n + 1) ;");
        assertTrue(text.contains("no bound found, because "), text);
    }

    @Test
    void freeingCellsBringsItsCaveat() {
        assertTrue(hover("$0bump xs = case! xs of [] -> [] | y:ys -> (y + 1) : bump ys ;")
                .contains(Costs.FREES_CAVEAT));
    }

    @Test
    void variablesConstructorsAndTypes() {
        assertEquals("rest :: [Int]", hover("second (x:rest) = (x + 1) : re$0st ;"));
        assertEquals(
                "Pin :: {Int, Bool} -> Io\n\nEach cell takes 3 words of heap.", hover("data Io = P$0in Int Bool ;"));
        assertEquals(
                "On :: Power\n\nIt is unboxed and takes no heap.", hover("--@ unbox-enums\ndata Power = $0On | Off ;"));
        assertEquals("type Row = [Int] ;", hover("type Row = [Int] ;\nnone :: R$0ow ;\nnone = [] ;"));
    }

    @Test
    void aFunctionSaysWhereItRunsForEver() {
        assertTrue(hover("do$0wn n = if n == 0 then 0 else down (n - 1) ;")
                .contains("returns only if n ≥ 0\nruns for ever if n ≤ −1"));
    }

    @Test
    void portsAndWires() {
        String wire = " :: [Int]^n\n\n0 ≤ n ≤ 4\nstack ≤ 25 words\nheap  ≤ 13 words\n\n";
        String output = "relay.ys" + wire + """
                An output, wired to sink.zs.

                The stack bound is reached in rule 2, with the length of `xs` at 4:

                 1  the variables of the rule
                 3  values under the call
                21  the call of join on size 4
                     5  values under the call, after matching _:_
                    16  the call of join on size 3

                The heap bound is reached in rule 2, with the length of `xs` at 4:

                 1  cells built here
                12  the call of join on size 4
                     3  cells built here, after matching _:_
                     9  the call of join on size 3""";
        assertEquals(output, hover(RELAY.replace("(ys ::", "($0ys ::")));
        assertEquals(output, hover(RELAY.replace("wire", "wi$0re")));
        assertStarts("sink.zs" + wire + "An input, wired from relay.ys.", RELAY.replace("(zs", "($0zs"));
        assertTrue(hover(RELAY.replace("(xs ::", "($0xs ::")).endsWith("limited by:\n\n--@ assume relay.xs <= 4"));
    }

    @Test
    void aBoxListsItsOutputsAndRules() {
        assertEquals("""
                box relay

                stack ≤ 25 words
                heap  ≤ 13 words

                output  stack  heap
                ys         25    13
                seen        2     0

                rule        stack  heap
                1 (line 3)      1     1
                2 (line 3)     25    13

                The whole program: stack ≤ 25, heap ≤ 14.""", hover(RELAY.replace("box relay", "box $0relay")));
    }

    @Test
    void aCommentHasNoHover() {
        assertEquals("", hover("-- jo$0in\n" + JOIN));
    }

    @Test
    void aTemplateListsWhatIsMadeFromIt() {
        String text = """
                template Pad in (raw :: [Int]) out (padded :: [Int]) match (xs) -> (0 : xs) ;
                instantiate Pad as left ;
                instantiate Pad as right ;
                wire left.padded right.raw ;
                --@ assume left.raw <= 2
                """;
        assertEquals(
                "template Pad\n\nbox    stack  heap\nleft       3    10\nright      3    13",
                hover(text.replace("template Pad", "template P$0ad")));
        assertEquals("""
                Pad.padded :: [Int]

                An output of a template.

                wire from     stack  heap
                left.padded       3    10
                right.padded      3    13""", hover(text.replace("(padded", "(p$0added")));
        assertTrue(hover(text.replace("(raw", "(r$0aw")).endsWith("wire to    stack  heap\nright.raw      3    10"));
        assertEquals(
                "template Idle\n\nNo box is made from it, so it takes no memory.",
                hover("template I$0dle in (a :: Int) out (b :: Int) match (n) -> (n) ;"));
    }

    private static void assertStarts(String expected, String marked) {
        String text = hover(marked);
        assertEquals(expected, text.substring(0, Math.min(text.length(), expected.length())), text);
    }

    private static String hover(String marked) {
        return Hovers.at(Query.of(marked.replace("$0", "")), marked.indexOf("$0"))
                .map(hover -> hover.note().plainText())
                .orElse("");
    }

    @Test
    void heapIsPutInPlainWords() {
        assertSays("It runs in place.", "$0bump xs = case! xs of [] -> [] | (y:ys) -> (y + 1) : bump ys ;");
        assertSays(
                "It hands back 3 words per element of argument 1, plus 1, if not more.",
                "$0spend xs = case! xs of [] -> 0 | (y:ys) -> y + spend ys ;");
    }

    @Test
    void countsDepthsAndTotalsAreExplained() {
        String mirror =
                "data Tree = Leaf | Node Tree Tree ;\n$0mirror Leaf = Leaf ;\nmirror (Node a b) = Node (mirror b) (mirror a) ;";
        assertSays("n is the number of Node cells in argument 1", mirror);
        assertSays("d is the depth of argument 1", mirror);
        assertSays("words per Node cell in argument 1", mirror);
        assertSays(
                "s is the total length of the lists in argument 1",
                JOIN + "$0flat [] = [] ;\nflat (xs:xss) = join xs (flat xss) ;");
    }

    private static void assertSays(String expected, String program) {
        String text = hover(program);
        assertTrue(text.contains(expected), text);
    }
}
