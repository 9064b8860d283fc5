package hume.benchmarks.editor;

/** A file of any length, made of numbered copies of some ordinary list functions, with one place to type in. */
final class Library {
    private static final String UNIT = """
            rank# :: [Int] -> [Int] ;
            rank# [] = [] ;
            rank# (pivot:rest) =
              case sift# pivot rest of
                (small, large) -> join# (rank# small) (pivot : rank# large) ;

            sift# :: {Int, [Int]} -> ([Int], [Int]) ;
            sift# pivot [] = ([], []) ;
            sift# pivot (n:ns) =
              case sift# pivot ns of
                (small, large) -> if n < pivot then (n : small, large) else (small, n : large) ;

            join# :: {[a], [a]} -> [a] ;
            join# [] back = back ;
            join# (n:front) back = n : join# front back ;

            weave# :: {[Int], [Int]} -> [Int] ;
            weave# [] right = right ;
            weave# left [] = left ;
            weave# (l:left) (r:right) =
              if l < r then l : weave# left (r : right) else r : weave# (l : left) right ;

            deal# :: [a] -> ([a], [a]) ;
            deal# [] = ([], []) ;
            deal# (card:cards) = case deal# cards of (mine, yours) -> (card : yours, mine) ;

            order# :: [Int] -> [Int] ;
            order# [] = [] ;
            order# [n] = [n] ;
            order# ns = case deal# ns of (left, right) -> weave# (order# left) (order# right) ;

            """;

    private static final int UNIT_LINES = (int) UNIT.lines().count();

    /** Each of this many edits in a row gives {@code join} a cost that differs from the one before. */
    private static final int DISTINCT_EDITS = 40;

    private final Document document;
    private final Document.Field base;
    private final Document.Position caller;
    private int edits;
    private String shown = "";

    Library(Document document, int lines) {
        int middle = copies(lines) / 2;
        this.document = document;
        base = document.after("join" + middle + " [] back = ");
        caller = document.lineOf("rank" + middle + " ::");
    }

    static String text(int lines) {
        StringBuilder text = new StringBuilder();
        for (int copy = 0; copy < copies(lines); copy++) {
            text.append(UNIT.replace("#", Integer.toString(copy)));
        }
        return text.toString();
    }

    private static int copies(int lines) {
        return (lines + UNIT_LINES - 1) / UNIT_LINES;
    }

    /** Changes what a function allocates, and waits for the new bound in the hover of its caller. */
    void edit() {
        edits++;
        base.type("case [" + (edits + ", ").repeat(edits % DISTINCT_EDITS) + "0] of _ -> back ");
        String before = shown;
        shown = hover();
        if (shown.equals(before)) {
            throw new IllegalStateException("The hover did not change after an edit: " + shown);
        }
    }

    /** Waits until all of the latest version is analysed. */
    void finish() {
        document.report();
    }

    String hover() {
        return document.hover(caller);
    }
}
