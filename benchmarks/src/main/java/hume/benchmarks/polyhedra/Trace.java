package hume.benchmarks.polyhedra;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The file that both replays read. An entry is eight lines: the six parts of an {@link Operation} and the two of its
 * result. Each line but the first is a list. A form is its constant, its number of terms, and each term's variable and
 * coefficient; a constraint is {@code =} or {@code >=} and a form; a polyhedron is its constraints.
 */
final class Trace {
    record Entry(Operation operation, Operation.Result result) {}

    /** Equal operands are one object, or a long trace would not fit in memory. A polyhedron holds no cache. */
    private final Map<String, Polyhedron> polyhedra = new HashMap<>();

    private Trace() {}

    static String text(Entry entry) {
        Operation operation = entry.operation();
        return operation.kind() + "\n"
                + line(operation.first().constraints(), Trace::text)
                + line(operation.second().constraints(), Trace::text)
                + line(operation.constraints(), Trace::text)
                + line(operation.forms(), Trace::text)
                + line(operation.variables(), String::valueOf)
                + line(entry.result().polyhedron().constraints(), Trace::text)
                + line(entry.result().forms(), Trace::text);
    }

    private static String text(Constraint constraint) {
        return (constraint.isEquality() ? "= " : ">= ") + text(constraint.form());
    }

    private static String text(Linear form) {
        StringBuilder text = new StringBuilder();
        text.append(form.constantTerm()).append(' ').append(form.variables().size());
        for (int variable : form.variables()) {
            text.append(' ').append(variable).append(' ').append(form.coefficient(variable));
        }
        return text.toString();
    }

    private static <T> String line(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(" ", "", "\n"));
    }

    static List<Entry> read(Path file) throws IOException {
        Trace trace = new Trace();
        List<Entry> entries = new ArrayList<>();
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String kind = lines.readLine(); kind != null; kind = lines.readLine()) {
                Operation operation = new Operation(
                        Operation.Kind.valueOf(kind),
                        trace.polyhedron(lines.readLine()),
                        trace.polyhedron(lines.readLine()),
                        list(lines.readLine(), Trace::constraint),
                        list(lines.readLine(), Trace::form),
                        list(lines.readLine(), words -> Integer.valueOf(words.nextToken())));
                Polyhedron result = trace.polyhedron(lines.readLine());
                entries.add(new Entry(operation, new Operation.Result(result, list(lines.readLine(), Trace::form))));
            }
        }
        return entries;
    }

    private Polyhedron polyhedron(String line) {
        return polyhedra.computeIfAbsent(line, text -> Polyhedron.of(list(text, Trace::constraint)));
    }

    private static <T> List<T> list(String line, Function<StringTokenizer, T> item) {
        List<T> items = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
            items.add(item.apply(words));
        }
        return List.copyOf(items);
    }

    private static Constraint constraint(StringTokenizer words) {
        return words.nextToken().equals("=")
                ? Constraint.equal(form(words), Linear.ZERO)
                : Constraint.atLeast(form(words), Linear.ZERO);
    }

    private static Linear form(StringTokenizer words) {
        Linear form = Linear.constant(rational(words.nextToken()));
        for (int terms = Integer.parseInt(words.nextToken()); terms > 0; terms--) {
            Linear variable = Linear.variable(Integer.parseInt(words.nextToken()));
            form = form.plusMultiple(rational(words.nextToken()), variable);
        }
        return form;
    }

    private static Rational rational(String word) {
        int slash = word.indexOf('/');
        return slash < 0
                ? Rational.of(new BigInteger(word))
                : Rational.of(new BigInteger(word.substring(0, slash)), new BigInteger(word.substring(slash + 1)));
    }
}
