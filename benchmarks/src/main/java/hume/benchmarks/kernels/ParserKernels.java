package hume.benchmarks.kernels;

import hume.parser.ParsedFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Splitting a file of 1,000 lines into declarations and parsing them, whole and after one keystroke. */
public class ParserKernels extends Kernel {
    private static final int FUNCTIONS = 250;
    private static final String FUNCTION = """
            newest%1$d :: {Int, [a]} -> [a] ;
            newest%1$d n xs = case xs of
                [] -> []
              | y:ys -> if n <= 0 then [] else y : newest%1$d (n - 1) ys ;
            """;

    private final String text = IntStream.range(0, FUNCTIONS)
            .mapToObj(number -> FUNCTION.formatted(number))
            .collect(Collectors.joining());
    private final ParsedFile parsed = ParsedFile.parse(text);
    private final int middle = text.indexOf("0 then", text.length() / 2);

    @Benchmark
    public ParsedFile wholeFile() {
        return ParsedFile.parse(text);
    }

    @Benchmark
    public ParsedFile keystroke() {
        return parsed.edit(middle, middle, "1");
    }
}
