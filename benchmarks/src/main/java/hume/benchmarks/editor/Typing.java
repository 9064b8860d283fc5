package hume.benchmarks.editor;

/** Edits, hovers and whole files, at two lengths in one warm server. The lengths take turns, so both meet the same JVM. */
final class Typing {
    private static final int SHORT = 500;
    private static final int LONG = 5000;
    private static final int WHOLE_FILES = 3;
    private static final int WARMING_EDITS = 100;
    private static final int EDITS = 100;

    private Typing() {}

    static void run() {
        try (Server server = Server.start()) {
            wholeFile(server, Library.text(LONG));
            Times shortFile = new Times();
            Times longFile = new Times();
            for (int round = 0; round < WHOLE_FILES; round++) {
                shortFile.add(wholeFile(server, Library.text(SHORT)));
                longFile.add(wholeFile(server, Library.text(LONG)));
            }
            Times.print(shortFile.median(), "ms", "the whole file, 500 lines");
            Times.print(longFile.median(), "ms", "the whole file, 5,000 lines");
            Times.print(longFile.median() / shortFile.median(), "times", "the whole file, 5,000 against 500 lines");
            double edit = edits(server);
            Times.print(longFile.median() / edit, "times", "the whole file against one edit, 5,000 lines");
        }
    }

    /** From opening a new document to its full report. */
    static double wholeFile(Server server, String text) {
        return Times.of(() -> {
            try (Document document = server.open(text)) {
                document.report();
            }
        });
    }

    /** Gives the median for the long file. */
    private static double edits(Server server) {
        Library small = analysed(server, SHORT);
        Library large = analysed(server, LONG);
        Times.of(WARMING_EDITS, small::edit);
        Times.of(WARMING_EDITS, large::edit);
        Times inSmall = new Times();
        Times inLarge = new Times();
        // In bursts, since work that an edit leaves behind belongs to the next edit in the same file.
        int burst = EDITS / 4;
        for (int edit = 0; edit < 2 * EDITS; edit++) {
            boolean turn = edit / burst % 2 == 0;
            (turn ? inSmall : inLarge).add(Times.of((turn ? small : large)::edit));
        }
        Times.print(inSmall.median(), "ms", "an edit until the fresh bound is in the hover, 500 lines, median");
        Times.print(inSmall.percentile(95), "ms", "the same, 95th percentile");
        Times.print(inLarge.median(), "ms", "an edit until the fresh bound is in the hover, 5,000 lines, median");
        Times.print(inLarge.percentile(95), "ms", "the same, 95th percentile");
        Times.print(inLarge.median() / inSmall.median(), "times", "an edit, 5,000 against 500 lines");
        Times.print(Times.of(EDITS, large::hover).median(), "ms", "a plain hover, 5,000 lines, median");
        return inLarge.median();
    }

    static Library analysed(Server server, int lines) {
        Document document = server.open(Library.text(lines));
        document.report();
        return new Library(document, lines);
    }
}
