package hume.benchmarks.editor;

import hume.benchmarks.editor.Programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Prints the figures that a user of an editor would feel. Arguments name the rows to run, all by default, and the
 * {@code .hume} files for the rows that take programs, those in {@code examples} by default.
 */
public final class EditorBenchmark {
    private EditorBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Program> programs = new ArrayList<>();
        Map<String, Runnable> rows = rows(programs);
        List<String> chosen = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (String argument : arguments) {
            if (rows.containsKey(argument)) {
                chosen.add(argument);
            } else if (Files.isRegularFile(Path.of(argument))) {
                files.add(Path.of(argument));
            } else {
                System.err.println("`" + argument + "` is neither a file nor a row. The rows are: "
                        + String.join(", ", rows.keySet()) + ".");
                System.exit(2);
            }
        }
        for (Path file : files.isEmpty() ? examples() : files) {
            programs.add(new Program(String.valueOf(file.getFileName()), Files.readString(file)));
        }
        for (String name : chosen.isEmpty() ? rows.keySet() : chosen) {
            System.out.println(name);
            Objects.requireNonNull(rows.get(name)).run();
        }
    }

    private static Map<String, Runnable> rows(List<Program> programs) {
        Map<String, Runnable> rows = new LinkedHashMap<>();
        rows.put("typing", Typing::run);
        rows.put("box-view", () -> Programs.boxView(programs));
        rows.put("start", () -> Programs.start(programs));
        rows.put("programs", () -> Programs.warm(programs));
        for (HardShape shape : HardShape.values()) {
            rows.put(shape.name().toLowerCase(Locale.ROOT), () -> Growth.run(shape));
        }
        rows.put("beside", Growth::besideAHardFunction);
        rows.put("memory", Memory::longFiles);
        rows.put("session", Memory::longSession);
        return rows;
    }

    private static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Server.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".hume"))
                    .sorted()
                    .toList();
        }
    }
}
