package hume.benchmarks.polyhedra;

import hume.benchmarks.polyhedra.Operation.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/** Records the analysis of some files, replays it on both sides, and prints the times. Fails if a result differs. */
public final class PolyhedraBenchmark {
    private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

    /** What PPL made of one operation. {@code replay.cpp} explains the verdicts and the two times. */
    private record Outcome(String verdict, long fromConstraints, long prepared) {
        static Outcome parse(String line) {
            StringTokenizer words = new StringTokenizer(line);
            return new Outcome(words.nextToken(), Long.parseLong(words.nextToken()), Long.parseLong(words.nextToken()));
        }
    }

    private PolyhedraBenchmark() {}

    /** The arguments are Hume files; without any, the project's own are used. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("hume.root", "."));
        Path folder = Files.createDirectories(root.resolve("benchmarks/target/polyhedra"));
        Path program = folder.resolve("replay");
        Path trace = folder.resolve("trace.txt");
        Path outcomes = folder.resolve("ppl.txt");
        List<String> files = arguments.length > 0 ? List.of(arguments) : ownPrograms(root);

        compile(root.resolve("benchmarks/src/main/cpp/replay.cpp"), program);
        recordAnalysis(files, trace);
        if (run(new ProcessBuilder(program.toString())
                        .redirectInput(trace.toFile())
                        .redirectOutput(outcomes.toFile()))
                != 0) {
            fail("the replay in PPL failed.");
        }
        System.out.println("Polyhedra: the operations of `hume check` on " + files.size() + " files, in milliseconds");
        compare(
                Trace.read(trace),
                Files.readAllLines(outcomes).stream().map(Outcome::parse).toList());
    }

    private static List<String> ownPrograms(Path root) throws IOException {
        List<String> files = new ArrayList<>();
        for (String folder : List.of("examples", "test-fixtures")) {
            try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
                files.addAll(paths.map(Path::toString)
                        .filter(name -> name.endsWith(".hume"))
                        .sorted()
                        .toList());
            }
        }
        return files;
    }

    private static void compile(Path source, Path program) throws InterruptedException {
        String advice =
                "It needs g++ and the Parma Polyhedra Library; on Debian or Ubuntu: apt-get install g++ libppl-dev";
        try {
            if (run(new ProcessBuilder(
                            "g++",
                            "-std=c++17",
                            "-O2",
                            "-DNDEBUG",
                            "-o",
                            program.toString(),
                            source.toString(),
                            "-lppl",
                            "-lgmpxx",
                            "-lgmp"))
                    != 0) {
                fail("cannot compile " + source + ". " + advice);
            }
        } catch (IOException noCompiler) {
            fail("cannot start the compiler. " + advice);
        }
    }

    private static void recordAnalysis(List<String> files, Path trace) throws IOException, InterruptedException {
        Files.deleteIfExists(trace);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-D" + Recorder.TRACE + "=" + trace,
                "-cp",
                System.getProperty("java.class.path"),
                RecordingLoader.class.getName(),
                "check",
                "--"));
        command.addAll(files);
        // Status 1 means only that a program has a fault, which does the trace no harm.
        if (run(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD)) > 1) {
            fail("`hume check` could not analyse the files.");
        }
        if (!Files.exists(trace)) {
            fail("the analysis of these files uses no polyhedra.");
        }
    }

    private static int run(ProcessBuilder process) throws IOException, InterruptedException {
        return process.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor();
    }

    private static void compare(List<Trace.Entry> entries, List<Outcome> outcomes) {
        List<Trace.Entry> compared = new ArrayList<>();
        Map<Kind, List<Outcome>> byKind = new EnumMap<>(Kind.class);
        for (int i = 0; i < entries.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (outcome.verdict().equals("different")) {
                fail("PPL has another result for " + entries.get(i));
            } else if (outcome.verdict().equals("equal")) {
                compared.add(entries.get(i));
                byKind.computeIfAbsent(entries.get(i).operation().kind(), kind -> new ArrayList<>())
                        .add(outcome);
            }
        }
        Map<Kind, Long> ours = Replay.time(compared);
        System.out.printf(
                "%-11s %9s %9s %21s %6s %13s %6s%n",
                "operation", "count", "ours", "PPL from constraints", "ratio", "PPL prepared", "ratio");
        byKind.forEach((kind, ofKind) -> printRow(kind.label(), ours.getOrDefault(kind, 0L), ofKind));
        printRow(
                "total",
                ours.values().stream().mapToLong(Long::longValue).sum(),
                byKind.values().stream().flatMap(List::stream).toList());
        System.out.printf(
                "Of %d results, %d are equal. Left out of both times: %d where we gave up exactness (a larger hull, or no generators), and %d that PPL did not finish.%n",
                entries.size(), compared.size(), count(outcomes, "weaker"), count(outcomes, "abandoned"));
    }

    private static long count(List<Outcome> outcomes, String verdict) {
        return outcomes.stream()
                .filter(outcome -> outcome.verdict().equals(verdict))
                .count();
    }

    private static void printRow(String label, long nanoseconds, List<Outcome> outcomes) {
        double ours = nanoseconds / NANOSECONDS_PER_MILLISECOND;
        double fromConstraints =
                outcomes.stream().mapToLong(Outcome::fromConstraints).sum() / NANOSECONDS_PER_MILLISECOND;
        double prepared = outcomes.stream().mapToLong(Outcome::prepared).sum() / NANOSECONDS_PER_MILLISECOND;
        System.out.printf(
                Locale.ROOT,
                "%-11s %9d %9.1f %21.1f %6.2f %13.1f %6.2f%n",
                label,
                outcomes.size(),
                ours,
                fromConstraints,
                ours / fromConstraints,
                prepared,
                ours / prepared);
    }

    private static void fail(String message) {
        System.err.println("benchmark: " + message);
        System.exit(1);
    }
}
