package hume.server.cli;

import com.google.gson.JsonObject;
import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.report.DotReport;
import hume.server.report.Json;
import hume.server.report.JsonReport;
import hume.server.report.SarifReport;
import hume.server.report.TextReport;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hume check}. A file that cannot be read does not stop the others. */
@Command(name = "check", description = "Print each function's sizes and bounds, each wire's memory, and any problems.")
final class CheckCommand implements Callable<Integer> {
    /** What is printed. */
    enum Report {
        TEXT,
        JSON,
        SARIF,
        DOT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "text|json|sarif|dot",
            description = "Output for people (the default), for programs, for code scanning, or for Graphviz.")
    Report format = Report.TEXT;

    @Option(names = "--strict", description = "Exit with status 1 on warnings too.")
    boolean strict;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A file, a folder to search for *.hume, or - for standard input.")
    List<String> paths = new ArrayList<>();

    private final Terminal terminal;
    private final List<JsonObject> entries = new ArrayList<>();
    private final SarifReport sarif = new SarifReport();
    private final Set<String> seen = new HashSet<>();
    private final Map<Problem.Severity, Integer> counts = new EnumMap<>(Problem.Severity.class);
    private int filesChecked;
    private boolean anyUnreadable;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        for (String path : paths) {
            Sources.expand(path, this::unreadable).stream().filter(seen::add).forEach(this::check);
        }
        int errors = counts.getOrDefault(Problem.Severity.ERROR, 0);
        int warnings = counts.getOrDefault(Problem.Severity.WARNING, 0);
        if (format == Report.JSON) {
            terminal.out().println(Json.document("files", entries));
        } else if (format == Report.SARIF) {
            terminal.out().println(Json.text(sarif.json()));
        } else if (format == Report.TEXT && filesChecked > 0) {
            terminal.out()
                    .println(counted(filesChecked, "file") + " checked: " + counted(errors, "error") + ", "
                            + counted(warnings, "warning") + ".");
        }
        if (anyUnreadable) {
            return ExitStatus.CALL_AT_FAULT;
        }
        return errors > 0 || (strict && warnings > 0) ? ExitStatus.PROGRAM_AT_FAULT : ExitStatus.DONE;
    }

    private void check(String path) {
        Query query;
        try {
            query = Sources.analyse(path, terminal.in());
        } catch (Sources.Unreadable failure) {
            unreadable(failure);
            return;
        }
        filesChecked++;
        Diagnostics.all(query).forEach(problem -> counts.merge(problem.severity(), 1, Integer::sum));
        if (format == Report.JSON) {
            entries.add(JsonReport.file(path, query));
        } else if (format == Report.SARIF) {
            sarif.add(Sources.uri(path), query);
        } else if (format == Report.DOT) {
            terminal.reportErrors(path, query);
            DotReport.lines(path, query).forEach(terminal.out()::println);
        } else {
            TextReport.lines(path, query, terminal.style()).forEach(terminal.out()::println);
            terminal.out().println();
            terminal.out().flush();
        }
    }

    private void unreadable(Sources.Unreadable failure) {
        terminal.complain(String.valueOf(failure.getMessage()));
        sarif.addFailure(String.valueOf(failure.getMessage()));
        anyUnreadable = true;
    }

    private static String counted(int count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }
}
