package hume.server.cli;

import hume.parser.Formatter;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import hume.server.features.LineIndex;
import hume.server.files.Folder;
import hume.server.files.Replacement;
import hume.server.files.SourceText;
import hume.server.report.ProblemText;
import hume.server.report.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hume fmt}. A file that cannot be read or written does not stop the others. */
@Command(name = "fmt", description = "Lay files out in the standard style.")
final class FormatCommand implements Callable<Integer> {
    @Option(
            names = "--check",
            description = "Change nothing; list the files that would change, and exit with 1 if any.")
    boolean check;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A file, a folder to search for *.hume, or - to go from standard input to standard output.")
    List<String> paths = new ArrayList<>();

    private final Terminal terminal;
    private int status = ExitStatus.DONE;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> files = paths.stream()
                .flatMap(path -> Sources.expand(path, this::unreadable).stream())
                .distinct()
                .toList();
        for (String path : files) {
            try {
                format(path);
            } catch (Sources.Unreadable failure) {
                unreadable(failure);
            } catch (IOException failure) {
                fail("cannot write " + path + ": " + Folder.cause(failure));
            }
        }
        return status;
    }

    private void format(String path) throws Sources.Unreadable, IOException {
        SourceText source = Sources.read(path, terminal.in());
        ParsedFile file = ParsedFile.parse(source.text());
        reportSyntaxErrors(path, file);
        String formatted = Formatter.format(file);
        boolean changed = !formatted.equals(file.text());
        if (check) {
            if (changed) {
                terminal.out().println(path);
                status = Math.max(status, ExitStatus.PROGRAM_AT_FAULT);
            }
        } else if (path.equals(Sources.STANDARD_INPUT)) {
            if (!source.isComplete()) {
                throw new IOException("the text is too long or in an unknown encoding, so some of it would be lost");
            }
            terminal.out().print(formatted);
        } else if (changed) {
            Replacement.write(Path.of(path), source.encode(formatted));
        }
    }

    private void reportSyntaxErrors(String path, ParsedFile file) {
        ProblemText text = new ProblemText(path, new LineIndex(file.text()), Style.PLAIN);
        for (Problem problem : file.problems()) {
            if (problem.severity() == Problem.Severity.ERROR) {
                text.lines(problem).forEach(terminal.err()::println);
                status = Math.max(status, ExitStatus.PROGRAM_AT_FAULT);
            }
        }
    }

    private void unreadable(Sources.Unreadable failure) {
        fail(String.valueOf(failure.getMessage()));
    }

    private void fail(String message) {
        terminal.complain(message);
        status = ExitStatus.CALL_AT_FAULT;
    }
}
