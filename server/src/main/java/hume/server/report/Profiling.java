package hume.server.report;

import com.google.gson.JsonObject;
import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.machine.Console;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Profile;
import hume.analysis.machine.Scheduler;
import hume.parser.Problem;
import hume.server.features.Costs;
import hume.server.features.Query;
import hume.server.features.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a file's boxes, and the reports of it. */
public record Profiling(Query query, long seed, Profile profile) {
    /**
     * Runs the boxes of a file without errors. The query's check cancels the run.
     *
     * @param console stands for the standard streams, and takes the lines of {@code putStrLn#} too
     * @param progress is told the number of cycles completed, after each one
     */
    public static Profiling of(Query query, long cycles, long seed, Console console, LongConsumer progress) {
        Machine.Options options = Machine.Options.DEFAULT
                .withSeed(seed)
                .withOutput(line -> console.print(line + "\n"))
                .withCancellationCheck(query.cancellationCheck());
        Scheduler.Observer observer = new Scheduler.Observer() {
            @Override
            public void progressed(long completedCycles) {
                progress.accept(completedCycles);
            }
        };
        return new Profiling(query, seed, Scheduler.run(query.program(), options, cycles, observer, console));
    }

    public boolean failed() {
        return error().isPresent();
    }

    /** The report of a run that could not start. */
    public static JsonObject refusal(String error) {
        JsonObject json = Json.document();
        json.addProperty("cycles", 0);
        json.add("wires", Json.array(List.<JsonObject>of(), wire -> wire));
        json.addProperty("error", error);
        return json;
    }

    public JsonObject json() {
        JsonObject json = Json.document();
        json.addProperty("cycles", profile.cycles());
        json.addProperty("seed", seed);
        json.add("wires", Json.array(profile.wires(), wire -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("from", query.outputName(wire.output()));
            entry.addProperty("stack", wire.peak().stack());
            entry.addProperty("heap", wire.peak().heap());
            entry.addProperty("writes", wire.writes());
            return entry;
        }));
        stop().ifPresent(reason -> json.addProperty("stopped", reason));
        error().ifPresent(message -> json.addProperty("error", message));
        failure()
                .ifPresent(failure ->
                        json.add("range", Json.range(query.program().spanOf(failure.site()), query.lines())));
        return json;
    }

    public List<String> lines(String path, Style style) {
        List<String> text = new ArrayList<>();
        text.add(style.bold(Style.printable(path)) + ": " + profile.cycles()
                + (profile.cycles() == 1 ? " cycle" : " cycles") + ", seed " + seed);
        if (!profile.wires().isEmpty()) {
            text.add("");
            table(style).forEach(row -> text.add("  " + row));
        }
        if (query.network().wires().stream().anyMatch(Profiling::countsOnFreedCells)) {
            text.addAll(List.of("", "  † " + Costs.FREES_CAVEAT));
        }
        stop().ifPresent(reason -> text.addAll(List.of("", "Stopped. " + reason)));
        error().ifPresent(message -> text.addAll(
                List.of("", style.severe(Problem.Severity.ERROR, "failed") + ": " + Style.printable(message))));
        return text;
    }

    private List<String> table(Style style) {
        Table table = new Table("lrrrrr");
        table.add("wire", "stack", "bound", "heap", "bound", "writes");
        for (int index = 0; index < profile.wires().size(); index++) {
            Profile.Wire measured = profile.wires().get(index);
            NetworkFacts.Wire bounded = query.network().wires().get(index);
            String name = query.outputName(measured.output()) + (countsOnFreedCells(bounded) ? " †" : "");
            table.add(row(name, measured.peak(), bounded.cost(), Long.toString(measured.writes())));
        }
        table.add(row("total", profile.total(), query.network().total(), ""));
        return style.totalled(table);
    }

    private static String[] row(String name, Profile.Peak peak, NetworkFacts.Cost bound, String writes) {
        Costs costs = Costs.of(bound);
        return new String[] {
            name, Long.toString(peak.stack()), costs.stackCell(), Long.toString(peak.heap()), costs.heapCell(), writes
        };
    }

    private static boolean countsOnFreedCells(NetworkFacts.Wire wire) {
        return wire.frees() && wire.cost().heap() instanceof Bound.AtMost;
    }

    private Optional<String> stop() {
        if (!(profile.ending() instanceof Profile.Stalled stalled)) {
            return Optional.empty();
        } else if (profile.rules().isEmpty()) {
            return Optional.of("The program has no boxes.");
        }
        String cause = stalled.certain()
                ? "No box can run."
                : "No box has run for " + Scheduler.PATIENCE
                        + " cycles: nothing sent to an unwired input matched a rule.";
        Stream<String> blocked = stalled.blocked().stream()
                .map(output -> "`" + query.outputName(output) + "` waits for its last value to be read.");
        return Optional.of(Stream.concat(Stream.of(cause), blocked).collect(Collectors.joining(" ")));
    }

    private Optional<Outcome.Failed> failure() {
        if (profile.ending() instanceof Profile.ExpressionFailed expression) {
            return Optional.of(expression.failure());
        }
        return profile.ending() instanceof Profile.Failed failed ? Optional.of(failed.failure()) : Optional.empty();
    }

    private String located(Outcome.Failed failure, String purpose) {
        int offset = query.program().spanOf(failure.site()).start();
        return failure.message() + " (At line " + (query.lines().line(offset) + 1) + ", column "
                + (query.lines().column(offset) + 1) + ", for " + purpose + ".)";
    }

    private Optional<String> error() {
        if (profile.ending() instanceof Profile.Failed failed) {
            String box = query.program().network().boxes().get(failed.box()).name();
            return Optional.of(located(failed.failure(), "box `" + box + "`"));
        } else if (profile.ending() instanceof Profile.ExpressionFailed expression) {
            return Optional.of(located(expression.failure(), "an `expression`"));
        } else if (profile.ending() instanceof Profile.BadInput bad) {
            return Optional.of(
                    "Standard input has no fit value for `" + query.inputName(bad.input()) + "`. " + bad.reason());
        } else if (profile.ending() instanceof Profile.Unfed unfed) {
            return Optional.of("No value was found to send to `" + query.inputName(unfed.input())
                    + "`: its type and assumptions allow none, or only very large ones.");
        }
        return Optional.empty();
    }
}
