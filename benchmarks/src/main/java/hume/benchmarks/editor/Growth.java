package hume.benchmarks.editor;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The hard shapes at full and at half size. Where time grows as the job does, the ratio is 2. */
final class Growth {
    private static final int REPEATS = 3;
    private static final int EDITS = 9;

    private Growth() {}

    static void run(HardShape shape) {
        try (Server server = Server.start()) {
            int full = shape.size();
            String large = shape.text(full);
            String small = shape.text(full / 2);
            long missing;
            try (Document document = server.open(large)) {
                missing = missingBounds(document.report());
            }
            Times.of(REPEATS, () -> Typing.wholeFile(server, large));
            Times atHalf = new Times();
            Times atFull = new Times();
            for (int round = 0; round < REPEATS; round++) {
                atHalf.add(Typing.wholeFile(server, small));
                atFull.add(Typing.wholeFile(server, large));
            }
            print(shape, "the full report", atHalf.median(), atFull.median());
            Times.print((double) missing, "", "bounds missing at full size");
            if (shape == HardShape.CHAIN) {
                print(shape, "an edit at the bottom until the top's hover", edit(server, full / 2), edit(server, full));
            }
        }
    }

    private static void print(HardShape shape, String job, double atHalf, double atFull) {
        Times.print(atHalf, "ms", shape.label(shape.size() / 2) + ": " + job);
        Times.print(atFull, "ms", shape.label(shape.size()) + ": " + job);
        Times.print(atFull / atHalf, "times", "full against half size");
    }

    /** Giving up is quick, so a time means little without this. */
    private static long missingBounds(JsonObject report) {
        return Stream.of("functions", "wires")
                .flatMap(kind -> report.getAsJsonArray(kind).asList().stream())
                .map(JsonElement::getAsJsonObject)
                .flatMap(entry -> Stream.of(entry.get("stack"), entry.get("heap")))
                .filter(bound -> bound == null || bound.isJsonNull())
                .count();
    }

    private static double edit(Server server, int size) {
        try (Document document = server.open(HardShape.CHAIN.text(size))) {
            document.report();
            Document.Field bottom = document.after("link0 xs = ");
            Document.Position top = document.lineOf("link" + size + " ");
            Times times = new Times();
            for (int edit = 0; edit < EDITS; edit++) {
                String body = "0 : ".repeat(edit + 2) + "xs ";
                times.add(Times.of(() -> {
                    bottom.type(body);
                    document.hover(top);
                }));
            }
            return times.median();
        }
    }

    /** The easy function's first hover is asked for just after the hard one's, and again until that one has come. */
    static void besideAHardFunction() {
        String easy = "twice xs = (xs, xs) ;\n";
        String text = easy + HardShape.MUTUAL.text(4 * HardShape.MUTUAL.size());
        try (Server server = Server.start()) {
            Typing.wholeFile(server, text);
            Times beside = new Times();
            Times hard = new Times();
            Times alone = new Times();
            for (int round = 0; round < REPEATS; round++) {
                try (Document document = server.open(text)) {
                    List<Document.Position> at = List.of(document.lineOf("twice"), document.lineOf("turn1 ::"));
                    document.outline();
                    hard.add(Times.of(() -> {
                        CompletableFuture<JsonElement> slow = document.startHover(at.get(1));
                        do {
                            beside.add(Times.of(() -> document.hover(at.get(0))));
                        } while (!slow.isDone());
                    }));
                    document.report();
                    alone.add(Times.of(100, () -> document.hover(at.get(0))).median());
                }
            }
            Times.print(hard.median(), "ms", "the first hover on one of 200 mutually recursive functions");
            Times.print(beside.median(), "ms", "a hover on an easy function meanwhile, median");
            Times.print(beside.percentile(100), "ms", "the same, the slowest");
            Times.print(alone.median(), "ms", "the same hover in an idle server, median");
        }
    }
}
